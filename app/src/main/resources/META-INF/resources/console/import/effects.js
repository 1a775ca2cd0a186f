import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { lineText, valueText } from "../parts/changes.js";

/** @import { Field } from "../core/catalog.js" */
/** @import { ImportJob } from "./transfer.js" */

/**
 * What an import does to one field of the stored records.
 * @typedef {object} FieldChange
 * @property {string} field
 * @property {number} changed This counts the records in which the field changes, also those in which it is cleared.
 * @property {number} cleared
 * @property {number} [removed] This counts the stored lines that go.
 * @property {{ key: string, before: any, after: any }[]} examples
 */

/** An example in the report has at most this many lines on each side. */
const MOST_LINES = 5;

/**
 * Whether an import clears a stored value or removes a stored line.
 * @param {ImportJob} job
 */
export const erases = ({ report }) => report.changes?.some(isLoss) ?? false;

/**
 * What an import does to the stored records, and which of the file's columns it leaves out.
 * @param {ImportJob} job
 */
export function effects({ report, resource, stored }) {
  /** @type {FieldChange[]} */
  const changes = (report.changes ?? []).toSorted((a, b) => Number(isLoss(b)) - Number(isLoss(a)));
  const fieldOf = (change) => resource.fields.find((field) => field.name === change.field);
  return html`${changes.length > 0
    ? html`<section class="effects">
        <h3>${stored ? t("What changed in stored records") : t("What will change in stored records")}</h3>
        ${changes.map((change) => fieldChange(change, fieldOf(change), words(resource.key)))}
      </section>`
    : nothing}
  ${report.ignoredColumns?.length > 0
    ? html`<section class="effects left-out">
        <h3>${t("Columns that are left out")}</h3>
        <ul class="chips">
          ${report.ignoredColumns.map((name) => html`<li><b>${name}</b></li>`)}
        </ul>
      </section>`
    : nothing}`;
}

/** @param {FieldChange} change */
function isLoss({ cleared, removed = 0 }) {
  return cleared + removed > 0;
}

/**
 * @param {FieldChange} change
 * @param {Field | undefined} field
 * @param {string} keyLabel
 */
function fieldChange(change, field, keyLabel) {
  const { changed, cleared, removed, examples } = change;
  return html`<div class="field-change ${isLoss(change) ? "loss" : ""}">
    <h4>
      ${words(change.field)} <span class="muted">· ${count(changed, "record")}</span>
      ${cleared ? loss(t("Cleared: {0}", round(cleared))) : nothing}
      ${removed ? loss(t("Lines removed: {0}", round(removed))) : nothing}
    </h4>
    <table>
      <thead>
        <tr>
          <th scope="col">${keyLabel}</th>
          <th scope="col">${t("Before")}</th>
          <th scope="col">${t("After")}</th>
        </tr>
      </thead>
      <tbody>
        ${examples.map(
          ({ key, before, after }) =>
            html`<tr>
              <th scope="row">${key}</th>
              ${field?.lines
                ? lineCells(field, before ?? [], after ?? [])
                : html`<td data-label=${t("Before")}>${valueText(field, before)}</td>
                    <td data-label=${t("After")}>${after == null ? loss(t("Cleared")) : valueText(field, after)}</td>`}
            </tr>`,
        )}
      </tbody>
    </table>
    ${changed > examples.length
      ? html`<p class="muted">${t("Further records: {0}", round(changed - examples.length))}</p>`
      : nothing}
  </div>`;
}

/** A stored line is marked as removed if no new line has its first field, such as its product. */
function lineCells(field, before, after) {
  const subject = field.lines[0].name;
  const goes = (line) => after.length < MOST_LINES && !after.some((other) => other[subject] === line[subject]);
  return html`<td data-label=${t("Before")}>
      ${before.map((line) =>
        goes(line)
          ? html`<p><del>${lineText(field, line)}</del> ${loss(t("Line removed"))}</p>`
          : html`<p>${lineText(field, line)}</p>`,
      )}
    </td>
    <td data-label=${t("After")}>${after.map((line) => html`<p>${lineText(field, line)}</p>`)}</td>`;
}

function loss(text) {
  return html`<span class="badge" data-value="error">${text}</span>`;
}
