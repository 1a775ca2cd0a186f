import { json } from "../core/api.js";
import { debounced } from "../core/debounce.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { remarks } from "../form/controls.js";
import { violationsOf } from "../form/wording.js";
import { asked } from "../parts/confirm.js";
import { toast } from "../parts/toast.js";

/** @import { Violation } from "../core/api.js" */
/** @import { Action } from "../form/action-dialog.js" */

/** @typedef {Record<string, any>} Answer */

/**
 * A write that is shown as a dry run before the user decides on it.
 * @typedef {object} Proposal
 * @property {string} question
 * @property {string} label The button that sends the write has this text.
 * @property {() => Promise<Action | undefined>} prepare This gives the request, or nothing while a choice is missing.
 * @property {(dryRun: Answer) => unknown} outcome This draws what the write will do.
 * @property {string} refusal This sentence stands above the errors that refuse the write.
 * @property {(changed: () => void, dryRun?: Answer) => unknown} [choices] This draws the inputs that the request
 *   depends on. They call `changed` to have the dry run repeated.
 * @property {(violation: Violation) => unknown} [linkOf] This draws a link to the record that a violation is about.
 */

/** The content of the dialog: a proposal's choices, and its dry run's result or the reasons for its refusal. */
class Preview extends View {
  /** @type {Proposal} */
  proposal;
  /** @type {(held: boolean) => void} */
  holdBack;
  /** @type {Action | undefined} */
  action;
  /**
   * This is the answer of a dry run that has passed for the present choices.
   * @type {Answer | undefined}
   */
  dryRun;
  /** @type {Violation[]} */
  violations = [];
  /** This describes a failure that lists no errors, such as a lost answer. */
  failure = "";
  /** @type {"" | "checking" | "sending"} */
  activity = "";
  /**
   * This resolves to the answer of the last try to send the write, or to undefined if that has failed.
   * @type {Promise<Answer | undefined> | undefined}
   */
  sent;
  #turn = 0;
  #checkSoon = debounced(() => this.isConnected && this.#check(), 250);
  #close = () => this.closest("dialog")?.close();

  async load() {
    addEventListener("hashchange", this.#close);
    requestAnimationFrame(() => this.querySelector("input")?.focus());
    this.#check();
  }

  disconnectedCallback() {
    removeEventListener("hashchange", this.#close);
  }

  template() {
    const { proposal, dryRun, activity, failure } = this;
    const changed = () => {
      this.#forgetDryRun();
      this.#checkSoon();
    };
    const progress = { checking: t("Checking…"), sending: t("This is being carried out. It goes on if you leave.") };
    return html`${proposal.choices
        ? html`<fieldset ?disabled=${activity === "sending" || this.action?.unanswered}>
            ${proposal.choices(changed, dryRun)}
          </fieldset>`
        : nothing}
      <div class="outcome" aria-live="polite" tabindex="-1">
        ${dryRun ? proposal.outcome(dryRun) : nothing} ${this.#violations()}
        ${activity ? html`<p class="muted">${progress[activity]}</p>` : nothing}
        ${failure
          ? html`<div class="notice error">
              <p>${failure}</p>
              ${dryRun ? nothing : html`<button @click=${() => this.#checkAgain()}>${t("Try again")}</button>`}
            </div>`
          : nothing}
      </div>`;
  }

  #violations() {
    const { proposal, violations } = this;
    if (violations.length === 0) return nothing;
    return html`${this.dryRun ? nothing : html`<p><b>${proposal.refusal}</b></p>`}
      <ul class="violations">
        ${violations.map((one) => html`<li>${proposal.linkOf?.(one) ?? nothing}${remarks([one])}</li>`)}
      </ul>`;
  }

  /** Resolves to whether the write was stored. If it was not, the dialog shows why. */
  async send() {
    this.#focusOutcome();
    this.#show({ activity: "sending", failure: "" });
    this.sent = /** @type {Action} */ (this.action)
      .send()
      .then(json)
      .catch((failure) => {
        if (this.isConnected) this.#show(stateAfter(failure));
        else toast(failure.message, "error");
        return undefined;
      });
    return (await this.sent) !== undefined;
  }

  #checkAgain() {
    this.#focusOutcome();
    this.#check();
  }

  async #check() {
    const turn = this.#forgetDryRun();
    let state;
    try {
      const action = await this.proposal.prepare();
      const dryRun = await action?.dryRun();
      state = { action, dryRun, violations: violationsOf(dryRun ?? {}), activity: "" };
    } catch (failure) {
      state = stateAfter(failure);
    }
    if (turn === this.#turn) this.#show(state);
  }

  /** Returns the number of the next dry run. The answers of earlier ones no longer count. */
  #forgetDryRun() {
    this.#show({ action: undefined, dryRun: undefined, violations: [], failure: "", activity: "checking" });
    return ++this.#turn;
  }

  /** The button that was pressed is about to be disabled or removed, which would leave the keyboard without a focus. */
  #focusOutcome() {
    /** @type {HTMLElement} */ (this.querySelector(".outcome")).focus();
  }

  #show(state) {
    this.update(state);
    this.holdBack(!this.dryRun || this.activity !== "");
  }
}

customElements.define("fc-preview", Preview);

/** A refusal with errors takes the place of the dry run's result. After any other failure the user may try again. */
function stateAfter(failure) {
  return failure.problem?.errors?.length > 0
    ? { activity: "", dryRun: undefined, violations: violationsOf(failure.problem) }
    : { activity: "", failure: failure.message };
}

/**
 * Shows a proposal's dry run in a dialog, and sends the write once the user confirms it. Resolves to the write's
 * answer, even if the dialog was closed while it was under way, or to undefined if no write is known to be stored.
 * @param {Proposal} proposal
 * @returns {Promise<Answer | undefined>}
 */
export async function previewAndSend(proposal) {
  const preview = new Preview();
  await asked(proposal.question, proposal.label, {
    inside: (holdBack) => Object.assign(preview, { proposal, holdBack }),
    attempt: () => preview.send(),
  });
  return preview.sent;
}
