import { query } from "./api.js";

/** The page's address, which lives in the fragment: `#/sales/orders?status=DRAFT`. */
export function address() {
  const [path, search] = location.hash.slice(1).split(/\?(.*)/s);
  return { path: path || "/", values: Object.fromEntries(new URLSearchParams(search)) };
}

/** Changes the address's parameters without leaving the view. */
export function remember(values, { step = false, state = null } = {}) {
  history[step ? "pushState" : "replaceState"](state, "", `#${address().path}${query(values)}`);
}
