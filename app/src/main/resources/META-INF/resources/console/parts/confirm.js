import { t } from "../core/language.js";
import { html, nothing, render } from "../core/lit.js";

/**
 * Resolves to whether the user chose the action.
 * @param {string} question
 * @param {string} action
 * @param {object} [options]
 * @param {(holdBack: (held: boolean) => void) => unknown} [options.inside] This draws more content, and gets a function
 *   that holds the action back or lets it go.
 * @param {() => Promise<boolean>} [options.attempt] This carries the action out while the dialog is still open. The
 *   dialog closes only if it resolves to true.
 * @returns {Promise<boolean>}
 */
export function asked(question, action, { inside, attempt } = {}) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const button = () => /** @type {HTMLButtonElement} */ (dialog.querySelector(".danger"));
  const holdBack = (held) => (button().disabled = held);
  const choose = async () => (!attempt || (await attempt())) && dialog.close("yes");
  dialog.setAttribute("aria-label", question);
  render(
    html`<p>${question}</p>
      ${inside?.(holdBack) ?? nothing}
      <div class="actions">
        <button @click=${() => dialog.close()}>${t("Go back")}</button>
        <button class="danger" @click=${(event) => event.detail < 2 && choose()}>${action}</button>
      </div>`,
    dialog,
  );
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    });
  });
}
