import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { provider } from "../core/provider.js";

/**
 * @param {(token: string, lasting: boolean) => void} submit
 * @param {string} [complaint]
 */
export function signInPage(submit, complaint) {
  const send = (event) => {
    event.preventDefault();
    const form = new FormData(event.target);
    submit(/** @type {string} */ (form.get("token")), form.has("lasting"));
  };
  return html`<main class="sign-in">
    <form class="card" @submit=${send}>
      <img src="/console/logo.svg" alt="" />
      <h1>${t("Sign in to Forecheck")}</h1>
      <p class="muted">${t("Sales and HR records, checked before they are stored.")}</p>
      ${provider.offered
        ? html`<button id="provider" type="button" class="primary" @click=${() => provider.signIn()}>
              ${t("Sign in with your company account")}
            </button>
            ${provider.token
              ? html`<button type="button" @click=${() => dispatchEvent(new Event("signed-out"))}>
                  ${t("Sign out")}
                </button>`
              : nothing}`
        : nothing}
      <div class="field">
        <label for="token">${t("Access token")}</label
        ><input id="token" name="token" type="password" autocomplete="current-password" required />
      </div>
      <label class="inline"><input type="checkbox" name="lasting" />${t("Stay signed in on this device")}</label>
      ${complaint ? html`<p class="notice error" role="alert">${complaint}</p>` : nothing}
      <button class=${provider.offered ? "" : "primary"}>${t("Sign in")}</button>
      <small>${t("The administrator's token is in the file admin-token in the service's data folder.")}</small>
    </form>
  </main>`;
}
