import { get, request } from "../core/api.js";
import { capitalized, count } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { address } from "../core/router.js";
import { View } from "../core/view.js";
import { conflictNotice } from "../form/conflicts.js";
import { inputIdOf, labelled, remarks } from "../form/controls.js";
import { Draft } from "../form/draft.js";
import { linesEditor, moveOn } from "../form/lines.js";
import { formValue } from "../form/wire.js";
import { icon } from "../parts/icons.js";
import { reporting, toast } from "../parts/toast.js";
import { badge, heading, shown } from "../parts/values.js";
import "./history.js";
import { recordActions } from "./record-actions.js";
import { refinementsOf } from "./refinements.js";

/** @import { Field, LifeCycle, Resource } from "../core/catalog.js" */
/** @import { ControlProps } from "../form/controls.js" */
/** @import { StoredDraft } from "../form/draft.js" */
/** @import { StoredRecordPage } from "./record-actions.js" */
/** @import { Refinements } from "./refinements.js" */

/** The form of any resource, for a new record or for the one with `recordKey`. */
class RecordPage extends View {
  /** @type {Resource} */
  resource;
  /** @type {string | undefined} */
  recordKey;
  /** @type {Draft} */
  draft;
  /** @type {Refinements} */
  extras;
  busy = false;

  get unsaved() {
    return this.draft?.edited.length > 0;
  }

  /** The address may start a new record with values, or name the `field` that a finding is about. */
  async load() {
    const { resource, recordKey } = this;
    const { field: pointer, ...given } = address().values;
    const extras = refinementsOf(resource);
    const draft = new Draft(resource, () => this.update(), extras.follow);
    if (recordKey) await draft.adopt(await request("GET", resource.pathOf(recordKey)));
    else
      draft.fields
        .filter((field) => field.refersTo && typeof given[field.name] === "string")
        .forEach((field) => draft.set(`/${field.name}`, given[field.name]));
    if (recordKey && pointer) {
      draft.violations = (
        await get(`/api/${resource.context}/findings`, { resource: resource.name, key: recordKey, limit: 1000 })
      ).items;
      draft.reveal(draft.violations.map((finding) => finding.pointer));
      requestAnimationFrame(() => document.getElementById(inputIdOf(pointer))?.focus());
    }
    return { draft, extras };
  }

  template() {
    const { resource, draft, extras } = this;
    const { stored } = draft;
    const key = stored?.[resource.key];
    const name = stored && !extras.fields && resource.nameOf(stored);
    const panel = extras.panel?.(draft);
    return html`${heading(
        stored ? name || `${capitalized(resource.singular)} ${key}` : t("New {0}", resource.singular),
        {
          above: html`<a href=${resource.page}>${resource.title}</a>`,
          beside: stored?.status ? badge(stored.status) : nothing,
          actions: stored ? recordActions(/** @type {StoredRecordPage} */ (this)) : nothing,
        },
      )}
      <div class="record">
        <form
          novalidate
          @submit=${(event) => this.#save(event)}
          @keydown=${(event) => event.key === "Enter" && this.#enter(event)}
        >
          ${draft.correcting
            ? html`<p class="notice warning">
                ${t(
                  "You are correcting this record. Its status is no obstacle, and the audit trail will show the correction.",
                )}
              </p>`
            : nothing}
          ${conflictNotice(draft)}
          ${extras.fields ? extras.fields(draft, (field, extra) => this.#field(field, extra)) : this.#fields()}
          ${draft.locked ? nothing : this.#saveBar()}
        </form>
        ${panel || stored
          ? html`<aside aria-label=${t("About this record")}>
              ${panel || nothing}
              ${stored
                ? html`<section class="card">
                    <h2>${t("History")}</h2>
                    ${keyed(
                      draft.etag,
                      html`<fc-history
                        .context=${resource.context}
                        .filter=${{ resource: resource.name, key }}
                      ></fc-history>`,
                    )}
                  </section>`
                : nothing}
            </aside>`
          : nothing}
      </div>
      ${stored && extras.print ? extras.print(/** @type {StoredDraft} */ (draft)) : nothing}`;
  }

