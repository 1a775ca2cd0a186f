import { readable } from "../core/catalog.js";
import { html, nothing } from "../core/lit.js";
import { labelled } from "../form/controls.js";
import { jsonValue } from "../form/wire.js";

/** The form of a stored rule. It offers the fields that the API describes, and types values as their field does. */
export function ruleFields(draft, plain) {
  const own = Object.fromEntries(draft.fields.map((field) => [field.name, field]));
  const targets = readable().filter(
    (one) => one.context === draft.resource.context && one.writeRole && one !== draft.resource,
  );
  const paths = pathsOf(targets.find((one) => one.name === draft.values.resource));
  const choice = (field, choices) => ({ ...field, kind: "choice", choices });
  const when = JSON.parse(draft.values.when || "null");
  const tested = paths.get(when?.field);
  const setWhen = (path, text) =>
    draft.set("/when", path ? `{"field":"${path}","equals":${literal(paths.get(path), text)}}` : "");
  return html`<section class="card">
      <h2>What must hold</h2>
      <div class="fields">
        ${labelled(
          draft,
          choice(
            own.resource,
            targets.map((one) => one.name),
          ),
          "/resource",
        )}
        ${labelled(draft, choice(own.field, [...paths.keys()]), "/field")} ${plain(own.check)}
        ${draft.values.check === "required" && !draft.values.value
          ? nothing
          : valueField(draft, paths.get(draft.values.field))}
      </div>
    </section>
    <section class="card">
      <h2>When it applies</h2>
      <div class="fields">
        ${labelled(draft, choice({ label: "Only when" }, [...paths.keys()]), "/when/field", {
          value: when?.field,
          blank: "Always",
          change: (path) => setWhen(path, ""),
        })}
        ${tested
          ? labelled(
              draft,
              asInput(tested, "Equals"),
              "/when",
              typedAs(draft, "when", when.equals, (text) => setWhen(when.field, text)),
            )
          : nothing}
        ${plain(own.site, { placeholder: "Every site" })}
      </div>
    </section>
    <section class="card">
      <h2>What the user sees</h2>
      <div class="fields">
        ${plain(own.code, { placeholder: "max-discount" })} ${plain(own.severity, { blank: "Error (default)" })}
        ${plain(own.message, { placeholder: "A standard message" })}
      </div>
    </section>`;
}

function valueField(draft, target) {
  const { check, value } = draft.values;
  const field = { maxLength: { kind: "whole" }, pattern: { kind: "text" } }[check] ?? target ?? { kind: "text" };
  const encode = (text) =>
    check === "oneOf" ? `[${text.split(",").map((one) => literal(field, one.trim()))}]` : literal(field, text);
  const input = check === "oneOf" ? { kind: "text", label: "Values, separated by commas" } : asInput(field, "Value");
  return labelled(
    draft,
    input,
    "/value",
    typedAs(draft, "value", JSON.parse(value || "null"), (text) => draft.set("/value", text && encode(text))),
  );
}

/** The draft holds JSON; the box keeps showing what was typed, such as "0." on the way to "0.25". */
function typedAs(draft, name, stored, change) {
  draft.typed ??= {};
  const last = draft.typed[name];
  return {
    value: last?.json === draft.values[name] ? last.text : [stored ?? []].flat().join(", "),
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

function pathsOf(resource) {
  return new Map(
    (resource?.fields ?? []).flatMap((field) => [
      [field.name, field],
      ...(field.lines ?? []).map((inner) => [`${field.name}.${inner.name}`, inner]),
    ]),
  );
}
