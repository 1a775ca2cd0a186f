import { t } from "../core/language.js";
import { readNumber, writeNumber } from "../core/numbers.js";

export const isNumeric = (field) => field.kind === "decimal" || field.kind === "whole";

/** A record as a form holds it: every value is the text in its box. */
export function toForm(fields, record) {
  return Object.fromEntries(
    fields.filter((field) => !field.computed).map((field) => [field.name, formValue(field, record[field.name])]),
  );
}

/** The JSON of a form. Numbers keep the digits that were typed; what is none goes as text, for the service to refuse. */
export function toJson(fields, values) {
  const members = fields
    .filter((field) => field.name in values)
    .map((field) => `"${field.name}":${jsonValue(field, values[field.name])}`);
  return `{${members.join(",")}}`;
}

export function jsonValue(field, value) {
  if (field.kind === "flag") return String(value);
  if (field.kind === "lines")
    return `[${filled(value)
      .map((line) => toJson(field.lines, line))
      .join(",")}]`;
  const text = value.trim();
  if (text === "") return "null";
  const number = numberIn(field, text);
  if (number) return number.includes(".") ? number.replace(/\.?0+$/, "") : number;
  return field.kind === "json" && isJson(text) ? text : JSON.stringify(value);
}

/** The number in a box as JSON writes it, if the box is for one and holds one. */
export function numberIn(field, text) {
  return isNumeric(field) ? readNumber(text, field.percent).number : undefined;
}

/** For a number that this locale does not write so: the error that asks what was meant. */
export function doubt(field, text) {
  const meant = isNumeric(field) && typeof text === "string" ? readNumber(text, field.percent).meant : null;
  return meant?.length
    ? {
        severity: "error",
        code: "ambiguous",
        detail: t("Which number do you mean?"),
        suggestions: meant.map((number) => formValue(field, number)),
      }
    : null;
}

/** Without the empty lines at the end, where the next one is typed. */
export function filled(lines) {
  return lines.slice(0, lines.findLastIndex((line) => Object.values(line).some(Boolean)) + 1);
}

export function formValue(field, value) {
  if (field.kind === "flag") return value ?? false;
  if (field.kind === "lines") return (value ?? []).map((line) => toForm(field.lines, line));
  if (value == null) return "";
  if (isNumeric(field) && /^-?\d+(\.\d+)?(e[-+]?\d{1,2})?$/.test(value))
    return writeNumber(value, { percent: field.percent, decimals: field.kind === "decimal" ? 2 : 0 });
  return field.kind === "json" ? JSON.stringify(value) : String(value);
}

function isJson(text) {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
