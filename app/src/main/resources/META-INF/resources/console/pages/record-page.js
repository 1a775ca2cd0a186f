import { request } from "../core/api.js";
import { count, words } from "../core/format.js";
import { html, keyed, nothing } from "../core/lit.js";
import { singleClick, View } from "../core/view.js";
import { conflictNotice } from "../form/conflicts.js";
import { labelled, remarks } from "../form/controls.js";
import { Draft } from "../form/draft.js";
import { linesEditor, moveOn } from "../form/lines.js";
import { confirmed } from "../parts/confirm.js";
import { icon } from "../parts/icons.js";
import { reporting, toast } from "../parts/toast.js";
import { badge, heading, shown } from "../parts/values.js";
import "./history.js";
import { refinementsOf } from "./refinements.js";

/** The form of any resource, for a new record or for the one with `recordKey`. */
class RecordPage extends View {
  busy = false;

  get unsaved() {
    return this.draft?.edited.length > 0;
  }

  async load() {
    const draft = new Draft(this.resource, () => this.update());
    if (this.recordKey) await draft.adopt(await request("GET", this.resource.pathOf(this.recordKey)));
    return { draft, extras: refinementsOf(this.resource) };
  }

  template() {
    const { resource, draft, extras } = this;
    const { stored } = draft;
    const key = stored?.[resource.key];
    const name = stored && !extras.fields && resource.nameOf(stored);
    const panel = extras.panel?.(draft);
    return html`${heading(stored ? name || `${words(resource.singular)} ${key}` : `New ${resource.singular}`, {
        above: html`<a href=${resource.page}>${resource.title}</a>`,
        beside: stored?.status ? badge(stored.status) : nothing,
        actions: stored && resource.writable() ? this.#actions() : nothing,
      })}
      <div class="record">
        <form
          novalidate
          @submit=${(event) => this.#save(event)}
          @keydown=${(event) => event.key === "Enter" && this.#enter(event)}
        >
          ${conflictNotice(draft)}
          ${extras.fields ? extras.fields(draft, (field, extra) => this.#field(field, extra)) : this.#fields()}
          ${draft.locked ? nothing : this.#saveBar()}
        </form>
        ${panel || stored
          ? html`<aside aria-label="About this record">
              ${panel || nothing}
              ${stored
                ? html`<section class="card">
                    <h2>History</h2>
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
      </div>`;
  }

  #fields() {
    const { resource, draft, extras } = this;
    const computed = resource.fields.filter((field) => field.computed);
    return html`<section class="card">
        <h2>Details</h2>
        <div class="fields">
          ${draft.fields
            .filter((field) => !field.lines && !(draft.stored && this.#isStatus(field)))
            .map((field) => this.#field(field))}
          ${draft.stored && !extras.pricing
            ? computed.map(
                (field) =>
                  html`<dl class="field">
                    <dt>${field.label}</dt>
                    <dd>${shown(field, draft.stored[field.name])}</dd>
                  </dl>`,
              )
            : nothing}
        </div>
        <div aria-live="polite">
          ${["", ...computed.map((field) => `/${field.name}`), ...(draft.stored ? ["/status"] : [])].map((pointer) =>
            remarks(draft.violationsAt(pointer)),
          )}
        </div>
      </section>
      ${draft.fields.filter((field) => field.lines).map((field) => linesEditor(draft, field, extras.pricing?.(draft)))}`;
  }

  #field(field, extra) {
    const { resource, draft } = this;
    if (this.#isStatus(field))
      return labelled(draft, { ...field, choices: resource.lifeCycle.initial }, "/status", { blank: false });
    const locked = draft.locked || Boolean(draft.stored && field.name === resource.key);
    return labelled(draft, field, `/${field.name}`, {
      locked,
      placeholder: this.extras.placeholders?.[field.name] ?? field.fallback,
      ...extra,
    });
  }

  #isStatus(field) {
    return this.resource.lifeCycle && field.name === "status";
  }

  #actions() {
    const { resource, draft } = this;
    const cycle = resource.lifeCycle;
    const steps = cycle?.steps.filter((step) => step.from.includes(draft.stored.status)) ?? [];
    const removal = this.extras.removal ?? "Delete";
    return html`${!cycle || cycle.deletable.includes(draft.stored.status)
      ? html`<button class="danger" @click=${() => this.#remove(removal)}>${removal}</button>`
      : nothing}
    ${steps
      .toReversed()
      .map(
        (step) =>
          html`<button
            class=${step === steps[0] && step.name !== "cancel" ? "primary" : ""}
            ?disabled=${this.unsaved}
            title=${this.unsaved ? "Save your changes first" : nothing}
            @click=${singleClick(() => this.#step(step))}
          >
            ${words(step.name)} ${resource.singular.split(" ").pop()}
          </button>`,
      )}`;
  }

  #saveBar() {
    const { verdict, violations, stored } = this.draft;
    const errors = violations.filter((violation) => violation.severity === "error");
    const texts = {
      checking: "Checking…",
      valid: html`${icon("check")}Ready to save`,
      invalid: `${count(errors.length, "field")} to ${errors.every((error) => error.code === "required") ? "fill in" : "correct"}`,
      unchecked: "Could not be checked just now",
    };
    return html`<div class="save-bar">
      <p class="verdict ${verdict}">${texts[verdict]}</p>
      <a class="button" href=${this.resource.page}>Close</a>
      <button class="primary" type="submit">${stored ? "Save changes" : `Create ${this.resource.singular}`}</button>
    </div>`;
  }

  #enter(event) {
    if (event.ctrlKey || event.metaKey) this.#save(event);
    else if (this.draft.fields.some((field) => field.lines)) moveOn(event);
  }

  #save(event) {
    event.preventDefault();
    return this.#working(async () => {
      if (await this.draft.save()) {
        const key = this.draft.stored[this.resource.key];
        history.replaceState(null, "", this.resource.pageOf(key));
        toast(`${words(this.resource.singular)} ${key} saved.`);
      } else {
        requestAnimationFrame(() => this.querySelector('[aria-invalid="true"]')?.focus());
      }
    });
  }

  async #step(step) {
    const { draft } = this;
    if (
      step.name === "cancel" &&
      !(await confirmed(`Cancel this ${this.resource.singular}? That cannot be undone.`, "Yes, cancel it"))
    )
      return;
    // The button is about to stand for the next step.
    this.closest("main").focus({ preventScroll: true });
    await this.#working(async () => {
      try {
        await draft.adopt(await request("POST", `${draft.path}/${step.name}`, { headers: { "If-Match": draft.etag } }));
        toast(`${words(this.resource.singular)} ${step.to.toLowerCase()}.`);
      } catch (failure) {
        await draft.refused(failure);
        throw failure;
      }
    });
  }

  async #remove(action) {
    if (!(await confirmed(`${action}: ${this.draft.stored[this.resource.key]}?`, action))) return;
    await this.#working(async () => {
      await request("DELETE", this.draft.path, { headers: { "If-Match": this.draft.etag } });
      this.draft.values = this.draft.base;
      toast("Done.");
      location.hash = this.resource.page;
    });
  }

  async #working(action) {
    if (this.busy) return;
    this.busy = true;
    await reporting(action);
    this.update({ busy: false });
  }
}

customElements.define("fc-record", RecordPage);
