import { Write } from "../core/write.js";
import { copyOf, rejectedRows, runImport } from "./transfer.js";

/** @import { ImportJob, ImportReport } from "./transfer.js" */

/** An import that the user has asked to store. If its answer is lost, it is sent again as it was. */
export class Submission {
  /**
   * This file holds the rows that the import leaves out.
   * @type {Blob | null}
   */
  skipped = null;
  /** @type {Write<ImportReport> | undefined} */
  #write;
  #job;
  #progress;

  /**
   * @param {ImportJob} job
   * @param {(progress: object) => void} progress
   */
  constructor({ resource, files, options, report }, progress) {
    this.#job = { resource, files, options, report };
    this.#progress = progress;
  }

  get unanswered() {
    return this.#write?.unanswered ?? false;
  }

  /**
   * Resolves to the import's report. If an update would no longer do what the user was shown, nothing is stored, and
   * the report is that of a new dry run, which counts as shown from then on.
   * @returns {Promise<{ report: ImportReport, outdated?: boolean }>}
   */
  async send() {
    const progress = this.#progress;
    const { resource, options, report: shown } = this.#job;
    if (!this.#write) this.#job.files = await copyOf(this.#job.files);
    const job = { resource, options, files: this.#job.files };
    if (options.mode === "upsert") {
      const report = await runImport(job, { dryRun: true, progress });
      // A first try that was stored leaves nothing to do, and the repeat then only fetches its report.
      const done = this.unanswered && !report.created && !report.updated;
      if (!done && effectOf(report) !== effectOf(shown)) {
        this.#job.report = report;
        return { report, outdated: true };
      }
    }
    // Afterwards the stored rows would count as rejected too.
    if (shown.rejected > 0) this.skipped ??= await rejectedRows(job);
    this.#write ??= new Write((key) => runImport(job, { key, progress }));
    return { report: await this.#write.send() };
  }
}

/** @param {ImportReport} report */
function effectOf({ created, updated, rejected, changes }) {
  return JSON.stringify([created, updated, rejected, changes]);
}
