import { get } from "../core/api.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { reporting } from "../parts/toast.js";
import { auditEntry } from "./entry.js";

/** @import { QueryValues } from "../core/api.js" */
/** @import { AuditEntry } from "./entry.js" */

/** The audit entries that match a filter, newest first. A record's page shows its own history with this. */
export class History extends View {
  /** @type {string} */
  context;
  /** @type {QueryValues} */
  filter;
  pageSize = 10;
  /** @type {AuditEntry[]} */
  entries;
  /** @type {string | undefined} */
  next;

  load() {
    return this.#page();
  }

  template() {
    return this.entries.length === 0
      ? html`<p class="muted">${t("Nothing has been changed.")}</p>`
      : this.list((entry) => auditEntry(this.context, entry));
  }

  /** @param {(entry: AuditEntry) => unknown} draw */
  list(draw) {
    return html`<ol class="history">
        ${this.entries.map(draw)}
      </ol>
      ${this.next
        ? html`<button @click=${() => reporting(() => this.showOlder())}>${t("Show older")}</button>`
        : nothing}`;
  }

  /** The older entries are dropped if the list was replaced while they were on their way. */
  async showOlder() {
    const { entries, next } = this;
    const older = await this.#page(next);
    if (entries === this.entries) this.update({ entries: [...entries, ...older.entries], next: older.next });
  }

  /** @param {string} [cursor] */
  async #page(cursor) {
    const page = await get(`/api/${this.context}/audit`, { ...this.filter, limit: this.pageSize, cursor });
    return { entries: page.items, next: page.next };
  }
}

customElements.define("fc-history", History);
