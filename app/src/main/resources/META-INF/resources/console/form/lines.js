import { decimal } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { singleClick } from "../core/view.js";
import { icon } from "../parts/icons.js";
import { bound, remarks } from "./controls.js";
import { filled, formValue, isNumeric, toForm } from "./wire.js";

/** @import { Field } from "../core/catalog.js" */
/** @import { Decimal } from "../core/numbers.js" */
/** @import { Draft } from "./draft.js" */
/** @import { FormValues } from "./wire.js" */

/**
 * Previews the amounts of lines while they are typed.
 * @typedef {object} Pricing
 * @property {(line: FormValues, field: Field) => string | undefined} placeholder
 * @property {(line: FormValues, field: Field) => void} changing
 * @property {(line: FormValues) => Decimal | null} amount
 * @property {(lines: FormValues[]) => Decimal} total
 */

/**
 * The editor of a record's lines. There is always an empty line at the end.
 * @param {Draft} draft
 * @param {Field} field
 * @param {Pricing} [pricing]
 */
export function linesEditor(draft, field, pricing) {
  const lineFields = /** @type {Field[]} */ (field.lines);
  const lines = draft.values[field.name];
  if (!draft.locked && filled(lines).length === lines.length) lines.push(toForm(lineFields, {}));
  const inputs = lineFields.filter((inner) => !inner.computed);
  const remove = (index) => draft.set(`/${field.name}`, lines.toSpliced(index, 1));
  return html`<section class="card">
    <div class="card-head">
      <h2>${field.label}</h2>
      ${draft.locked
        ? nothing
        : html`<p class="muted keys">
            <kbd>${t("Enter")}</kbd> ${t("next field")} · <kbd>${t("Ctrl")}</kbd> <kbd>${t("Enter")}</kbd> ${t("save")}
          </p>`}
    </div>
    <table class="lines">
      <thead>
        <tr>
          ${inputs.map((inner) => html`<th scope="col" class=${isNumeric(inner) ? "numeric" : ""}>${inner.label}</th>`)}
          ${pricing ? html`<th scope="col" class="numeric">${t("Amount")}</th>` : nothing}
          <th scope="col" class="tools"><span class="unseen">${t("Remove")}</span></th>
        </tr>
      </thead>
      ${lines.map((line, index) => {
        const cells = inputs.map((inner) => ({
          inner,
          ...bound(draft, inner, `/${field.name}/${index}/${inner.name}`, {
            label: t("{0}, line {1}", inner.label, index + 1),
            placeholder: pricing?.placeholder(line, inner) ?? formValue(inner, inner.fallback),
            changing: () => pricing?.changing(line, inner),
          }),
        }));
        const amount = pricing?.amount(line);
        return html`<tbody>
          <tr>
            ${cells.map(({ inner, input, notes }) => html`<td data-label=${inner.label}>${input}${notes}</td>`)}
            ${pricing ? html`<td class="numeric amount">${amount == null ? nothing : decimal(amount)}</td>` : nothing}
            <td class="tools">
              ${draft.locked || index === lines.length - 1
                ? nothing
                : html`<button
                    type="button"
                    class="plain"
                    aria-label=${t("Remove line {0}", index + 1)}
                    @click=${singleClick(() => remove(index))}
                  >
                    ${icon("remove")}
                  </button>`}
            </td>
          </tr>
          <tr class="notes">
            <td colspan=${inputs.length + 2}>
              ${lineFields
                .filter((inner) => inner.computed)
                .map((inner) => remarks(draft.violationsAt(`/${field.name}/${index}/${inner.name}`)))}
            </td>
          </tr>
        </tbody>`;
      })}
    </table>
    <div aria-live="polite">${remarks(draft.violationsAt(`/${field.name}`))}</div>
    ${pricing
      ? html`<p class="total">
          <span>${t("Total")}</span><output aria-label=${t("Total")}>${decimal(pricing.total(lines))}</output>
        </p>`
      : nothing}
  </section>`;
}

/**
 * Makes Enter move on like Tab, so that it cannot store a record whose lines are still being typed. The next field's
 * content is selected, so that typing replaces it.
 * @param {KeyboardEvent & { target: HTMLElement, currentTarget: HTMLElement }} event
 */
export function moveOn(event) {
  if (event.target.matches("input, select")) {
    event.preventDefault();
    const inputs = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([
      ...event.currentTarget.querySelectorAll(":is(input:not([readonly]), select):enabled"),
    ]);
    const next = inputs[inputs.findIndex((input) => input === event.target) + 1];
    next?.focus();
    if (next && "select" in next) next.select();
  }
}
