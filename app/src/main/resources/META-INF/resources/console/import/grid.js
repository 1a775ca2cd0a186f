import { t } from "../core/language.js";
import { html, live, nothing } from "../core/lit.js";
import { remarks } from "../form/controls.js";
import { violationsOf } from "../form/wording.js";
import { targetsOf } from "./targets.js";

/** @import { Choices } from "./choices.js" */
/** @import { ImportJob } from "./transfer.js" */

/** A cell's text is cut off beyond this, and editing that would lose the rest. */
const LONGEST_SHOWN = 200;

/**
 * One part's rows as a spreadsheet would show them, with the field of each column above and the bad cells marked.
 * @param {ImportJob} job
 * @param {string} name
 * @param {{ row: number, cells: string[] }[]} rows
 * @param {{ choose: (choices: Choices) => void, edit: (address: string | null) => void }} actions
 */
export function grid(job, name, rows, actions) {
  const { columns } = job.report.parts[name];
  const violations = Map.groupBy(
    violationsOf(job.report).filter((violation) => violation.part === name && !aboutTheFile(violation)),
    (violation) => violation.row,
  );
  return html`<div
      class="scroll sheet"
      tabindex="0"
      role="region"
      aria-label=${t("Rows of {0}", job.files[name]?.name ?? name)}
    >
      <table>
        <thead>
          <tr>
            <th scope="col">${t("Row")}</th>
            ${columns.map((column) => head(job, column, columns, actions.choose))}
          </tr>
        </thead>
        <tbody>
          ${rows.map(({ row, cells }) => {
            const inRow = violations.get(row) ?? [];
            const loose = inRow.filter((violation) => !columns.some((column) => column.name === violation.column));
            return html`<tr>
                <th scope="row" rowspan=${loose.length > 0 ? 2 : 1}>${row}</th>
                ${columns.map((column, index) => {
                  const here = inRow.filter((violation) => violation.column === column.name);
                  return html`<td class=${here[0]?.severity ?? (column.field ? "" : "muted")}>
                    ${cell(
                      job,
                      `${name}!${column.letter}${row}`,
                      t("Edit {0} in row {1}: {2}", column.name, row, cells[index]),
                      cells[index],
                      actions,
                    )}${remarks(here)}
                  </td>`;
                })}
              </tr>
              ${loose.length > 0
                ? html`<tr>
                    <td colspan=${columns.length} class=${loose[0].severity}>${remarks(loose)}</td>
                  </tr>`
                : nothing}`;
          })}
        </tbody>
      </table>
    </div>
    ${rows.length === 0 ? html`<p class="muted">${t("This part has no rows.")}</p>` : nothing}`;
}

export function aboutTheFile(violation) {
  return !violation.row || violation.code === "missing_column" || Boolean(violation.parameter);
}

/** The rows with an error first. */
export function rowsOf(name, report) {
  const bad = new Set(report.errors?.filter((error) => error.part === name).map((error) => error.row));
  const { preview, flagged } = report.parts[name];
  return [...preview, ...flagged].sort((a, b) => Number(bad.has(b.row)) - Number(bad.has(a.row)) || a.row - b.row);
}

function head({ choices, resource }, column, columns, choose) {
  const current = [column.field, choices.entry("match", column.field)].filter(Boolean).join(":");
  const inTemplate = choices.entries("set").some(([, template]) => template.includes(`{${column.name}}`));
  return html`<th scope="col">
    <span>${column.name}</span>
    <select
      aria-label=${t("Field for {0}", column.name)}
      class=${column.field ? "" : "ignored"}
      @change=${(event) => choose(choices.mapping(column.name, event.target.value, columns))}
    >
      <option value="" .selected=${live(!current)}>${inTemplate ? t("In a template") : t("Ignore")}</option>
      ${targetsOf(resource).map(
        ({ value, label }) => html`<option value=${value} .selected=${live(value === current)}>${label}</option>`,
      )}
    </select>
  </th>`;
}

function cell(job, address, label, text, { choose, edit }) {
  if (text.length > LONGEST_SHOWN || text.includes("\n")) return text;
  if (job.editing !== address)
    return html`<button class="cell" aria-label=${label} @click=${() => edit(address)}>${text}</button>`;
  const finish = ({ target: box }) => {
    if (job.editing !== address) return;
    edit(null);
    if (box.value !== text) choose(job.choices.with("cell", address, box.value));
  };
  return html`<input
    class="editing"
    aria-label=${label}
    .value=${text}
    @blur=${finish}
    @keydown=${(event) => (event.key === "Enter" ? finish(event) : event.key === "Escape" && edit(null))}
  />`;
}
