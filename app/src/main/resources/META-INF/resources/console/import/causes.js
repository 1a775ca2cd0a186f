import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { remarks } from "../form/controls.js";
import { violationsOf } from "../form/wording.js";
import { aboutTheFile } from "./grid.js";
import { NAME_ORDERS } from "./options.js";
import { fieldsOf } from "./targets.js";
import { templateForm, valueForm } from "./value-form.js";

/** @import { Field } from "../core/catalog.js" */
/** @import { Choices } from "./choices.js" */
/** @import { ImportJob } from "./transfer.js" */

const MOST_VALUES = 8;
const MOST_ROWS = 5;

/**
 * The report's errors and warnings by cause, each with what would mend all its cells at once.
 * @param {ImportJob} job
 * @param {(choices: Choices) => void} choose
 */
export function causes(job, choose) {
  const [ofFile, ofRows] = [true, false].map((wanted) =>
    violationsOf(job.report).filter((found) => aboutTheFile(found) === wanted),
  );
  const groups = Map.groupBy(ofRows, (found) => [found.severity, found.part, found.field, found.code].join());
  return html`${ofFile.map((found) => keyed(`${found.code} ${found.field}`, fileCause(job, found, choose)))}
  ${[...groups].map(([key, group]) => keyed(key, rowsCause(job, group, choose)))}`;
}

/**
 * @param {ImportJob} job
 * @param {any} found
 * @param {(choices: Choices) => void} choose
 */
function fileCause(job, found, choose) {
  const { choices, report, stored } = job;
  const missing = found.code === "missing_column" && found.severity === "error" && found.parameter === "map";
  const merge = found.parameter === "distinct";
  const doubtfulName = found.parameter === "nameOrder";
  const settle = missing
    ? (column) => choose(choices.mapping(column, found.field, report.parts[found.part].columns))
    : ["encoding", "sheet", "decimal", "dateOrder", "delimiter"].includes(found.parameter) &&
      ((value) => choose(choices.setting(found.parameter, value)));
  const detail = missing
    ? t(
        "No column is chosen for “{0}”. Choose one in the grid below, or give a value or a template.",
        words(found.field),
      )
    : merge
      ? t("Rows that repeat an earlier one: {0}.", round(found.params.count))
      : found.detail;
  return html`<div class="cause ${found.severity}">
    ${remarks([{ ...found, detail, params: detail === found.detail ? found.params : {} }], !stored && settle)}
    ${missing ? templateForm(job, found.field, choose) : nothing}
    ${doubtfulName && found.params?.rows
      ? html`<p class="muted">${count(found.params.count, "row")} · ${rowList(found.params.rows)}</p>`
      : nothing}
    ${doubtfulName && !stored
      ? Object.entries(NAME_ORDERS).map(([order, label]) =>
          mend(label, () => choose(choices.setting("nameOrder", order))),
        )
      : nothing}
    ${merge && !stored
      ? mend(t("Merge the rows of one key"), () => choose(choices.setting("distinct", true)))
      : nothing}
  </div>`;
}

/**
 * @param {ImportJob} job
 * @param {any[]} group
 * @param {(choices: Choices) => void} choose
 */
function rowsCause(job, group, choose) {
  const [first] = group;
  const field = fieldsOf(job.resource).find((one) => one.name === first.field);
  const values = [...Map.groupBy(group, (found) => found.value).values()].sort((a, b) => b.length - a.length);
  const cells = first.params?.rows ? first.params.count : group.length;
  return html`<div class="cause ${first.severity}">
    <h3>
      ${first.column ?? (first.field ? words(first.field) : t("Row"))}
      <span class="muted">· ${count(cells, "row")}</span>
    </h3>
    ${values.slice(0, MOST_VALUES).map((alike) => keyed(alike[0].value, valueCause(job, field, alike, choose)))}
    ${values.length > MOST_VALUES
      ? html`<p class="muted">${t("Further values: {0}", round(values.length - MOST_VALUES))}</p>`
      : nothing}
    ${job.stored || !field ? nothing : wholeColumn(job, field, first, choose)}
  </div>`;
}

/**
 * @param {ImportJob} job
 * @param {Field | undefined} field
 * @param {any[]} alike
 * @param {(choices: Choices) => void} choose
 */
function valueCause({ choices, stored }, field, alike, choose) {
  const [found] = alike;
  const rows = found.params?.rows ?? alike.map((one) => one.row);
  const replace =
    !stored &&
    field &&
    found.value !== undefined &&
    ((meant) => choose(choices.with("replace", `${field.name}:${found.value}`, meant)));
  const label = t("Read {0} as", found.value);
  return html`<div class="value">
    ${remarks([found], replace, field)}
    ${replace && field.choices
      ? html`<label
          >${label}
          <select aria-label=${label} @change=${(event) => replace(event.target.value)}>
            <option value=""></option>
            ${field.choices.map((choice) => html`<option value=${choice}>${words(choice)}</option>`)}
          </select></label
        >`
      : nothing}
    <span class="muted">${rowList(rows)}</span>
  </div>`;
}

/**
 * @param {ImportJob} job
 * @param {Field} field
 * @param {any} found
 * @param {(choices: Choices) => void} choose
 */
function wholeColumn({ choices, resource }, field, found, choose) {
  if (found.params?.option === "round")
    return mend(t("Round {0}", field.label), () => choose(choices.rounding(field.name)));
  if (found.params?.option === "percent")
    return mend(t("Read the column as per cent"), () => choose(choices.with("percent", field.name, "")));
  if (found.code === "duplicate" && field.name === resource.key && !choices.values.distinct)
    return mend(t("Merge the rows of one key"), () => choose(choices.setting("distinct", true)));
  return ["required", "defaulted"].includes(found.code)
    ? valueForm({
        field: field.name,
        label: t("Value for the empty cells of {0}", field.label),
        accept: (value) => choose(choices.with("default", field.name, value)),
      })
    : nothing;
}

function rowList(rows) {
  return t("Rows: {0}", rows.slice(0, MOST_ROWS).join(", ")) + (rows.length > MOST_ROWS ? " …" : "");
}

function mend(label, action) {
  return html`<button type="button" class="suggestion" @click=${action}>${label}</button>`;
}
