import { t } from "../core/language.js";
import { html, render } from "../core/lit.js";
import { provider } from "../core/provider.js";

let open = null;

/** Lets someone whose session has ended sign in without leaving the page. Resolves to whether they did. */
export function signInAgain() {
  open ??= new Promise((resolve) => {
    const dialog = document.body.appendChild(document.createElement("dialog"));
    const question = t("Your session has ended. Sign in again to go on; what you entered is kept.");
    let popup;
    const watch = setInterval(async () => (await provider.renew()) && dialog.close("yes"), 1000);
    dialog.setAttribute("aria-label", question);
    dialog.addEventListener("close", () => {
      clearInterval(watch);
      popup?.close();
      dialog.remove();
      open = null;
      resolve(dialog.returnValue === "yes");
    });
    render(
      html`<p>${question}</p>
        <div class="actions">
          <button @click=${() => dialog.close()}>${t("Go back")}</button>
          <button class="primary" @click=${() => (popup = provider.signInBeside())}>${t("Sign in again")}</button>
        </div>`,
      dialog,
    );
    dialog.showModal();
  });
  return open;
}
