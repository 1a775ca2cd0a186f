import { resourceAt } from "../core/catalog.js";
import { t } from "../core/language.js";

/** @import { Resource } from "../core/catalog.js" */

/** @param {Resource} resource */
export const fieldsOf = (resource) => resource.fields.flatMap((field) => field.lines ?? field);

/**
 * What a column can feed: a field, a reference by name or address, a sum, or a full name.
 * @param {Resource} resource
 * @returns {{ value: string, label: string }[]}
 */
export function targetsOf(resource) {
  return fieldsOf(resource)
    .filter((field) => !field.computed || field.kind === "decimal")
    .flatMap((field) => {
      const target = resourceAt(field.refersTo);
      return /** @type {{ value: string, label: string }[]} */ ([
        { value: field.name, label: `${field.label}${field.required ? " *" : ""}` },
        target?.writeRole && { value: `${field.name}:name`, label: t("{0} (by name)", field.label) },
        target?.fields.some((own) => own.email) && {
          value: `${field.name}:email`,
          label: t("{0} (by e-mail)", field.label),
        },
        field.name === "lastName" && { value: "fullName", label: t("Full name") },
      ]).filter(Boolean);
    });
}
