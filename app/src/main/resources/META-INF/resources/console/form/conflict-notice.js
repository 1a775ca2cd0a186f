import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { singleClick } from "../core/view.js";
import { difference } from "../parts/changes.js";
import { shown } from "../parts/values.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Conflict } from "./conflict.js" */
/** @import { Draft } from "./draft.js" */

/**
 * Tells what someone else changed while a draft was being edited, and asks whose change stays where both made one.
 * @param {Draft} draft
 */
export function conflictNotice(draft) {
  if (draft.conflicts.length === 0) return nothing;
  return html`<div class="notice warning conflict" role="alert" tabindex="-1">
    <p>
      <b>${t("Someone else changed this record meanwhile.")}</b>
      ${draft.locked
        ? t("It can no longer be edited. What you typed is still shown below, but is not stored.")
        : draft.undecided
          ? t("You both changed the same thing. Choose which change stays, then save again.")
          : t("The form now has their changes and yours. Look it over and save again.")}
    </p>
    <ul>
      ${draft.conflicts.map((conflict) => item(draft, conflict))}
    </ul>
  </div>`;
}

/**
 * @param {Draft} draft
 * @param {Conflict} conflict
 */
function item(draft, conflict) {
  const { field, before } = conflict;
  const now = /** @type {ApiRecord} */ (draft.stored)[field.name];
  const replaced = conflict.both && !conflict.undecided && !field.lines;
  return html`<li class="change">
    ${field.label}${replaced ? ` (${t("your entry will replace this")})` : ""}:
    ${field.lines ? difference(field, before, now) : shown(field, now, draft.referenced)}
    ${conflict.undecided && !draft.locked ? question(draft, conflict) : nothing}
    ${draft.locked ? nothing : conflict.merged.doubled?.map((pair) => doubling(field, pair))}
  </li>`;
}

function doubling(field, pair) {
  return html`<div class="clash">
    <p><b>${t("You both replaced the same line, and both new lines are kept. Remove one if only one is meant.")}</b></p>
    ${sides(field, pair)}
  </div>`;
}

/**
 * @param {Conflict["field"]} field
 * @param {{ mine?: unknown, theirs?: unknown }} pair
 */
function sides(field, { mine, theirs }) {
  return html`<dl>
    <dt>${t("Theirs")}</dt>
    <dd>${entry(field, theirs)}</dd>
    <dt>${t("Yours")}</dt>
    <dd>${entry(field, mine)}</dd>
  </dl>`;
}

/**
 * @param {Draft} draft
 * @param {Conflict} conflict
 */
function question(draft, conflict) {
  const { field, merged } = conflict;
  const pointer = `/${field.name}`;
  const answer = (decide) => (event) => {
    // The button is about to go, and the keyboard would lose its place in the form.
    event.target.closest(".conflict").focus();
    decide();
    draft.changed();
  };
  const keepMine = answer(() => conflict.keepMine());
  const takeTheirs = answer(() => draft.set(pointer, conflict.takeTheirs(draft.valueAt(pointer))));
  /** @type {{ mine?: unknown, theirs?: unknown }[]} */
  const clashes = field.lines ? merged.clashes : [{ mine: draft.valueAt(pointer), theirs: merged.theirs }];
  return html`<div class="clash" role="group" aria-label=${field.label}>
    ${clashes.map((clash) => sides(field, clash))}
    <div class="actions">
      <button type="button" @click=${singleClick(takeTheirs)}>${t("Take theirs")}</button>
      <button type="button" @click=${singleClick(keepMine)}>${t("Keep mine")}</button>
    </div>
  </div>`;
}

/** Words what a form holds for a field, or for one of its lines. */
function entry(field, value) {
  if (!field.lines) return ["choice", "flag"].includes(field.kind) ? shown(field, value) : value || t("none");
  if (!value) return t("Line removed");
  return field.lines
    .filter((inner) => value[inner.name])
    .map((inner) => `${inner.label} ${value[inner.name]}`)
    .join(" · ");
}
