import { get } from "../core/api.js";
import { resourceAt } from "../core/catalog.js";
import { round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { findRecord } from "../core/records.js";
import { session } from "../core/session.js";
import { Action } from "../form/action-dialog.js";
import { control } from "../form/controls.js";
import { toast } from "../parts/toast.js";
import { previewAndSend } from "./preview-dialog.js";
import { filledFields, sideBySide } from "./side-by-side.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Resource } from "../core/catalog.js" */

/** @param {Resource} resource */
export function mayMerge(resource) {
  return Boolean(resource.mergeable) && session.administers(resource.context);
}

/**
 * Shows two records side by side, and merges them if the user agrees. Resolves to the key of the record that stays,
 * or to undefined if nothing was merged.
 * @param {Resource} resource
 * @param {string} key This record stays unless the user chooses the other.
 * @param {string} [otherKey] Without this key, the user searches for the other record.
 * @returns {Promise<string | undefined>}
 */
export async function mergeRecords(resource, key, otherKey) {
  const answer = await previewAndSend(new MergeProposal(resource, key, otherKey));
  if (answer) toast(t("The records are merged into {0}.", answer[resource.key]));
  return answer?.[resource.key];
}

/** The choices of a merge, which are the other record and the one that stays, and the request that they make. */
class MergeProposal {
  label = t("Yes, merge");
  refusal = t("These records cannot be merged this way:");
  #resource;
  #key;
  #otherKey;
  #searchable;
  /**
   * Both records, once the other is found.
   * @type {ApiRecord[] | undefined}
   */
  #pair;
  /** This is the place in the pair of the record that stays. */
  #staying = 0;

  /**
   * @param {Resource} resource
   * @param {string} key
   * @param {string} [otherKey]
   */
  constructor(resource, key, otherKey) {
    this.#resource = resource;
    this.#key = key;
    this.#otherKey = otherKey ?? "";
    this.#searchable = !otherKey;
    this.question = otherKey ? t("Merge {0} and {1}?", key, otherKey) : t("Merge {0} with another record?", key);
  }

  async prepare() {
    const resource = this.#resource;
    const wanted = this.#otherKey;
    if (!wanted.trim()) return undefined;
    // Text that is typed into the search need not be a key, but a given record that is gone is worth an error.
    const [first, other] = await Promise.all([
      get(resource.pathOf(this.#key)),
      this.#searchable ? findRecord(resource, wanted) : get(resource.pathOf(wanted)),
    ]);
    if (wanted !== this.#otherKey || !other || other[resource.key] === first[resource.key]) return undefined;
    this.#pair = [first, other];
    const [into, from] = this.#keys;
    return new Action({ method: "POST", path: `${resource.pathOf(from)}/merge`, payload: { into } });
  }

  /**
   * @param {() => void} changed
   * @param {ApiRecord} [dryRun]
   */
  choices(changed, dryRun) {
    const choose = (place) => {
      this.#staying = place;
      changed();
    };
    return html`${this.#searchable ? this.#search(changed) : nothing}
    ${this.#pair
      ? sideBySide(this.#resource, this.#pair, { staying: this.#staying, merged: dryRun?.record, choose })
      : this.#searchable
        ? html`<p class="muted room-for-options">${t("Choose another record to see both side by side.")}</p>`
        : nothing}`;
  }

  /** @param {ApiRecord} dryRun */
  outcome({ record, moved }) {
    const resource = this.#resource;
    const [into, from] = this.#keys;
    const filled = filledFields(resource, /** @type {ApiRecord[]} */ (this.#pair)[this.#staying], record);
    const titleOf = (name) => resourceAt(`/api/${resource.context}/${name}`)?.title ?? words(name);
    return html`<ul class="consequences">
      <li>${t("{0} stays, and {1} is deleted.", into, from)}</li>
      <li>
        ${filled.length > 0
          ? t("Filled in from {0}: {1}", from, filled.map((field) => field.label).join(", "))
          : t("No field is filled in.")}
      </li>
      ${Object.entries(moved).map(
        ([name, number]) => html`<li>${t("{0} that move to {1}: {2}", titleOf(name), into, round(number))}</li>`,
      )}
    </ul>`;
  }

  /** The key of the record that stays comes first, and that of the record that is deleted second. */
  get #keys() {
    const keys = /** @type {ApiRecord[]} */ (this.#pair).map((record) => record[this.#resource.key]);
    return this.#staying === 0 ? keys : keys.toReversed();
  }

  #search(changed) {
    const change = (text) => {
      this.#otherKey = text;
      this.#pair = undefined;
      changed();
    };
    const name = this.#pair && this.#resource.nameOf(this.#pair[1]);
    return html`<div class="field">
      <label for="merge-other">${t("The other record")}</label>
      ${control({ refersTo: this.#resource.route }, { inputId: "merge-other", value: this.#otherKey, name, change })}
    </div>`;
  }
}
