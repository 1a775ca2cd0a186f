import { count, round } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { session } from "../core/session.js";
import { singleClick } from "../core/view.js";
import { icon } from "../parts/icons.js";
import { causes } from "./causes.js";
import { effects, erases } from "./effects.js";

/** @import { Choices } from "./choices.js" */
/** @import { ImportJob } from "./transfer.js" */

/**
 * The verdict on a dry run or an import, and what can be done next.
 * @param {ImportJob} job
 * @param {{ store: () => void, undo: () => void, downloadRejected: () => void, choose: (choices: Choices) => void }} actions
 */
export function summary(job, actions) {
  const { report, resource, stored, skipped } = job;
  const listed = /** @type {number} */ (report.errors?.length);
  const good = (report.records ?? 0) - (report.rejected ?? 0);
  const figures = stored
    ? { Created: report.created, Updated: report.updated, Unchanged: report.unchanged, Skipped: report.rejected }
    : { Records: report.records, Valid: good, Rejected: report.rejected, Warnings: report.warningCount };
  const [look, symbol, title] = report.status
    ? ["bad", "error", t("Not ready to import")]
    : stored
      ? ["good", "check", t("Imported")]
      : erases(job)
        ? ["erasing", "warning", t("Ready to import, but it erases stored values")]
        : ["good", "check", t("Ready to import")];
  return html`<section class="card summary ${look}">
    <div class="card-head"><h2>${icon(symbol)}${title}</h2></div>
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
    ${causes(job, actions.choose)}
    ${report.errorCount > listed
      ? html`<p class="muted">
          ${t("These are the first {0} of {1} errors.", round(listed), round(report.errorCount))}
        </p>`
      : nothing}
    ${effects(job)}
    <div class="actions">
      ${report.rejected > 0 && (skipped || !stored)
        ? html`<button @click=${actions.downloadRejected}>${icon("export")}${t("Download rejected rows")}</button>`
        : nothing}
      ${stored && report.id && session.administers(resource.context)
        ? html`<button class="danger" @click=${singleClick(actions.undo)}>${t("Undo this import")}</button>`
        : nothing}
      ${stored
        ? html`<a class="button primary" href=${resource.page}>${t("Open {0}", resource.plural)}</a>`
        : html`<button
            class="primary"
            ?disabled=${Boolean(report.status) || good === 0}
            @click=${singleClick(actions.store)}
          >
            ${t("Import {0}", count(good, "record"))}
          </button>`}
    </div>
  </section>`;
}
