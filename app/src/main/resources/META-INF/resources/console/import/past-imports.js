import { undoImport } from "../admin/undo.js";
import { auditPageOf } from "../audit/filters.js";
import { get } from "../core/api.js";
import { contextTitle, readable, resourceAt } from "../core/catalog.js";
import { moment, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { session } from "../core/session.js";
import { singleClick, View } from "../core/view.js";
import { reporting } from "../parts/toast.js";

const PAGE_SIZE = 5;
const LARGEST_PAGE = 1000;

/** The imports of one context, newest first. A context without any shows nothing. */
class PastImports extends View {
  /** @type {string} */
  context;
  /** @type {(id: string) => void} */
  undone;
  /** @type {any[]} */
  items = [];
  /** @type {string | undefined} */
  next;

  /** A reload asks for as many imports as are shown, so that the list does not shrink after an undo. */
  async load() {
    const { items, next } = await this.#page({ limit: Math.min(Math.max(this.items.length, PAGE_SIZE), LARGEST_PAGE) });
    return { items, next };
  }

  template() {
    if (this.items.length === 0) return nothing;
    return html`<section class="card past-imports">
      <h2>${t("Past imports: {0}", contextTitle(this.context))}</h2>
      <ul>
        ${this.items.map((item) => this.#item(item))}
      </ul>
      ${this.next ? html`<button @click=${() => reporting(() => this.#more())}>${t("Show older")}</button>` : nothing}
    </section>`;
  }

  #item({ id, at, user, resource, file, created, updated, undoneAt, undoneBy }) {
    const target = resourceAt(`/api/${this.context}/${resource}`);
    const name = file ?? target?.plural ?? words(resource);
    return html`<li>
      <div id="import-${id}">
        <p><b>${target?.title ?? words(resource)}</b>${file ? ` · ${file}` : ""}</p>
        <small><time datetime=${at}>${moment(at)}</time> ${t("by {0}", user)}</small>
      </div>
      <div>
        <p>${t("Created: {0}, updated: {1}", round(created), round(updated))}</p>
        ${undoneAt
          ? html`<small class="undone">${t("Undone by {0}, {1}", undoneBy, moment(undoneAt))}</small>`
          : nothing}
      </div>
      <div class="actions">
        <a href=${auditPageOf(this.context, { import: id })} aria-describedby="import-${id}">${t("Audit trail")}</a>
        ${!undoneAt && session.administers(this.context)
          ? html`<button
              class="danger"
              aria-describedby="import-${id}"
              @click=${singleClick(() => this.#undo(id, name))}
            >
              ${t("Undo")}
            </button>`
          : nothing}
      </div>
    </li>`;
  }

  #page(values) {
    return get(`/api/${this.context}/imports`, values);
  }

  async #more() {
    const { items, next } = this;
    const older = await this.#page({ limit: 4 * PAGE_SIZE, cursor: next });
    if (items === this.items) this.update({ items: [...items, ...older.items], next: older.next });
  }

  /** The list is loaded again in any case, because a refusal may mean that someone else has undone the import. */
  async #undo(id, name) {
    if (await undoImport(this.context, id, name)) {
      /** @type {HTMLElement | null} */ (this.querySelector(`a[aria-describedby="import-${id}"]`))?.focus();
      this.undone(id);
    }
    if (this.isConnected) await this.reload();
  }
}

customElements.define("fc-past-imports", PastImports);

/**
 * The past imports of each context that the caller may read.
 * @param {(id: string) => void} undone This is called after an import of the list was undone.
 */
export function pastImports(undone) {
  return [...new Set(readable().map((resource) => resource.context))]
    .reverse()
    .map((context) => html`<fc-past-imports .context=${context} .undone=${undone}></fc-past-imports>`);
}
