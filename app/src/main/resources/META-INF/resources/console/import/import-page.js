import { undoImport } from "../admin/undo.js";
import { download } from "../core/api.js";
import { contextTitle, readable } from "../core/catalog.js";
import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { address, remember } from "../core/router.js";
import { singleClick, View } from "../core/view.js";
import { icon } from "../parts/icons.js";
import { reporting } from "../parts/toast.js";
import { heading } from "../parts/values.js";
import { Choices } from "./choices.js";
import { fileDrop } from "./file-drop.js";
import { grid, rowsOf } from "./grid.js";
import { optionFields } from "./options.js";
import { pastImports } from "./past-imports.js";
import { recipe } from "./recipe.js";
import { Submission } from "./submission.js";
import { summary } from "./summary.js";
import { rejectedRows, runImport } from "./transfer.js";

/** @import { ImportReport } from "./transfer.js" */

/** Choose a file, see it dry-run after every change, then import it. */
class ImportPage extends View {
  /** @type {any} */
  report;
  /** @type {{ done?: number, total?: number } | null} */
  progress;
  /** @type {string} */
  failure;
  /**
   * This is true if the stored records changed between the dry run that was shown and the click on "Import".
   * @type {boolean}
   */
  outdated;
  /** @type {boolean} */
  storing;
  /** @type {boolean} */
  stored;
  /** @type {Blob | null} */
  skipped;
  /** @type {boolean} */
  recalled;
  /** @type {string} */
  picked;
  /** @type {string | null} */
  editing;
  targets = readable().filter((resource) => resource.writable());
  resource =
    this.targets.find((one) => `${one.context}/${one.name}` === address().values.resource) ??
    this.targets.find((one) => one.context === "sales") ??
    this.targets[0];
  /** @type {Record<string, File>} */
  files = {};
  choices = new Choices();

  /**
   * Of the chosen file, once it could be read.
   * @type {string | null}
   */
  #header = null;
  #turn = 0;
  /** @type {Submission | undefined} */
  #submission;

  get options() {
    return this.choices.options;
  }

  get unsaved() {
    return Boolean(this.files.file);
  }

  /** While this is true nothing can be changed, because another import of the same rows might store them twice. */
  get unanswered() {
    return !this.outdated && (this.#submission?.unanswered ?? false);
  }

  template() {
    const { resource, report, progress, unanswered } = this;
    const undone = (id) => this.#undone(id);
    return html`${heading(t("Import"), { above: t("CSV, Excel (.xlsx, .xls), OpenDocument (.ods) or JSON") })}
      <fieldset class="card" ?disabled=${this.storing || unanswered} aria-label=${t("File and options")}>
        <div class="drops">
          <div class="field">
            <label for="import-target">${t("Import into")}</label>
            <select id="import-target" @change=${(event) => this.#target(this.targets[event.target.selectedIndex])}>
              ${this.targets.map(
                (one) =>
                  html`<option .selected=${one === resource}>${contextTitle(one.context)}: ${one.title}</option>`,
              )}
            </select>
          </div>
          ${this.#drop("file", t("Drop a file here, or choose one"))}
          ${resource.fields.some((field) => field.lines)
            ? this.#drop("lines", t("The lines, if they are in a second file"))
            : nothing}
        </div>
        ${this.files.lines
          ? html`<button
              class="plain"
              @click=${() => this.#check({ files: this.#withoutLines(), choices: this.choices.setting("cell", []) })}
            >
              ${icon("remove")}${t("Do without {0}", this.files.lines.name)}
            </button>`
          : nothing}
        ${optionFields(this, (name, value) => this.#choose(this.choices.setting(name, value)))}
      </fieldset>
      ${progress
        ? html`<section class="card">
            <label for="import-progress"
              >${this.storing ? t("Importing") : t("Checking")}:
              ${progress.done ? count(progress.done, "row") : t("sending the file")}</label
            >
            <progress
              id="import-progress"
              max=${progress.total ?? nothing}
              value=${progress.total ? progress.done : nothing}
            ></progress>
          </section>`
        : nothing}
      <div aria-live="polite">
        ${this.#notice()}${report && !progress && !unanswered
          ? summary(this, {
              store: () => this.#store(),
              undo: async () => (await undoImport(resource.context, report.id, resource.plural)) && undone(report.id),
              downloadRejected: () => this.#downloadRejected(),
              choose: (choices) => this.#choose(choices),
            })
          : nothing}
      </div>
      ${this.stored || this.storing || unanswered || !this.files.file
        ? nothing
        : html`${Object.entries(report?.parts ?? {}).map(([name, part]) => this.#part(name, part))}
          ${recipe(this, {
            choose: (choices) => this.#choose(choices),
            startOver: () => this.#check({ choices: new Choices(), recalled: false }),
            pick: (picked) => this.update({ picked }),
          })}`}
      ${this.files.file ? nothing : keyed(report, pastImports(undone))}`;
  }

  #notice() {
    if (this.outdated)
      return html`<p class="notice warning">
        ${this.#submission?.unanswered
          ? t(
              "Your first try may have been stored, and stored records have changed since the preview. Look over what will change now. If the first try was stored, importing only shows its result.",
            )
          : t("Nothing was imported, because stored records have changed meanwhile. Look over what will change now.")}
      </p>`;
    if (!this.failure) return nothing;
    const retry = () => (this.unanswered ? this.#store() : this.#check({}));
    return html`<div class="notice error">
      <p>${this.failure}</p>
      <button @click=${singleClick(retry)}>${t("Try again")}</button>
    </div>`;
  }

  #drop(name, invitation) {
    const take = (file) => {
      const files = { ...this.files, [name]: file };
      if (name !== "file") return this.#check({ files, choices: this.choices.setting("cell", []) });
      if (this.files.file) this.#leaveFile();
      return this.#begin({ files });
    };
    return fileDrop({ name, file: this.files[name], invitation, take });
  }

  #part(name, part) {
    const detected = { ...(name === "file" && this.report.detected), ...part.detected };
    const rows = rowsOf(name, this.report);
    return html`<section class="card">
      <div class="card-head">
        <h2>${this.files[name]?.name}</h2>
        <ul class="chips" aria-label=${t("Detected")}>
          ${Object.entries(detected).map(
            ([what, value]) => html`<li>${words(what)} <b>${value === "\t" ? t("Tab") : String(value)}</b></li>`,
          )}
        </ul>
      </div>
      ${grid(this, name, rows, { choose: (choices) => this.#choose(choices), edit: (cell) => this.#edit(cell) })}
      ${rows.length < part.rows
        ? html`<p class="muted">
            ${t("{0} of {1}: those with errors, then the first ones.", round(rows.length), count(part.rows, "row"))}
          </p>`
        : nothing}
    </section>`;
  }

  #target(resource) {
    remember({ resource: `${resource.context}/${resource.name}` });
    this.#begin({ resource, files: this.#withoutLines() });
  }

  #withoutLines() {
    return this.files.file ? { file: this.files.file } : {};
  }

