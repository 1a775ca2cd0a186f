const KEY = "forecheck.token";

export const session = {
  /** The answer of /api/me, once signed in. */
  caller: null,

  get token() {
    return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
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

  has(role) {
    return this.caller?.roles.includes(role) ?? false;
  },
};
