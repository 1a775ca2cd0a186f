import { get } from "../core/api.js";
import { contextTitle, resourceAt } from "../core/catalog.js";
import { moment, words } from "../core/format.js";
import { html, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { difference } from "../parts/changes.js";
import { reporting } from "../parts/toast.js";
import { heading } from "../parts/values.js";

/** A context's audit trail, or with a `filter` that of one record. */
class History extends View {
  load(cursor) {
    return get(`/api/${this.context}/audit`, { ...this.filter, limit: this.filter ? 10 : 50, cursor }).then((page) => ({
      entries: page.items,
      next: page.next,
    }));
  }

  template() {
    const list = html`${this.entries.length === 0
      ? html`<p class="muted">Nothing has been changed.</p>`
      : html`<ol class="history">
          ${this.entries.map((entry) => this.#entry(entry))}
        </ol>`}
    ${this.next ? html`<button @click=${() => reporting(() => this.#more())}>Show older</button>` : nothing}`;
    return this.filter
      ? list
      : html`${heading("Audit trail", { above: contextTitle(this.context) })}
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
      <p><b>${words(past(action))}</b> ${this.filter ? nothing : html`${target?.singular} ${subject}`} by ${user}</p>
      <small><time datetime=${at}>${moment(at)}</time></small>
      ${changed.map((name) => html`<p class="change">${words(name)}: ${difference(before[name], after[name])}</p>`)}
    </li>`;
  }
}

function past(action) {
  return { ship: "shipped", pay: "paid", cancel: "cancelled" }[action] ?? action.replace(/e?$/, "ed");
}

customElements.define("fc-history", History);
