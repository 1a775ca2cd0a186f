import { provider } from "./provider.js";

const KEY = "forecheck.token";

export const session = {
  /** The answer of /api/me, once signed in. */
  caller: null,

  /** The last token that was seen to be the caller's. */
  confirmed: null,

  /** This tab's own, whoever signs in later in another. */
  key: sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY),

  /** Whether the key outlasts the tab. */
  lasting: sessionStorage.getItem(KEY) === null,

  /** Asks for a new token once the old one has ended. Resolves to whether there is one. */
  resume: async () => false,

  get token() {
    return this.key ?? provider.token;
  },

  /** Takes a token, or a whole sign-in link. A header can hold no character beyond Latin-1. */
  keep(given, lasting = this.lasting) {
    this.lasting = lasting;
    this.key = given
      .trim()
      .replace(/^.*#token=/, "")
      .replace(/[^ -ÿ]/g, "?");
    sessionStorage.removeItem(KEY);
    (lasting ? localStorage : sessionStorage).setItem(KEY, this.key);
  },

  forget() {
    sessionStorage.removeItem(KEY);
    localStorage.removeItem(KEY);
    this.caller = null;
    this.key = null;
  },

  administered() {
    return this.caller.roles
      .filter((role) => role.endsWith("-admin"))
      .map((role) => role.slice(0, -"-admin".length))
      .reverse();
  },

  has(role) {
    return this.caller?.roles.includes(role) ?? false;
  },
};

// Signing out holds for every tab that shared the key.
addEventListener("storage", ({ key, oldValue, newValue }) => {
  if (key === KEY && newValue === null && oldValue === session.key) session.key = null;
});
