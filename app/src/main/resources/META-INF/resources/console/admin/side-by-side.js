import { t } from "../core/language.js";
import { html, live } from "../core/lit.js";
import { valueText } from "../parts/changes.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Field, Resource } from "../core/catalog.js" */

/**
 * A table of the two records of a merge, whose column heads choose the one that stays. Once `merged` is known, the
 * table marks the values that the staying record gains and strikes out those that are lost.
 * @param {Resource} resource
 * @param {ApiRecord[]} pair
 * @param {{ staying: number, merged?: ApiRecord, choose: (place: number) => void }} merge
 */
export function sideBySide(resource, pair, { staying, merged, choose }) {
  const fields = resource.fields.filter(
    ({ name }) => name !== resource.key && pair.some((record) => (record[name] ?? false) !== false),
  );
  const cell = (field, record, place) => {
    if (!merged || same(field, record, merged)) return text(field, record);
    if (place === staying) return html`<ins>${text(field, merged)}</ins>`;
    return record[field.name] == null ? text(field, record) : html`<del>${text(field, record)}</del>`;
  };
  return html`<table class="side-by-side">
    <thead>
      <tr>
        <th scope="col">${t("Field")}</th>
        ${pair.map(
          (record, place) =>
            html`<th scope="col">
              <label class="inline">
                <input type="radio" name="staying" .checked=${live(place === staying)} @change=${() => choose(place)} />
                ${t("Keep {0}", record[resource.key])}
              </label>
            </th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${fields.map(
        (field) =>
          html`<tr>
            <th scope="row">${field.label}</th>
            ${pair.map(
              (record, place) =>
                html`<td class=${place === staying ? "staying" : ""}>${cell(field, record, place)}</td>`,
            )}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

/**
 * Lists the fields that a merge changes in the record that stays.
 * @param {Resource} resource
 * @param {ApiRecord} staying
 * @param {ApiRecord} merged
 */
export function filledFields(resource, staying, merged) {
  return resource.fields.filter((field) => !field.computed && !same(field, staying, merged));
}

/** @param {Field} field */
function same({ name }, one, other) {
  return JSON.stringify(one[name] ?? null) === JSON.stringify(other[name] ?? null);
}

/** @param {Field} field */
function text(field, record) {
  return record[field.name] == null ? "–" : valueText(field, record[field.name]);
}
