/** The options that hold a list, each with what stands between an entry's key and its value. */
const LISTS = { map: ":", set: ":", default: ":", replace: "=", match: ":", cell: ":", percent: "" };

const OF_ONE_FILE = ["nameOrder", "dateOrder", "decimal"];

const STORE = "forecheck-import-choices";
const MOST_REMEMBERED = 50;

/** The options of an import. A list is kept as `[key, value]` pairs. Every change gives a new one. */
export class Choices {
  constructor(values = {}) {
    this.values = values;
  }

  get options() {
    return Object.fromEntries(
      Object.entries(this.values).map(([name, value]) => [
        name,
        name in LISTS ? value.map((entry) => entry.join(LISTS[name])) : value,
      ]),
    );
  }

  /** Without what is about one header's columns and their values. */
  get settings() {
    return new Choices(Object.fromEntries(Object.entries(this.values).filter(([, value]) => !Array.isArray(value))));
  }

  /** Without the options that say how one file is read. The service doubts nothing that they settle. */
  get forAnotherFile() {
    return new Choices(Object.fromEntries(Object.entries(this.values).filter(([name]) => !OF_ONE_FILE.includes(name))));
  }

  entries(list) {
    return this.values[list] ?? [];
  }

  entry(list, key) {
    return this.entries(list).find(([own]) => own === key)?.[1];
  }

  setting(name, value) {
    return new Choices({ ...this.values, [name]: value });
  }

  with(list, key, value) {
    const others = this.without(list, key);
    return others.setting(list, [...others.entries(list), [key, value]]);
  }

  without(list, key) {
    return this.setting(
      list,
      this.entries(list).filter(([own]) => own !== key),
    );
  }

  /** The target is a field, with `:name` or `:email` if it is matched. A field has one column, so another lets go. */
  mapping(column, target, columns) {
    const [field, by] = target.split(":");
    const rivals =
      field === "fullName"
        ? [field, "firstName", "lastName"]
        : /^(first|last)Name$/.test(field)
          ? [field, "fullName"]
          : [field];
    const freed = columns
      .filter((other) => field && rivals.includes(other.field))
      .reduce((choices, other) => choices.with("map", other.name, ""), this)
      .without("set", field)
      .without("match", field);
    return (by ? freed.with("match", field, by) : freed).with("map", column, field);
  }

  /** The option `round` is either true, for all fields, or a list of fields. */
  get roundedFields() {
    return Array.isArray(this.values.round) ? this.values.round : [];
  }

  rounding(field) {
    return this.setting("round", [...new Set([...this.roundedFields, field])]);
  }

  making(field, template) {
    return this.setting(
      "map",
      this.entries("map").filter(([, target]) => target !== field),
    ).with("set", field, template);
  }

  /** For the next file with this header. Edits of cells belong to this file alone. */
  remember(header) {
    const all = stored().filter(([own]) => own !== header);
    try {
      localStorage.setItem(
        STORE,
        JSON.stringify([[header, { ...this.values, cell: [] }], ...all].slice(0, MOST_REMEMBERED)),
      );
    } catch {
      // A browser that keeps nothing can still import.
    }
  }

  /** With the choices that were last made for this header, if any. What is set already stays. */
  recalling(header) {
    const earlier = stored().find(([own]) => own === header)?.[1];
    return earlier && new Choices({ ...earlier, ...this.settings.values });
  }
}

function stored() {
  try {
    return JSON.parse(/** @type {string} */ (localStorage.getItem(STORE))) ?? [];
  } catch {
    return [];
  }
}
