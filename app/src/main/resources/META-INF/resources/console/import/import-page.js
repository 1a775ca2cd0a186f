import { download, newIdempotencyKey } from "../core/api.js";
import { contextTitle, readable } from "../core/catalog.js";
import { count, round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { address, remember } from "../core/router.js";
import { View } from "../core/view.js";
import { icon } from "../parts/icons.js";
import { reporting } from "../parts/toast.js";
import { heading } from "../parts/values.js";
import { grid, rowsOf } from "./grid.js";
import { optionFields } from "./options.js";
import { summary } from "./summary.js";
import { firstRows, rejectedRows, runImport } from "./transfer.js";

/** Beyond this size, a second dry run only to fill the grid would take too long. */
const LARGEST_SHOWN_WHOLE = 2_000_000;

/** Choose a file, see it dry-run after every change, then import it. */
class ImportPage extends View {
  targets = readable().filter((resource) => resource.writable());
  resource =
    this.targets.find((one) => `${one.context}/${one.name}` === address().values.resource) ??
    this.targets.find((one) => one.context === "sales") ??
    this.targets[0];
  files = {};
  settings = {};
  mapping = new Map();
  rejected = [];
  #turn = 0;

  get options() {
    return { ...this.settings, map: [...this.mapping].map(([column, field]) => `${column}:${field}`) };
  }

  get unsaved() {
    return Boolean(this.files.file);
  }

  template() {
    const { resource, report, progress } = this;
    return html`${heading(t("Import"), { above: t("CSV, Excel or JSON") })}
      <fieldset class="card" ?disabled=${this.storing} aria-label=${t("File and options")}>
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
          ? html`<button class="plain" @click=${() => this.#check({ files: this.#withoutLines() })}>
              ${icon("remove")}${t("Do without {0}", this.files.lines.name)}
            </button>`
          : nothing}
        ${optionFields(this, (name, value) => this.#check({ settings: { ...this.settings, [name]: value } }))}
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
        ${this.failure ? html`<p class="notice error">${this.failure}</p>` : nothing}${report && !progress
          ? summary(this, {
              store: () => this.#store(),
              downloadRejected: () => this.#downloadRejected(),
              settle: (error, meant) => this.#settle(error, meant),
            })
          : nothing}
      </div>
      ${this.stored || this.storing
        ? nothing
        : Object.entries(report?.parts ?? {}).map(([name, part]) => this.#part(name, part))}`;
  }

  #drop(part, invitation) {
    const take = (file) => file && this.#check({ files: { ...this.files, [part]: file } });
    const file = this.files[part];
    return html`<label
      class="drop ${file ? "filled" : ""}"
      @dragover=${(event) => event.preventDefault()}
      @drop=${(event) => {
        event.preventDefault();
        if (!this.storing) take(event.dataTransfer.files[0]);
      }}
    >
      ${icon(file ? "check" : "import")}<span>${file ? file.name : invitation}</span>
      <input
        class="unseen"
        type="file"
        name=${part}
        @change=${(event) => {
          take(event.target.files[0]);
          event.target.value = "";
        }}
    /></label>`;
  }

  #part(name, part) {
    const fields = this.resource.fields.flatMap((field) => field.lines ?? field).filter((field) => !field.computed);
    const detected = { ...(name === "file" && this.report.detected), ...part.detected };
    const rows = rowsOf(name, part, this.report, this.files.lines ? [] : this.rejected);
    return html`<section class="card">
      <div class="card-head">
        <h2>${this.files[name]?.name}</h2>
        <ul class="chips" aria-label=${t("Detected")}>
          ${Object.entries(detected).map(
            ([what, value]) => html`<li>${words(what)} <b>${value === "\t" ? t("Tab") : String(value)}</b></li>`,
          )}
        </ul>
      </div>
      ${grid({
        name,
        columns: part.columns,
        rows,
        report: this.report,
        fields,
        remap: (column, field) => this.#remap(column, field),
      })}
      ${rows.length < part.rows
        ? html`<p class="muted">
            ${t("{0} of {1}: those with errors, then the first ones.", round(rows.length), count(part.rows, "row"))}
          </p>`
        : nothing}
    </section>`;
  }

  #target(resource) {
    remember({ resource: `${resource.context}/${resource.name}` });
    this.#check({
      resource,
      mapping: new Map(),
      report: null,
      files: this.#withoutLines(),
    });
  }

  #withoutLines() {
    return this.files.file ? { file: this.files.file } : {};
  }

  #settle(error, meant) {
    if (error.code === "missing_column") this.#remap(meant, error.field);
    else if (error.parameter && error.parameter !== "map")
      this.#check({ settings: { ...this.settings, [error.parameter]: meant } });
  }

  /** A field comes from one column of a part, so a neighbour that had it lets go. */
  #remap(column, field) {
    const mapping = new Map(this.mapping);
    const part = Object.values(this.report.parts).find((one) => one.columns.some((other) => other.name === column));
    part?.columns.filter((other) => field && other.field === field).forEach((other) => mapping.set(other.name, ""));
    this.#check({ mapping: mapping.set(column, field) });
  }

  async #check(state) {
    this.update({ ...state, stored: false, skipped: null, key: newIdempotencyKey() });
    if (this.files.file) await this.#run({ dryRun: true });
  }

  #downloadRejected() {
    return reporting(async () =>
      download(this.stored ? this.skipped : await rejectedRows(this), `${this.resource.name}-rejected.csv`),
    );
  }

  async #store() {
    this.storing = true;
    await this.#run({ key: this.key });
    const stored = !this.failure && !this.report.status;
    this.update({ storing: false, stored, ...(stored && { files: {} }) });
  }

  async #run(how) {
    const turn = ++this.#turn;
    const show = (state) => turn === this.#turn && this.update(state);
    show({ progress: {}, failure: "" });
    try {
      // Afterwards the stored rows would count as rejected too.
      if (!how.dryRun && this.report.rejected > 0) this.skipped = await rejectedRows(this);
      const report = await runImport(this, { ...how, progress: (progress) => show({ progress }) });
      const more = how.dryRun && report.rejected > 0 && !this.files.lines && this.files.file.size < LARGEST_SHOWN_WHOLE;
      const rejected = more ? firstRows(await (await rejectedRows(this)).text(), 200) : [];
      show({ report, rejected, progress: null });
    } catch (failure) {
      show({ failure: failure.message, progress: null, ...(how.dryRun && { report: null }) });
    }
  }
}

customElements.define("fc-import", ImportPage);
