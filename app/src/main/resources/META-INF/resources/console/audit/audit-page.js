import { eraseRecord } from "../admin/erase.js";
import { query } from "../core/api.js";
import { contextTitle } from "../core/catalog.js";
import { debounced } from "../core/debounce.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { address, remember } from "../core/router.js";
import { control } from "../form/controls.js";
import { curlCommand } from "../parts/command.js";
import { icon } from "../parts/icons.js";
import { toast } from "../parts/toast.js";
import { heading } from "../parts/values.js";
import { auditEntry } from "./entry.js";
import { auditFilters, FILTER_LABELS } from "./filters.js";
import { History } from "./history.js";
import { watchChanges } from "./live.js";

/** A context's audit trail. Its filters are in the address, and it can follow the changes as they come. */
class AuditPage extends History {
  filter = filterInAddress();
  pageSize = 50;
  filtering = false;
  /** This says which filter the service has refused, and why. */
  complaint = "";
  /** This describes the failure that keeps the live view from being up to date. */
  interruption = "";
  /**
   * This stops the live view. It is undefined while that is off.
   * @type {AbortController | undefined}
   */
  #watching;
  #showSoon = debounced(() => this.isConnected && this.#show(), 200);

  async load() {
    try {
      return { ...(await super.load()), complaint: "" };
    } catch (failure) {
      if (failure.status !== 422) throw failure;
      const { parameter } = failure.problem.errors[0];
      return {
        entries: [],
        next: undefined,
        complaint: `${FILTER_LABELS[parameter] ?? parameter}: ${failure.message}`,
      };
    }
  }

  disconnectedCallback() {
    this.#watching?.abort();
  }

  template() {
    const { context, filter } = this;
    const active = Object.keys(filter).length;
    const erase = (resource, key) => this.#erase(resource, key);
    return html`${heading(t("Audit trail"), { above: contextTitle(context) })}
      <section class="card flush audit">
        <div class="toolbar">
          <button aria-expanded=${this.filtering} @click=${() => this.update({ filtering: !this.filtering })}>
            ${icon("filter")}${t("Filters")}${active ? html`<span class="count">${active}</span>` : nothing}
          </button>
          ${active ? html`<button class="plain" @click=${() => this.#clear()}>${t("Clear filters")}</button>` : nothing}
          <span class="spacer"></span>
          <label class="inline">
            ${control(
              { kind: "flag" },
              { inputId: "live", value: this.#watching, change: (on) => this.#setLive(on) },
            )}${t("Live")}
          </label>
        </div>
        ${this.filtering
          ? html`<div class="fields filters">
              ${auditFilters(context, filter, (name, value) => this.#change(name, value))}
            </div>`
          : nothing}
        ${this.#feed()}
        <div class="entries">
          ${this.interruption ? html`<p class="notice warning" role="status">${this.interruption}</p>` : nothing}
          ${this.entries.length > 0
            ? this.list((entry) => auditEntry(context, entry, { erase }))
            : html`<p class="muted" role="status">
                ${this.complaint || (active ? t("Nothing matches.") : t("Nothing has been changed."))}
              </p>`}
        </div>
      </section>`;
  }

  /** The live view goes off, because its next refresh would take the older entries away again. */
  showOlder() {
    this.#setLive(false);
    return super.showOlder();
  }

  #feed() {
    return html`<details class="recipe">
      <summary>${t("Follow these changes from another system")}</summary>
      <p>
        ${t(
          "This command reads the changes, oldest first. Repeat it with the answer's “next” as the parameter “after” to get each change once. Of the filters, only the resource applies.",
        )}
      </p>
      ${curlCommand(`/api/${this.context}/changes${query({ resource: this.filter.resource, wait: 30 })}`)}
    </details>`;
  }

  #change(name, value) {
    remember({ ...this.filter, [name]: value });
    this.update({ filter: filterInAddress() });
    this.#showSoon();
  }

  #clear() {
    remember({}, { step: true });
    this.update({ filter: {} });
    /** @type {HTMLElement} */ (this.querySelector("[aria-expanded]")).focus();
    this.#show();
  }

  /** A live view starts again after a change of the filters, since it may now have another resource to wait for. */
  #show() {
    if (this.#watching) this.#setLive(true);
    this.reload();
  }

  #setLive(on) {
    this.#watching?.abort();
    this.#watching = on ? new AbortController() : undefined;
    this.update({ interruption: "" });
    if (!this.#watching) return;
    watchChanges(this.context, {
      resource: this.filter.resource,
      signal: this.#watching.signal,
      refresh: () => {
        this.interruption = "";
        return this.reload();
      },
      interrupted: (failure) => this.update({ interruption: t("{0} The live view tries again.", failure.message) }),
    }).catch((failure) => {
      this.#setLive(false);
      toast(failure.message, "error");
    });
  }

  /** The entries are loaded again, because those on the screen still hold the erased values. */
  async #erase(resource, key) {
    if (!(await eraseRecord(resource, key, { deleted: true })) || !this.isConnected) return;
    /** @type {HTMLElement} */ (this.closest("main")).focus();
    await this.reload();
  }
}

/** @returns {Record<string, string>} */
function filterInAddress() {
  const { values } = address();
  const given = Object.keys(FILTER_LABELS).filter((name) => values[name]);
  return Object.fromEntries(given.map((name) => [name, [values[name]].flat()[0]]));
}

customElements.define("fc-audit", AuditPage);
