import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { difference } from "../parts/changes.js";
import { shown } from "../parts/values.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Draft } from "./draft.js" */

/**
 * Tells what someone else changed while a draft was being edited.
 * @param {Draft} draft
 */
export function conflictNotice({ conflicts, stored, referenced, locked }) {
  if (conflicts.length === 0) return nothing;
  return html`<div class="notice warning" role="alert">
    <p>
      <b>${t("Someone else changed this record meanwhile.")}</b>
      ${locked
        ? t("It can no longer be edited. What you typed is still shown below, but is not stored.")
        : t("All that you typed is still here. Look it over and save again.")}
    </p>
    <ul>
      ${conflicts.map(
        ({ field, before, both }) =>
          html`<li class="change">
            ${field.label}${both && !locked ? ` (${t("your entry will replace this")})` : ""}:
            ${field.lines
              ? difference(field, before, /** @type {ApiRecord} */ (stored)[field.name])
              : shown(field, /** @type {ApiRecord} */ (stored)[field.name], referenced)}
          </li>`,
      )}
    </ul>
  </div>`;
}
