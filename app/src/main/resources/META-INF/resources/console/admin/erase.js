import { round, words } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { findRecord } from "../core/records.js";
import { session } from "../core/session.js";
import { Action } from "../form/action-dialog.js";
import { toast } from "../parts/toast.js";
import { previewAndSend } from "./preview-dialog.js";

/** @import { Resource } from "../core/catalog.js" */

/** @param {Resource} resource */
export function mayErase(resource) {
  return Boolean(resource.personal) && session.administers(resource.context);
}

/**
 * Shows what erasing a record's personal data would do, and erases it if the user agrees. Resolves to whether it was
 * erased.
 * @param {Resource} resource
 * @param {string} key
 * @param {{ deleted?: boolean }} [options] If the user takes the record for deleted, they are warned of a stored
 *   record with the same key, because the erasure would change that one too.
 */
export async function eraseRecord(resource, key, { deleted = false } = {}) {
  let namesake;
  const answer = await previewAndSend({
    question: t("Erase the personal data of {0}?", key),
    label: t("Yes, erase for good"),
    prepare: async () => {
      namesake = deleted && (await findRecord(resource, key));
      return new Action({ method: "POST", path: `${resource.pathOf(key)}/erase` });
    },
    outcome: ({ fields, auditEntries }) =>
      html`<p>${t("The values of these fields are erased from the record and from its audit trail:")}</p>
        <ul class="chips">
          ${fields.map((name) => html`<li><b>${words(name)}</b></li>`)}
        </ul>
        <p>${t("Audit entries affected: {0}", round(auditEntries))}</p>
        <div class="notice warning">
          ${namesake
            ? html`<p>
                ${t("A stored record has this key now: {0}. Its values are erased too.", resource.nameOf(namesake))}
              </p>`
            : nothing}
          <p><b>${t("This cannot be undone.")}</b> ${t("Older backups still hold the values.")}</p>
        </div>`,
    refusal: t("The personal data cannot be erased:"),
  });
  if (answer) toast(t("The personal data of {0} is erased.", key));
  return Boolean(answer);
}