  /** Whatever is chosen from now on is meant for the next file. */
  #leaveFile() {
    this.#header = null;
    this.choices = this.choices.forAnotherFile;
  }

  #begin(state) {
    this.#header = null;
    this.#check({ ...state, choices: this.choices.settings, report: null, recalled: false, picked: "" });
  }

  #choose(choices) {
    if (this.#header) choices.remember(this.#header);
    this.#check({ choices });
  }

  #edit(editing) {
    this.update({ editing });
    queueMicrotask(() => /** @type {HTMLInputElement | null} */ (this.querySelector(".editing"))?.select());
  }

  /**
   * Choices that the report calls for: those made for its header before, or else the fields that it proposes.
   * @param {ImportReport} report
   */
  #calledFor({ parts = {} }) {
    if (parts.file && !this.#header) {
      this.#header = JSON.stringify([this.resource.route, parts.file.columns.map((column) => column.name)]);
      const choices = this.choices.recalling(this.#header);
      if (choices) return { choices, recalled: true };
    }
    if (this.#header) this.choices.remember(this.#header);
    const proposed = Object.values(parts)
      .flatMap((part) => part.columns)
      .filter((column) => column.proposed && this.choices.entry("map", column.name) === undefined);
    return (
      proposed.length > 0 && {
        choices: proposed.reduce((choices, column) => choices.mapping(column.name, column.proposed, []), this.choices),
      }
    );
  }

  async #check(state) {
    if (this.outdated) this.#submission = undefined;
    this.update({ ...state, stored: false, skipped: null, outdated: false });
    if (!this.files.file) return;
    const turn = ++this.#turn;
    const show = (news) => turn === this.#turn && this.update(news);
    show({ progress: {}, failure: "" });
    try {
      const report = await runImport(this, { dryRun: true, progress: (progress) => show({ progress }) });
      const next = turn === this.#turn && this.#calledFor(report);
      if (next) await this.#check(next);
      else show({ report, progress: null });
    } catch (failure) {
      show({ failure: failure.message, progress: null, report: null });
    }
  }

  /** The summary of an import goes once that import is undone, since its figures no longer hold. */
  #undone(id) {
    if (id !== this.report?.id) return;
    this.update({ report: null, stored: false });
    this.closest("main")?.focus();
  }

  #downloadRejected() {
    return reporting(async () =>
      download(
        this.stored ? /** @type {Blob} */ (this.skipped) : await rejectedRows(this),
        `${this.resource.name}-rejected.csv`,
      ),
    );
  }

  async #store() {
    if (!this.#submission?.unanswered) this.#submission = new Submission(this, (progress) => this.update({ progress }));
    const submission = /** @type {Submission} */ (this.#submission);
    this.update({ storing: true, progress: {}, failure: "", outdated: false });
    try {
      const { report, outdated } = await submission.send();
      const stored = !outdated && !report.status;
      if (stored) this.#leaveFile();
      this.update({ report, outdated, stored, skipped: submission.skipped, ...(stored && { files: {} }) });
    } catch (failure) {
      this.update({ failure: failure.message });
    }
    this.update({ storing: false, progress: null });
  }
}

customElements.define("fc-import", ImportPage);
