import { words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, live } from "../core/lit.js";
import { control, remarks } from "../form/controls.js";
import { doubt, formValue, isNumeric, numberIn } from "../form/wire.js";

/** @import { Resource } from "../core/catalog.js" */

/**
 * A control for each field that the resource's list can be filtered by.
 * @param {Resource} resource
 * @param {Record<string, any>} values
 * @param {Record<string, string>} typed The page keeps here the text in each box for a number, since the address holds
 *   the number as the API takes it.
 * @param {(name: string, value: string | string[]) => void} change
 */
export function filters(resource, values, typed, change) {
  const one = (field, name, label) => {
    const value = [values[name]].flat()[0];
    const numeric = isNumeric(field);
    const enter = (text) => {
      typed[name] = text;
      change(name, numeric ? (numberIn(field, text) ?? "") : text);
    };
    const unread = numeric && typed[name]?.trim() && !numberIn(field, typed[name]);
    const error = unread ? [doubt(field, typed[name]) ?? { severity: "error", detail: t("This is no number.") }] : [];
    return html`<div class="field">
      <label for="filter-${name}">${label}</label>
      ${control(
        { ...field, required: false },
        {
          inputId: `filter-${name}`,
          value: numeric ? (typed[name] ?? formValue(field, value)) : value,
          invalid: error.length > 0,
          blank: t("Any"),
          placeholder: field.kind === "text" ? t("The whole text") : undefined,
          change: enter,
        },
      )}
      ${remarks(error, enter)}
    </div>`;
  };
  return resource.fields
    .filter((field) => resource.listed.includes(field.name))
    .map((field) => {
      if (field.kind === "choice") return several(field, [values[field.name] ?? []].flat(), change);
      if (field.kind === "flag") return one({ kind: "choice", choices: ["true", "false"] }, field.name, field.label);
      if (field.kind !== "date" && !isNumeric(field)) return one(field, field.name, field.label);
      const [low, high] =
        field.kind === "date"
          ? [t("{0}, earliest", field.label), t("{0}, latest", field.label)]
          : [t("{0}, at least", field.label), t("{0}, at most", field.label)];
      return [one(field, `${field.name}.gte`, low), one(field, `${field.name}.lte`, high)];
    });
}

function several(field, chosen, change) {
  const toggle = (choice, on) =>
    change(
      field.name,
      field.choices.filter((one) => (one === choice ? on : chosen.includes(one))),
    );
  return html`<fieldset class="field several">
    <legend>${field.label}</legend>
    ${field.choices.map(
      (choice) =>
        html`<label class="inline">
          <input
            type="checkbox"
            .checked=${live(chosen.includes(choice))}
            @change=${(event) => toggle(choice, event.target.checked)}
          />${words(choice)}
        </label>`,
    )}
  </fieldset>`;
}
