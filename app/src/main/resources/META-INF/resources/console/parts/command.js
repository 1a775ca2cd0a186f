import { t } from "../core/language.js";
import { html } from "../core/lit.js";

/**
 * Quotes a text as one argument of a POSIX shell.
 * @param {string} text
 */
export const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * Shows a curl command for a path of this service, with a button that copies it.
 * @param {string} path
 * @param {string[]} [options] These further arguments must be quoted already.
 */
export function curlCommand(path, options = []) {
  const start = ['curl -H "Authorization: Bearer $TOKEN"', ...options].join(" ");
  return html`<pre>${`${start} \\\n  ${quoted(location.origin + path)}`}</pre>
    <button @click=${copy}>${t("Copy")}</button>`;
}

/** Without HTTPS there is no clipboard, and the text is left selected. */
function copy(event) {
  const shown = event.target.previousElementSibling;
  /** @type {Selection} */ (getSelection()).selectAllChildren(shown);
  navigator.clipboard?.writeText(shown.textContent).catch(() => {});
}
