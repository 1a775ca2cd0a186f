import { query } from "./api.js";

/** @import { QueryValues } from "./api.js" */

/**
 * The page's address, which lives in the fragment: `#/sales/orders?status=DRAFT`. A repeated value is a list.
 * @returns {{ path: string, values: Record<string, any> }}
 */
export function address() {
  const [path, search] = location.hash.slice(1).split(/\?(.*)/s);
  const given = new URLSearchParams(search);
  const valueOf = (name) => (given.getAll(name).length > 1 ? given.getAll(name) : given.get(name));
  return { path: path || "/", values: Object.fromEntries([...given.keys()].map((name) => [name, valueOf(name)])) };
}

/**
 * Changes the address's parameters without leaving the view.
 * @param {QueryValues} values
 * @param {{ step?: boolean, state?: unknown }} [options]
 */
export function remember(values, { step = false, state = null } = {}) {
  history[step ? "pushState" : "replaceState"](state, "", `#${address().path}${query(values)}`);
}
