import { get } from "./api.js";
import { english, words } from "./format.js";
import { language, t } from "./language.js";
import { session } from "./session.js";

/** The resources that the API describes. Lists, forms and navigation are made from these alone. */
export const resources = [];

export async function loadCatalog() {
  const api = await get("/q/openapi", { format: "json" });
  const described = Object.entries(api.paths).filter(([, path]) => path["x-resource"]);
  resources.splice(
    0,
    Infinity,
    ...described.map(([route, path]) => resource(route, path["x-resource"], api.components.schemas)),
  );
}

/** Undefined if there is none that the caller may read. */
export function resourceAt(route) {
  return resources.find((one) => one.route === route && session.has(`${one.context}-view`));
}

export function readable() {
  return resources.filter((one) => resourceAt(one.route));
}

export function contextTitle(context) {
  return context.length <= 2 ? t(context.toUpperCase()) : words(context);
}

function resource(route, about, schemas) {
  const fields = fieldsOf(schemas[about.schema], schemas);
  const naming = fields.filter((field) => field.required && field.kind === "text" && field.name !== about.key);
  const singular = english(about.name).replace(/ies$/, "y").replace(/s$/, "").toLowerCase();
  const page = `#/${about.context}/${about.name}`;
  return {
    ...about,
    route,
    fields,
    page,
    title: words(about.name),
    singular: t(singular),
    plural: language === "en" ? words(about.name).toLowerCase() : words(about.name),
    noun: t(singular.split(" ").pop()),
    writable: () => session.has(about.writeRole),
    pathOf: (key) => `${route}/${encodeURIComponent(key)}`,
    pageOf: (key) => `${page}/record/${encodeURIComponent(key)}`,
    nameOf: (record) => naming.map((field) => record[field.name]).join(" "),
  };
}

function fieldsOf(schema, schemas) {
  return Object.entries(schema.properties)
    .filter(([name]) => name !== "warnings")
    .map(([name, property]) => ({
      name,
      label: words(name),
      kind: kindOf(property),
      required: schema.required?.includes(name) ?? false,
      computed: property.readOnly ?? false,
      choices: property.enum,
      fallback: property.default,
      email: property.format === "email",
      percent: property.type?.includes("number") && property.minimum === 0 && property.maximum === 1,
      refersTo: property["x-exists"]?.route,
      lines: property.items && fieldsOf(schemas[property.items.$ref.split("/").pop()], schemas),
    }));
}

function kindOf(property) {
  if (property["x-exists"]) return "reference";
  if (property.enum) return "choice";
  if (property.format === "date") return "date";
  const kinds = { string: "text", integer: "whole", number: "decimal", boolean: "flag", array: "lines" };
  return kinds[[property.type].flat()[0]] ?? "json";
}
