import { readFile } from "node:fs/promises";
import { register } from "node:module";

const RESOURCES = new URL("../../main/resources/META-INF/resources/", import.meta.url);

register("./module-hooks.mjs", import.meta.url);

/**
 * Imports modules of the console as a browser with this locale would, and returns all their exports in one object.
 * Each locale has its own instances, since the console reads the locale once. Calls must not overlap.
 */
export async function load(locale, ...paths) {
  const emptyStorage = { getItem: () => null };
  const globals = {
    navigator: { language: locale, languages: [locale] },
    document: { documentElement: {} },
    localStorage: emptyStorage,
    sessionStorage: emptyStorage,
    addEventListener() {},
    dispatchEvent() {},
    // A real interval would renew the session for ever, and so keep the test's process alive.
    setInterval() {},
    fetch: async (path) => new Response(await readFile(new URL(`.${path}`, RESOURCES))),
  };
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
  }
  const modules = await Promise.all(paths.map((path) => import(new URL(`console/${path}?${locale}`, RESOURCES))));
  return Object.assign({}, ...modules);
}
