import { readable } from "../core/catalog.js";
import { words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { control, labelled, remarks } from "../form/controls.js";
import { formValue, isNumeric, jsonValue } from "../form/wire.js";

/** @import { Field, FieldLike, Resource } from "../core/catalog.js" */
/** @import { ControlProps } from "../form/controls.js" */
/** @import { Draft } from "../form/draft.js" */

/**
 * The form of a stored rule. It offers the fields that the API describes, and types values as their field does.
 * @param {Draft} draft
 * @param {(field: Field, extra?: Partial<ControlProps>) => unknown} plain
 */
export function ruleFields(draft, plain) {
  const own = Object.fromEntries(draft.fields.map((field) => [field.name, field]));
  const targets = readable().filter(
    (one) => one.context === draft.resource.context && one.writeRole && one !== draft.resource,
  );
  const paths = pathsOf(targets.find((one) => one.name === draft.values.resource));
  const choice = (field, choices) => ({ ...field, kind: "choice", choices });
  const fieldChoice = (field) => ({
    ...choice(field, [...paths.keys()]),
    nameOf: (path) => path.split(".").map(words).join(" · "),
  });
  const when = JSON.parse(draft.values.when || "null");
  const tested = paths.get(when?.field);
  const setWhen = (path, text) =>
    draft.set("/when", path ? `{"field":"${path}","equals":${literal(paths.get(path), text)}}` : "");
  return html`<section class="card">
      <h2>${t("What must hold")}</h2>
      <div class="fields">
        ${labelled(
          draft,
          choice(
            own.resource,
            targets.map((one) => one.name),
          ),
          "/resource",
        )}
        ${labelled(draft, fieldChoice(own.field), "/field")} ${plain(own.check)}
        ${draft.values.check === "required" && !draft.values.value
          ? nothing
          : valueField(draft, paths.get(draft.values.field))}
      </div>
      <div aria-live="polite">${remarks(draft.violationsAt(""))}</div>
    </section>
    <section class="card">
      <h2>${t("When it applies")}</h2>
      <div class="fields">
        ${labelled(draft, fieldChoice({ label: t("Only when") }), "/when/field", {
          value: when?.field,
          blank: t("Always"),
          change: (path) => setWhen(path, ""),
        })}
        ${tested
          ? labelled(
              draft,
              asInput(tested, t("Equals")),
              "/when",
              typedAs(draft, "when", tested, when.equals, (text) => setWhen(when.field, text)),
            )
          : nothing}
        ${plain(own.site, { placeholder: t("Every site") })}
      </div>
    </section>
    <section class="card">
      <h2>${t("What the user sees")}</h2>
      <div class="fields">
        ${plain(own.code, { placeholder: "max-discount" })} ${plain(own.severity, { blank: t("Error (default)") })}
        ${plain(own.message, { placeholder: t("A standard message") })}
      </div>
    </section>`;
}

/**
 * @param {Draft} draft
 * @param {Field | undefined} target
 */
function valueField(draft, target) {
  const { check, value } = draft.values;
  const field = { maxLength: { kind: "whole" }, pattern: { kind: "text" } }[check] ?? target ?? { kind: "text" };
  const stored = JSON.parse(value || "null");
  if (field.kind === "date" && ["min", "max"].includes(check)) return dateBound(draft, field, stored);
  // A comma may be part of a number.
  const separator = isNumeric(field) ? ";" : ",";
  const encode = (text) =>
    check === "oneOf" ? `[${text.split(separator).map((one) => literal(field, one.trim()))}]` : literal(field, text);
  const several = isNumeric(field) ? t("Values, separated by semicolons") : t("Values, separated by commas");
  const input = check === "oneOf" ? { kind: "text", label: several } : asInput(field, t("Value"));
  return labelled(
    draft,
    input,
    "/value",
    typedAs(draft, "value", field, stored, (text) => draft.set("/value", text && encode(text))),
  );
}

/**
 * A fixed date, or so many days from whichever day it is.
 * @param {Draft} draft
 * @param {FieldLike} field
 * @param {any} stored
 */
function dateBound(draft, field, stored) {
  const days = /^today\+?(.*)$/.exec(stored)?.[1];
  const set = (bound) => draft.set("/value", bound && JSON.stringify(bound));
  const relative = (text) => set(`today${text === "" || text.startsWith("-") ? "" : "+"}${text}`);
  return html`<div class="field">
      <label for="relative">${t("Counted from today")}</label>
      ${control(
        { kind: "flag" },
        { inputId: "relative", value: days != null, locked: draft.locked, change: (on) => set(on ? "today" : "") },
      )}
    </div>
    ${days == null
      ? labelled(draft, asInput(field, t("Value")), "/value", { value: stored ?? "", change: set })
      : labelled(draft, { kind: "text", label: t("Days from today") }, "/value", {
          value: days,
          placeholder: "0",
          change: relative,
        })}`;
}

/**
 * The draft holds JSON; the box keeps showing what was typed, such as "0." on the way to "0.25".
 * @param {Draft} draft
 * @param {string} name
 * @param {FieldLike} field
 * @param {any} stored
 * @param {(text: string) => void} change
 */
function typedAs(draft, name, field, stored, change) {
  draft.typed ??= {};
  const last = draft.typed[name];
  return {
    value:
      last?.json === draft.values[name]
        ? last.text
        : [stored ?? []]
            .flat()
            .map((one) => (isNumeric(field) ? formValue(field, one) : one))
            .join(isNumeric(field) ? "; " : ", "),
    change(text) {
      change(text);
      draft.typed[name] = { text, json: draft.values[name] };
    },
  };
}

function asInput(field, label) {
  return field.kind === "flag"
    ? { kind: "choice", choices: ["true", "false"], label }
    : { ...field, label, required: false };
}

function literal(field, text) {
  if (field.kind === "flag") return ["true", "false"].includes(text) ? text : "null";
  return jsonValue(field.lines ? { kind: "whole" } : field, text);
}

/**
 * @param {Resource | undefined} resource
 * @returns {Map<string, Field>}
 */
function pathsOf(resource) {
  return new Map(
    (resource?.fields ?? []).flatMap((field) => [
      [field.name, field],
      ...(field.lines ?? []).map((inner) => /** @type {const} */ ([`${field.name}.${inner.name}`, inner])),
    ]),
  );
}
