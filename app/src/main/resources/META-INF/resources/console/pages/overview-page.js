import { resourceAt } from "../core/catalog.js";
import { locale, t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { session } from "../core/session.js";
import { View } from "../core/view.js";
import { hrOverview } from "../hr/absences.js";
import { heading } from "../parts/values.js";
import { salesOverview } from "../sales/overview.js";

/** @import { Resource } from "../core/catalog.js" */

/**
 * What one context adds to the overview.
 * @typedef {{ empty: boolean, figures: object[], wide?: unknown, side?: unknown, cards?: unknown[] }} OverviewPart
 */

const PARTS = { "sales-view": salesOverview, "hr-view": hrOverview };
const FIRST_STEPS = [
  ["/api/hr/employees", t("Your people come first: customers and orders name their sales rep.")],
  ["/api/sales/products", t("What you sell, with its prices.")],
  ["/api/sales/customers", t("Who buys it, with their credit limits.")],
  ["/api/sales/orders", t("Every line is checked as you type it.")],
];

/** Each context that the caller may read adds its figures and cards. One that is down does not hide the other. */
class OverviewPage extends View {
  /** @type {OverviewPart[]} */
  parts;
  /** @type {Error[]} */
  failures;

  async load() {
    const results = await Promise.allSettled(
      Object.keys(PARTS)
        .filter((role) => session.has(role))
        .map((role) => PARTS[role]()),
    );
    return {
      parts: results.flatMap((result) => /** @type {PromiseFulfilledResult<OverviewPart>} */ (result).value ?? []),
      failures: results.flatMap((result) => /** @type {PromiseRejectedResult} */ (result).reason ?? []),
    };
  }

  template() {
    const { parts } = this;
    const empty = parts.length > 0 && parts.every((part) => part.empty);
    return html`${heading(t("Overview"), { above: new Date().toLocaleDateString(locale, { dateStyle: "full" }) })}
    ${this.failures.map((failure) => html`<p class="notice error" role="alert">${failure.message}</p>`)}
    ${parts.length + this.failures.length === 0
      ? html`<p class="notice">${t("You have no role that shows anything here. Ask an administrator for one.")}</p>`
      : nothing}
    ${parts.some((part) => part.empty) ? firstSteps() : nothing}
    ${empty
      ? nothing
      : html`<div class="figures">${parts.flatMap((part) => part.figures).map(figure)}</div>
          <div class="spread">
            ${parts.map((part) => part.wide ?? nothing)}${parts.map((part) => part.side ?? nothing)}
          </div>
          <div class="cards">${parts.flatMap((part) => part.cards ?? [])}</div>`}`;
  }
}

function figure({ label, value, note, href }) {
  return html`<div class="card figure">
    <p>${href ? html`<a class="quiet" href=${href}>${label}</a>` : label}</p>
    <strong>${value}</strong><small>${note}</small>
  </div>`;
}

function firstSteps() {
  const steps = /** @type {{ resource: Resource, why: string }[]} */ (
    FIRST_STEPS.map(([route, why]) => ({ resource: resourceAt(route), why })).filter((step) => step.resource)
  );
  return html`<section class="card">
    <h2>${t("How to begin")}</h2>
    <p class="muted">
      ${t(
        "Bring in the spreadsheets that you have, or type a first record. Nothing is stored until it passes every rule.",
      )}
    </p>
    <ol class="steps">
      ${steps.map(
        ({ resource, why }) =>
          html`<li>
            <h3>${resource.title}</h3>
            <p class="muted">${why}</p>
            ${resource.writable()
              ? html`<div class="actions">
                  <a class="button primary" href="#/import?resource=${resource.context}/${resource.name}"
                    >${t("Import")}</a
                  ><a class="button" href="${resource.page}/new">${t("Add one")}</a>
                </div>`
              : nothing}
          </li>`,
      )}
    </ol>
  </section>`;
}

customElements.define("fc-overview", OverviewPage);
