import { words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, live, nothing } from "../core/lit.js";
import { session } from "../core/session.js";
import { control } from "../form/controls.js";

/** @import { ImportJob } from "./transfer.js" */

export const NAME_ORDERS = { "given-first": t("First name first"), "family-first": t("Last name first") };

/** @type {Record<string, [string, Record<string, string>]>} */
const CHOICES = {
  mode: [t("Existing records"), { "": t("Are errors"), upsert: t("Are updated") }],
  onError: [t("If rows are bad"), { "": t("Stop"), skip: t("Skip them") }],
  distinct: [t("Rows with one key"), { "": t("Are errors"), true: t("Are merged") }],
  round: [t("Too many decimals"), { "": t("Are errors"), true: t("Are rounded") }],
  header: [t("Header row"), { "": t("Detect"), none: t("There is none") }],
  dateOrder: [t("Dates"), { "": t("Detect"), dmy: t("Day first"), mdy: t("Month first"), ymd: t("Year first") }],
  decimal: [t("Decimals"), { "": t("Detect"), ".": t("With a point"), ",": t("With a comma") }],
  delimiter: [
    t("Delimiter"),
    { "": t("Detect"), comma: t("Comma"), semicolon: t("Semicolon"), tab: t("Tab"), pipe: t("Pipe") },
  ],
};

/**
 * The options with a fixed set of values, each with its label and the texts of its values.
 * @param {ImportJob} job
 */
function choicesFor({ resource, options, choices: { roundedFields } }) {
  const all = { ...CHOICES };
  if (roundedFields.length > 0) {
    const [label, texts] = CHOICES.round;
    all.round = [label, { ...texts, [roundedFields.join()]: t("Rounded: {0}", roundedFields.map(words).join(", ")) }];
  }
  const matchesNames = options.match?.some((match) => match.endsWith(":name"));
  if (options.nameOrder || matchesNames || resource.fields.some((field) => field.name === "lastName"))
    all.nameOrder = [t("Full names"), { "": t("Detect"), ...NAME_ORDERS }];
  return all;
}

/**
 * @param {ImportJob} job
 * @param {(name: string, value: unknown) => void} change
 */
export function optionFields(job, change) {
  const { resource, options } = job;
  const field = (name, label, input) =>
    html`<div class="field"><label for="option-${name}">${label}</label>${input}</div>`;
  return html`<div class="fields narrow">
    ${Object.entries(choicesFor(job)).map(([name, [label, choices]]) =>
      field(
        name,
        label,
        html`<select id="option-${name}" @change=${(event) => change(name, event.target.value)}>
          ${Object.entries(choices).map(
            ([value, text]) =>
              html`<option value=${value} .selected=${live(value === String(options[name] ?? ""))}>${text}</option>`,
          )}
        </select>`,
      ),
    )}
    ${[
      ["encoding", t("Encoding")],
      ["sheet", t("Sheet")],
      ["empty", t("Text for no value")],
    ].map(([name, label]) =>
      field(
        name,
        label,
        html`<input
          id="option-${name}"
          placeholder=${name === "empty" ? "N/A" : t("Detect")}
          .value=${options[name] ?? ""}
          @change=${(event) => change(name, event.target.value)}
        />`,
      ),
    )}
    ${session.has(`${resource.context}-admin`)
      ? field(
          "history",
          t("Records of the past"),
          control(
            { kind: "flag" },
            { inputId: "option-history", value: options.history, change: (on) => change("history", on || "") },
          ),
        )
      : nothing}
  </div>`;
}