  #fields() {
    const { resource, draft, extras } = this;
    const statusIsFixed = draft.stored && !draft.correcting;
    const computed = resource.fields.filter((field) => field.computed);
    return html`<section class="card">
        <h2>${t("Details")}</h2>
        <div class="fields">
          ${draft.fields
            .filter((field) => !field.lines && !(statusIsFixed && this.#isStatus(field)))
            .map((field) => this.#field(field))}
          ${draft.stored && !extras.pricing
            ? computed.map(
                (field) =>
                  html`<dl class="field">
                    <dt>${field.label}</dt>
                    <dd>${shown(field, /** @type {StoredDraft} */ (draft).stored[field.name])}</dd>
                  </dl>`,
              )
            : nothing}
        </div>
        <div aria-live="polite">
          ${["", ...computed.map((field) => `/${field.name}`), ...(statusIsFixed ? ["/status"] : [])].map((pointer) =>
            remarks(draft.violationsAt(pointer)),
          )}
        </div>
      </section>
      ${draft.fields.filter((field) => field.lines).map((field) => linesEditor(draft, field, extras.pricing?.(draft)))}`;
  }

  /**
   * @param {Field} field
   * @param {Partial<ControlProps>} [extra]
   */
  #field(field, extra) {
    const { resource, draft } = this;
    if (this.#isStatus(field))
      return labelled(
        draft,
        draft.correcting ? field : { ...field, choices: /** @type {LifeCycle} */ (resource.lifeCycle).initial },
        "/status",
        { blank: false },
      );
    const locked = draft.locked || Boolean(draft.stored && field.name === resource.key);
    return labelled(draft, field, `/${field.name}`, {
      locked,
      placeholder:
        this.extras.placeholders?.[field.name] ?? (field.kind === "flag" ? null : formValue(field, field.fallback)),
      ...extra,
    });
  }

  #isStatus(field) {
    return this.resource.lifeCycle && field.name === "status";
  }

  #saveBar() {
    const { verdict, violations, warnings, stored } = this.draft;
    const errors = violations.filter((violation) => violation.severity === "error");
    const texts = {
      checking: t("Checking…"),
      valid:
        warnings.length > 0
          ? html`${icon("warning")}${t("Ready to save, with {0}", count(warnings.length, "warning"))}`
          : html`${icon("check")}${t("Ready to save")}`,
      invalid: errors.every((error) => error.code === "required")
        ? t("{0} to fill in", count(errors.length, "field"))
        : t("{0} to correct", count(errors.length, "field")),
      unchecked: t("Could not be checked just now"),
    };
    return html`<div class="save-bar">
      <p class="verdict ${verdict} ${warnings.length > 0 ? "warned" : ""}" aria-live="polite">${texts[verdict]}</p>
      <a class="button" href=${this.resource.page}>${t("Close")}</a>
      <button class="primary" type="submit">
        ${stored ? t("Save changes") : t("Create {0}", this.resource.singular)}
      </button>
    </div>`;
  }

  /** An Enter that ends the composing of Chinese text belongs to the input method. */
  #enter(event) {
    if (event.isComposing) return;
    if (event.ctrlKey || event.metaKey) this.#save(event);
    else if (this.draft.fields.some((field) => field.lines)) moveOn(event);
  }

  #save(event) {
    event.preventDefault();
    return this.working(async () => {
      if (await this.draft.save()) {
        const key = /** @type {StoredDraft} */ (this.draft).stored[this.resource.key];
        history.replaceState(null, "", this.resource.pageOf(key));
        toast(t("{0} {1} saved.", capitalized(this.resource.singular), key));
      } else {
        requestAnimationFrame(() => {
          this.querySelector(".remark")?.scrollIntoView({ block: "nearest" });
          /** @type {HTMLElement | null} */ (this.querySelector('[aria-invalid="true"]'))?.focus();
        });
      }
    });
  }

  /** @param {() => unknown} action */
  async working(action) {
    if (this.busy) return;
    this.busy = true;
    await reporting(action);
    this.update({ busy: false });
  }
}

customElements.define("fc-record", RecordPage);
