import { provider } from "./provider.js";

const KEY = "forecheck.token";

export const session = {
  /** The answer of /api/me, once signed in. */
  caller: null,

  /** Gets a token once the provider's session has ended. Resolves to whether the same person has one again. */
  resume: async () => false,

  get key() {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  },

  get token() {
    return this.key ?? provider.token;
  },

  keep(token, lasting) {
    this.forget();
    (lasting ? localStorage : sessionStorage).setItem(KEY, token);
  },

  forget() {
    this.caller = null;
    sessionStorage.removeItem(KEY);
    localStorage.removeItem(KEY);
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
