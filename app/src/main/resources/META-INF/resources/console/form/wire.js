const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/** A record as a form holds it: every value is the text in its box. */
export function toForm(fields, record) {
  return Object.fromEntries(
    fields.filter((field) => !field.computed).map((field) => [field.name, formValue(field, record[field.name])]),
  );
}

/** The JSON of a form. Numbers keep the digits that were typed; what is none goes as text, for the service to judge. */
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
  const number = text.replace(/^\./, "0.");
  if (["whole", "decimal"].includes(field.kind) && NUMBER.test(number)) return number;
  return field.kind === "json" && isJson(text) ? text : JSON.stringify(value);
}

/** Without the empty lines at the end, where the next one is typed. */
export function filled(lines) {
  return lines.slice(0, lines.findLastIndex((line) => Object.values(line).some(Boolean)) + 1);
}

function formValue(field, value) {
  if (field.kind === "flag") return value ?? false;
  if (field.kind === "lines") return (value ?? []).map((line) => toForm(field.lines, line));
  if (value == null) return "";
  if (field.kind === "decimal")
    return String(value)
      .replace(/^-?\d+$/, "$&.0")
      .replace(/\.\d$/, "$&0");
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
