import { get } from "./core/api.js";
import { loadCatalog } from "./core/catalog.js";
import { t } from "./core/language.js";
import { html, keyed, render } from "./core/lit.js";
import { session } from "./core/session.js";
import "./shell/shell.js";
import { signInPage } from "./shell/sign-in.js";
import { applyTheme } from "./shell/theme.js";

const app = document.getElementById("app");

function askForToken(complaint) {
  document.title = `${t("Sign in")} · Forecheck`;
  const submit = (token, lasting) => {
    session.keep(token, lasting);
    start();
  };
  render(signInPage(submit, complaint), app);
  document.getElementById("token").focus();
}

async function start() {
  if (!session.token) return askForToken();
  try {
    session.caller = await get("/api/me");
    await loadCatalog();
    return render(keyed(session.caller, html`<fc-shell></fc-shell>`), app);
  } catch (failure) {
    if (failure.status === 401) session.forget();
    return askForToken(failure.status === 401 ? t("That token is not valid.") : failure.message);
  }
}

/** The sign-in link carries its token in the fragment, which leaves the address at once. */
function takeTokenFromLink() {
  const token = /^#token=(.+)/.exec(location.hash)?.[1];
  if (token) {
    session.keep(token, true);
    history.replaceState(null, "", "#/");
  }
  return token;
}

addEventListener("signed-out", () => {
  session.forget();
  askForToken();
});
addEventListener("hashchange", (event) => {
  if (takeTokenFromLink()) {
    event.stopImmediatePropagation();
    start();
  }
});
applyTheme();
takeTokenFromLink();
start();
