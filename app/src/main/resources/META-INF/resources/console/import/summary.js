import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { remarks } from "../form/controls.js";
import { icon } from "../parts/icons.js";
import { aboutTheFile } from "./grid.js";

/**
 * The verdict on a dry run or an import, and what can be done next.
 * @param actions `{store(), downloadRejected(), settle(error, meant)}`
 */
export function summary({ report, resource, stored, skipped }, actions) {
  const good = (report.records ?? 0) - (report.rejected ?? 0);
  const figures = stored
    ? { Created: report.created, Updated: report.updated, Unchanged: report.unchanged, Skipped: report.rejected }
    : { Records: report.records, Valid: good, Rejected: report.rejected, Warnings: report.warningCount };
  const title = stored ? t("Imported") : report.status ? t("Not ready to import") : t("Ready to import");
  return html`<section class="card summary ${report.status ? "bad" : "good"}">
    <div class="card-head">
      <h2>${icon(report.status ? "error" : "check")}${title}</h2>
      <div class="actions">
        ${report.rejected > 0 && (skipped || !stored)
          ? html`<button @click=${actions.downloadRejected}>${icon("export")}${t("Download rejected rows")}</button>`
          : nothing}
        ${stored
          ? html`<a class="button primary" href=${resource.page}>${t("Open {0}", resource.plural)}</a>`
          : html`<button class="primary" ?disabled=${Boolean(report.status) || good === 0} @click=${actions.store}>
              ${t("Import {0}", count(good, "record"))}
            </button>`}
      </div>
    </div>
    ${report.records
      ? html`<dl class="tally">
          ${Object.entries(figures).map(
            ([label, number]) =>
              html`<div>
                <dt>${t(label)}</dt>
                <dd>${round(number ?? 0)}</dd>
              </div>`,
          )}
        </dl>`
      : nothing}
    ${(report.errors ?? [])
      .filter(aboutTheFile)
      .map((error) =>
        remarks([{ ...inConsoleWords(error), severity: "error" }], (meant) => actions.settle(error, meant)),
      )}
  </section>`;
}

/** The service's own advice is about its `map` option, which here is the list above each column. */
function inConsoleWords(error) {
  return error.code === "missing_column" && error.field
    ? {
        ...error,
        detail: t("No column is chosen for “{0}”. Choose one in the grid below.", words(error.field)),
        params: {},
      }
    : error;
}
