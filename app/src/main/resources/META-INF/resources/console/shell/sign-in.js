import { html, nothing } from "../core/lit.js";

export function signInPage(submit, complaint) {
  const send = (event) => {
    event.preventDefault();
    const form = new FormData(event.target);
    submit(form.get("token").trim(), form.has("lasting"));
  };
  return html`<main class="sign-in">
    <form class="card" @submit=${send}>
      <img src="/console/logo.svg" alt="" />
      <h1>Sign in to Forecheck</h1>
      <p class="muted">Sales and HR records, checked before they are stored.</p>
      <div class="field">
        <label for="token">Access token</label
        ><input id="token" name="token" type="password" autocomplete="current-password" required />
      </div>
      <label class="inline"><input type="checkbox" name="lasting" />Stay signed in on this device</label>
      ${complaint ? html`<p class="notice error" role="alert">${complaint}</p>` : nothing}
      <button class="primary">Sign in</button>
      <small>The administrator's token is in the file <code>admin-token</code> in the service's data folder.</small>
    </form>
  </main>`;
}
