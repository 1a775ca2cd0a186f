import { html, nothing } from "../core/lit.js";
import { session } from "../core/session.js";
import { control } from "../form/controls.js";

const CHOICES = {
  mode: ["Existing records", { "": "Are errors", upsert: "Are updated" }],
  onError: ["If rows are bad", { "": "Stop", skip: "Skip them" }],
  dateOrder: ["Dates", { "": "Detect", dmy: "Day first", mdy: "Month first", ymd: "Year first" }],
  decimal: ["Decimals", { "": "Detect", ".": "With a point", ",": "With a comma" }],
  delimiter: ["Delimiter", { "": "Detect", comma: "Comma", semicolon: "Semicolon", tab: "Tab", pipe: "Pipe" }],
};

export function optionFields({ resource, options }, change) {
  const field = (name, label, input) =>
    html`<div class="field"><label for="option-${name}">${label}</label>${input}</div>`;
  return html`<div class="fields narrow">
    ${Object.entries(CHOICES).map(([name, [label, choices]]) =>
      field(
        name,
        label,
        html`<select id="option-${name}" @change=${(event) => change(name, event.target.value)}>
          ${Object.entries(choices).map(
            ([value, text]) =>
              html`<option value=${value} .selected=${value === (options[name] ?? "")}>${text}</option>`,
          )}
        </select>`,
      ),
    )}
    ${[
      ["encoding", "Encoding"],
      ["sheet", "Sheet"],
    ].map(([name, label]) =>
      field(
        name,
        label,
        html`<input
          id="option-${name}"
          placeholder="Detect"
          .value=${options[name] ?? ""}
          @change=${(event) => change(name, event.target.value)}
        />`,
      ),
    )}
    ${session.has(`${resource.context}-admin`)
      ? field(
          "history",
          "Records of the past",
          control(
            { kind: "flag" },
            { inputId: "option-history", value: options.history, change: (on) => change("history", on || "") },
          ),
        )
      : nothing}
  </div>`;
}
