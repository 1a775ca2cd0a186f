import { query } from "../core/api.js";
import { words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, keyed, nothing } from "../core/lit.js";
import { curlCommand, quoted } from "../parts/command.js";
import { icon } from "../parts/icons.js";
import { fieldsOf } from "./targets.js";
import { templateForm } from "./value-form.js";

/** @import { Choices } from "./choices.js" */
/** @import { ImportJob } from "./transfer.js" */

const SAID = {
  set: (field, template) => `${words(field)} = ${template}`,
  default: (field, value) => t("{0} if empty: {1}", words(field), value),
  replace: (key, value) => `${key.replace(/^[^:]*:?/, (field) => `${words(field.slice(0, -1))}: `)} → ${value}`,
  percent: (field) => t("{0} in per cent", words(field)),
  cell: (address, value) => `${address.replace(/^file!/, "")} → ${value}`,
};

/**
 * The choices that the grid does not show, a way to add one, and all of them as a command.
 * @param {ImportJob} job
 * @param {{ choose: (choices: Choices) => void, startOver: () => void, pick: (field: string) => void }} actions
 */
export function recipe(job, { choose, startOver, pick }) {
  const { choices, resource, recalled, picked } = job;
  const chips = Object.entries(SAID).flatMap(([list, say]) =>
    choices.entries(list).map(([key, value]) => ({ text: say(key, value), rest: choices.without(list, key) })),
  );
  return html`<section class="card recipe" aria-label=${t("Your choices")}>
    ${recalled
      ? html`<p>
          ${t("These are your last choices for a file with this header.")}
          <button class="suggestion" @click=${startOver}>${t("Start over")}</button>
        </p>`
      : nothing}
    ${chips.length > 0
      ? html`<ul class="chips">
          ${chips.map(
            ({ text, rest }) =>
              html`<li>
                <b>${text}</b
                ><button class="plain" aria-label=${t("Do without {0}", text)} @click=${() => choose(rest)}>
                  ${icon("remove")}
                </button>
              </li>`,
          )}
        </ul>`
      : nothing}
    <details>
      <summary>${t("Give a field a value or a template")}</summary>
      <select aria-label=${t("Field")} @change=${(event) => pick(event.target.value)}>
        <option value=""></option>
        ${fieldsOf(resource)
          .filter((field) => !field.computed)
          .map((field) => html`<option value=${field.name} .selected=${field.name === picked}>${field.label}</option>`)}
      </select>
      ${picked && job.report?.parts ? keyed(picked, templateForm(job, picked, choose)) : nothing}
    </details>
    <details>
      <summary>${t("As a curl command")}</summary>
      ${command(job)}
    </details>
  </section>`;
}

function command({ resource, files, options }) {
  const parts = Object.entries(files).map(
    ([part, file]) => `-F ${quoted(`${part}=@"${file.name.replace(/["\\]/g, "\\$&")}"`)}`,
  );
  return curlCommand(`/api/${resource.context}/imports/${resource.name}${query(options)}`, parts);
}
