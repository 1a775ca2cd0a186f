import { get, query } from "../core/api.js";
import { resourceAt } from "../core/catalog.js";
import { day, decimal } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { badge } from "../parts/values.js";
import { CUSTOMERS, ORDERS } from "./routes.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Resource } from "../core/catalog.js" */
/** @import { Draft } from "../form/draft.js" */

const OPEN = ["DRAFT", "CONFIRMED", "SHIPPED"];

/** What a customer owes, and the orders that are not finished. */
class CustomerPanel extends View {
  /** @type {string} */
  code;
  /** @type {{ exposure: number, limit: number }} */
  credit;
  /** @type {{ items: ApiRecord[], next?: string }} */
  orders;

  async load() {
    const [credit, orders] = await Promise.all([
      get(`${/** @type {Resource} */ (resourceAt(CUSTOMERS)).pathOf(this.code)}/exposure`),
      get(ORDERS, { customer: this.code, status: OPEN, sort: "-orderDate", limit: 8 }),
    ]);
    return { credit, orders };
  }

  template() {
    const { exposure, limit } = this.credit;
    const orders = /** @type {Resource} */ (resourceAt(ORDERS));
    const part = exposure / limit;
    return html`<section class="card figure">
        <h2>${t("Exposure")}</h2>
        <strong>${decimal(exposure)}</strong>
        <small>${limit == null ? t("No credit limit") : t("of a limit of {0}", decimal(limit))}</small>
        ${limit == null
          ? nothing
          : html`<span class="bar ${part >= 0.8 ? "tight" : ""}"
              ><span .style=${`width: ${Math.min(100, part * 100) || 0}%`}></span
            ></span>`}
      </section>
      <section class="card">
        <div class="card-head">
          <h2>${t("Open orders")}</h2>
          ${orders.writable()
            ? html`<a href="${orders.page}/new${query({ customer: this.code })}">${t("New {0}", orders.singular)}</a>`
            : nothing}
        </div>
        ${this.orders.items.length === 0 ? html`<p class="muted">${t("No order is open.")}</p>` : nothing}
        <ul class="people open-orders">
          ${this.orders.items.map(
            (order) =>
              html`<li>
                <span
                  ><a href=${orders.pageOf(order.number)}>${order.number}</a
                  ><small>${day(order.orderDate)}</small></span
                >
                <span class="numeric">${decimal(order.total)}<br />${badge(order.status)}</span>
              </li>`,
          )}
        </ul>
        ${this.orders.next
          ? html`<a href=${orders.page + query({ customer: this.code, status: OPEN })}>${t("See all")}</a>`
          : nothing}
      </section>`;
  }
}

customElements.define("fc-customer", CustomerPanel);

/** @param {Draft} draft */
export function customerPanel({ stored, etag }) {
  return stored && keyed(etag, html`<fc-customer .code=${stored.code}></fc-customer>`);
}
