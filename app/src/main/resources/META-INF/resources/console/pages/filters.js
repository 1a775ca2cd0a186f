import { html } from "../core/lit.js";
import { control } from "../form/controls.js";
import { isNumeric } from "../parts/values.js";

/** A control for each field that the resource's list can be filtered by. */
export function filters(resource, values, change) {
  const one = (field, name, label) =>
    html`<div class="field">
      <label for="filter-${name}">${label}</label> ${control(
        { ...field, required: false },
        {
          inputId: `filter-${name}`,
          value: values[name],
          blank: "Any",
          placeholder: field.kind === "text" ? "The whole text" : undefined,
          change: (value) => change(name, value),
        },
      )}
    </div>`;
  return resource.fields
    .filter((field) => resource.listed.includes(field.name))
    .map((field) => {
      if (field.kind === "flag") return one({ kind: "choice", choices: ["true", "false"] }, field.name, field.label);
      if (field.kind !== "date" && !isNumeric(field)) return one(field, field.name, field.label);
      const [low, high] = field.kind === "date" ? ["earliest", "latest"] : ["at least", "at most"];
      return [
        one(field, `${field.name}.gte`, `${field.label}, ${low}`),
        one(field, `${field.name}.lte`, `${field.label}, ${high}`),
      ];
    });
}
