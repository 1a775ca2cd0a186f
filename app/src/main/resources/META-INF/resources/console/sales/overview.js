import { get } from "../core/api.js";
import { resourceAt } from "../core/catalog.js";
import { month, round } from "../core/format.js";
import { t } from "../core/language.js";
import { html } from "../core/lit.js";
import "./revenue-chart.js";

/** @import { Resource } from "../core/catalog.js" */

const REVENUE = "/api/sales/reports/revenue";

/** Covers the last twelve months that have orders, so that imported history shows too. */
export async function salesOverview() {
  const months = (await get(REVENUE, { by: "month" })).items.slice(-12);
  const from = months[0] && `${months[0].key}-01`;
  const [customers, products, credit, open] = await Promise.all([
    get(REVENUE, { by: "customer", from, limit: 5 }),
    get(REVENUE, { by: "product", from, limit: 5 }),
    get("/api/sales/reports/credit", { limit: 5 }),
    get("/api/sales/orders", { status: "CONFIRMED", limit: 100 }),
  ]);
  const latest = months.at(-1);
  return {
    empty: months.length === 0,
    figures: [
      {
        label: t("Revenue"),
        value: round(customers.total),
        note: latest ? t("{0} to {1}", month(months[0].key), month(latest.key)) : t("No orders yet"),
      },
      {
        label: t("Latest month"),
        value: round(latest?.revenue ?? 0),
        note: latest ? month(latest.key) : t("No orders yet"),
      },
      {
        label: t("Orders to ship"),
        value: open.items.length + (open.next ? "+" : ""),
        note: t("Confirmed"),
        href: "#/sales/orders?status=CONFIRMED",
      },
    ],
    wide:
      latest &&
      html`<section class="card wide">
        <h2>${t("Revenue by month")}</h2>
        <fc-revenue-chart .items=${months}></fc-revenue-chart>
      </section>`,
    cards: [
      ranking(
        t("Best customers"),
        "customers",
        customers.items.map((item) => share(item, customers.items[0])),
      ),
      ranking(
        t("Best products"),
        "products",
        products.items.map((item) => share(item, products.items[0])),
      ),
      ranking(t("Nearest to their credit limit"), "customers", credit.items.map(use)),
    ],
  };
}

function share(item, best) {
  return { ...item, part: item.revenue / best.revenue, text: round(item.revenue) };
}

function use(item) {
  const part = item.exposure / item.limit;
  return { ...item, part, tight: part >= 0.8, text: t("{0} of {1}", round(item.exposure), round(item.limit)) };
}

function ranking(title, name, items) {
  const resource = /** @type {Resource} */ (resourceAt(`/api/sales/${name}`));
  return html`<section class="card">
    <h2>${title}</h2>
    ${items.length === 0
      ? html`<p class="muted">${t("Nothing to show yet.")}</p>`
      : html`<ol class="ranking">
          ${items.map(
            (item) =>
              html`<li title="${item.name}: ${item.text}">
                <a class="quiet" href=${resource.pageOf(item.key)}>${item.name}</a
                ><span class="numeric">${item.text}</span>
                <span class="bar ${item.tight ? "tight" : ""}"
                  ><span .style=${`width: ${Math.min(100, item.part * 100) || 0}%`}></span
                ></span>
              </li>`,
          )}
        </ol>`}
  </section>`;
}
