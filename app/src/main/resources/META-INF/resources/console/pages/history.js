import { get } from "../core/api.js";
import { contextTitle, resourceAt } from "../core/catalog.js";
import { moment, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { difference } from "../parts/changes.js";
import { reporting } from "../parts/toast.js";
import { heading } from "../parts/values.js";

/** A context's audit trail, or with a `filter` that of one record. */
class History extends View {
  /** @type {string} */
  context;
  /** @type {{ resource: string, key: string } | undefined} */
  filter;
  /** @type {any[]} */
  entries;
  /** @type {string | undefined} */
  next;

  load(cursor) {
    return get(`/api/${this.context}/audit`, { ...this.filter, limit: this.filter ? 10 : 50, cursor }).then((page) => ({
      entries: page.items,
      next: page.next,
    }));
  }

  template() {
    const list = html`${this.entries.length === 0
      ? html`<p class="muted">${t("Nothing has been changed.")}</p>`
      : html`<ol class="history">
          ${this.entries.map((entry) => this.#entry(entry))}
        </ol>`}
    ${this.next ? html`<button @click=${() => reporting(() => this.#more())}>${t("Show older")}</button>` : nothing}`;
    return this.filter
      ? list
      : html`${heading(t("Audit trail"), { above: contextTitle(this.context) })}
          <section class="card">${list}</section>`;
  }

  async #more() {
    const older = await this.load(this.next);
    this.update({ entries: [...this.entries, ...older.entries], next: older.next });
  }

  #entry({ at, user, action, resource, key, before, after }) {
    const target = resourceAt(`/api/${this.context}/${resource}`);
    const changed =
      before && after
        ? Object.keys(after).filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]))
        : [];
    const subject = after && target ? html`<a href=${target.pageOf(key)}>${key}</a>` : key;
    return html`<li>
      <p>
        <b>${words(past(action))}</b> ${this.filter
          ? nothing
          : html`${resource === "keys" ? t("Key") : target?.singular} ${subject}`}
        ${t("by {0}", user)}
      </p>
      <small><time datetime=${at}>${moment(at)}</time></small>
      ${changed.map(
        (name) =>
          html`<p class="change">
            ${words(name)}:
            ${difference(
              target?.fields.find((field) => field.name === name),
              before[name],
              after[name],
            )}
          </p>`,
      )}
    </li>`;
  }
}

function past(action) {
  return (
    { ship: "shipped", pay: "paid", cancel: "cancelled", shorten: "shortened" }[action] ?? action.replace(/e?$/, "ed")
  );
}

customElements.define("fc-history", History);
