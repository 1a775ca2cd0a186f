import { words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";

/** @import { Choices } from "./choices.js" */
/** @import { ImportJob } from "./transfer.js" */

/**
 * Asks for a field's value. With columns it may be a template, and a click on one adds it.
 * @param {{ field: string, label: string, columns?: { name: string }[], accept: (value: string) => void }} form
 */
export function valueForm({ field, label, columns = [], accept }) {
  const insert = (event, column) => {
    const box = event.target.form.elements.value;
    box.value += `${box.value.endsWith("}") ? " " : ""}{${column.name}}`;
    box.focus();
  };
  return html`<form
    class="value-form"
    @submit=${(event) => {
      event.preventDefault();
      accept(event.target.elements.value.value);
    }}
  >
    <input name="value" required autocomplete="off" aria-label=${label} placeholder=${label} />
    <button>${t("Use it for {0}", words(field))}</button>
    ${columns.length > 0
      ? html`<div>
          ${columns.map(
            (column) =>
              html`<button
                type="button"
                class="suggestion"
                aria-label=${t("Insert the column {0}", column.name)}
                @click=${(event) => insert(event, column)}
              >
                ${column.name}
              </button>`,
          )}
        </div>`
      : nothing}
  </form>`;
}

/**
 * @param {ImportJob} job
 * @param {string} field
 * @param {(choices: Choices) => void} choose
 */
export function templateForm({ choices, report }, field, choose) {
  return valueForm({
    field,
    label: t("Value or template for {0}", words(field)),
    columns: Object.values(report.parts).flatMap((part) => part.columns),
    accept: (template) => choose(choices.making(field, template)),
  });
}
