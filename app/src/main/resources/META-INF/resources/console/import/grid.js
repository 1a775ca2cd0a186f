import { t } from "../core/language.js";
import { html, live, nothing } from "../core/lit.js";
import { remarks } from "../form/controls.js";

/**
 * One part's rows as a spreadsheet would show them, with the field of each column above and the bad cells marked.
 * @param rows `[{row, cells}]`
 */
export function grid({ name, columns, rows, report, fields, remap }) {
  const violations = Map.groupBy(
    [
      ...(report.errors ?? []).map((error) => ({ ...error, severity: "error" })),
      ...(report.warnings ?? []).map((warning) => ({ ...warning, severity: "warning" })),
    ].filter((violation) => violation.part === name),
    (violation) => violation.row,
  );
  return html`<div class="scroll sheet" tabindex="0" role="region" aria-label=${t("Rows of {0}", name)}>
      <table>
        <thead>
          <tr>
            <th scope="col">${t("Row")}</th>
            ${columns.map(
              (column) =>
                html`<th scope="col">
                  <span>${column.name}</span>
                  <select
                    aria-label=${t("Field for {0}", column.name)}
                    class=${column.field ? "" : "ignored"}
                    @change=${(event) => remap(column.name, event.target.value)}
                  >
                    <option value="" .selected=${live(!column.field)}>${t("Ignore")}</option>
                    ${fields.map(
                      (field) =>
                        html`<option value=${field.name} .selected=${live(field.name === column.field)}>
                          ${field.label}${field.required ? " *" : ""}
                        </option>`,
                    )}
                  </select>
                </th>`,
            )}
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
                    ${cells[index]}${remarks(here.map(hinted))}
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

export function aboutTheFile(error) {
  return !error.row || error.code === "missing_column" || Boolean(error.parameter);
}

function hinted(violation) {
  return violation.suggestions?.length
    ? { ...violation, detail: `${violation.detail} ${t("Did you mean {0}?", violation.suggestions.join(" / "))}` }
    : violation;
}

/** The rows with an error, from the table of rejected rows, then the rest of the preview. */
export function rowsOf(name, part, report, [header = [], ...rejected]) {
  const rows = new Map(part.preview.map((row) => [row.row, row.cells]));
  if (name === "file") {
    rejected.forEach((cells) => {
      const row = Number(cells[header.indexOf("importRow")]);
      if (row && !rows.has(row))
        rows.set(
          row,
          part.columns.map((column) => cells[header.indexOf(column.name)]),
        );
    });
  }
  for (const error of (report.errors ?? []).filter((one) => one.part === name && !aboutTheFile(one)).slice(0, 200)) {
    if (!rows.has(error.row))
      rows.set(
        error.row,
        part.columns.map((column) => (column.name === error.column ? error.params?.value : "…")),
      );
  }
  const bad = new Set(report.errors?.filter((error) => error.part === name).map((error) => error.row));
  return [...rows]
    .map(([row, cells]) => ({ row, cells }))
    .sort((a, b) => bad.has(b.row) - bad.has(a.row) || a.row - b.row);
}
