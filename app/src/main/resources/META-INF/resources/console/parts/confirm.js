import { html, render } from "../core/lit.js";

/** Resolves to whether the user chose the action. */
export function confirmed(question, action) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  dialog.setAttribute("aria-label", question);
  render(
    html`<p>${question}</p>
      <div class="actions">
        <button @click=${() => dialog.close()}>Go back</button>
        <button class="danger" @click=${() => dialog.close("yes")}>${action}</button>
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
