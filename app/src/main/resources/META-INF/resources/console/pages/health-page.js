import { mayMerge, mergeRecords } from "../admin/merge.js";
import { get, query } from "../core/api.js";
import { contextTitle, readable } from "../core/catalog.js";
import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { singleClick, View } from "../core/view.js";
import { worded } from "../form/wording.js";
import { icon } from "../parts/icons.js";
import { badge, heading } from "../parts/values.js";

const MOST_LISTED = 100;

/** What today's rules say about the stored records, by rule. All are counted, and the first of each rule are listed. */
class HealthPage extends View {
  /** @type {boolean} */
  searching;
  /** @type {string} */
  complaint;
  groups = new Map();
  #visit = 0;
  /** The groups with these IDs are open, and open again after another check. */
  #opened = new Set();

  async load() {
    const visit = ++this.#visit;
    Object.assign(this, { groups: new Map(), searching: true, complaint: "" });
    this.#search(visit).then(
      () => this.update({ searching: false }),
      (failure) => this.update({ searching: false, complaint: failure.message }),
    );
  }

  async #search(visit) {
    for (const context of new Set(
      readable()
        .map((resource) => resource.context)
        .reverse(),
    )) {
      let cursor;
      do {
        const page = await get(`/api/${context}/findings`, { limit: 1000, cursor });
        if (visit !== this.#visit || !this.isConnected) return;
        page.items.forEach((finding) => this.#note(context, finding));
        cursor = page.next;
        this.update();
      } while (cursor);
    }
  }

  #note(context, finding) {
    const resource = readable().find((one) => one.context === context && one.name === finding.resource);
    const path = finding.pointer.split("/").filter((step) => /\D/.test(step));
    const id = [context, finding.resource, path, finding.code, finding.severity].join(" ");
    const group = this.groups.get(id) ?? { ...finding, id, resource, path, total: 0, listed: [] };
    this.groups.set(id, group);
    if (group.total++ < MOST_LISTED) group.listed.push(finding);
  }

  template() {
    const groups = [...this.groups.values()].toSorted(
      (a, b) => a.severity.localeCompare(b.severity) || b.total - a.total,
    );
    const total = groups.reduce((sum, group) => sum + group.total, 0);
    const again = html`<button ?disabled=${this.searching} @click=${() => this.reload()}>${t("Check again")}</button>`;
    return html`${heading(t("Data health"), {
        above: t("What today's rules say about the stored records"),
        actions: again,
      })}
      ${this.complaint ? html`<p class="notice error" role="alert">${this.complaint}</p>` : nothing}
      <p class="muted health-status" role="status">${this.searching ? t("Checking…") : count(total, "finding")}</p>
      ${total === 0 && !this.searching && !this.complaint
        ? html`<section class="card empty">
            ${icon("check")}
            <p>${t("Every record meets every rule.")}</p>
          </section>`
        : groups.map((group) =>
            keyed(
              group.id,
              section(group, this.#opened, (finding) => this.#merge(group.resource, finding)),
            ),
          )}`;
  }

  /** A merge can settle the findings of several records, so all are checked again. */
  async #merge(resource, { key, params }) {
    if (!(await mergeRecords(resource, params.key, key)) || !this.isConnected) return;
    /** @type {HTMLElement} */ (this.closest("main")).focus({ preventScroll: true });
    await this.reload();
  }
}

function section({ id, resource, path, code, severity, total, listed }, opened, merge) {
  const field = path.reduce((outer, name) => outer?.lines?.find((inner) => inner.name === name), {
    lines: resource.fields,
  });
  const mergeable = code === "possible_duplicate" && mayMerge(resource);
  const toggled = (event) => (event.target.open ? opened.add(id) : opened.delete(id));
  return html`<details class="card health" .open=${opened.has(id)} @toggle=${toggled}>
    <summary>
      <span>
        <b>${resource.title}${field?.label ? ` · ${field.label}` : ""}</b>
        <small>${contextTitle(resource.context)} · ${ruleName(code)}</small>
      </span>
      ${badge(severity)}<span class="count">${round(total)}</span>
    </summary>
    <ul>
      ${listed.map(
        (finding) =>
          html`<li>
            <a href=${resource.pageOf(finding.key) + query({ field: finding.pointer || "/" })}>${finding.key}</a>
            <span>${worded(finding, field)}</span>
            ${mergeable
              ? html`<button
                  aria-label=${t("Merge {0} and {1}", finding.params.key, finding.key)}
                  @click=${singleClick(() => merge(finding))}
                >
                  ${t("Merge")}
                </button>`
              : nothing}
          </li>`,
      )}
    </ul>
    ${total > listed.length ? html`<p class="muted">${t("These are the first {0}.", listed.length)}</p>` : nothing}
  </details>`;
}

/** The service's own codes have a name. A stored rule's code is its author's, and stays as it is. */
function ruleName(code) {
  return /^[a-z_]+$/.test(code) ? words(code) : code;
}

customElements.define("fc-health", HealthPage);
