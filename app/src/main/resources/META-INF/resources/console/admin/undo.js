import { resourceAt } from "../core/catalog.js";
import { round } from "../core/format.js";
import { t } from "../core/language.js";
import { html } from "../core/lit.js";
import { Action } from "../form/action-dialog.js";
import { toast } from "../parts/toast.js";
import { previewAndSend } from "./preview-dialog.js";

/**
 * Shows what undoing an import would do, and undoes it if the user agrees. Resolves to whether it was undone.
 * @param {string} context
 * @param {string} id
 * @param {string} name The question calls the import by this name, such as that of its file.
 */
export async function undoImport(context, id, name) {
  const answer = await previewAndSend({
    question: t("Undo the import of {0}?", name),
    label: t("Yes, undo the import"),
    prepare: async () => new Action({ method: "POST", path: `/api/${context}/imports/${id}/undo` }),
    outcome: ({ deleted, restored }) =>
      html`<p>${t("Records that it created are deleted, and those that it updated get their earlier values back.")}</p>
        <dl class="tally">
          <div>
            <dt>${t("To be deleted")}</dt>
            <dd>${round(deleted)}</dd>
          </div>
          <div>
            <dt>${t("To be restored")}</dt>
            <dd>${round(restored)}</dd>
          </div>
        </dl>`,
    refusal: t("This import cannot be undone:"),
    linkOf: ({ params: { resource, key } = {} }) => {
      const target = resourceAt(`/api/${context}/${resource}`);
      return target && key ? html`<a href=${target.pageOf(key)}>${key}</a>` : undefined;
    },
  });
  if (answer)
    toast(t("The import is undone. Deleted: {0}, restored: {1}.", round(answer.deleted), round(answer.restored)));
  return Boolean(answer);
}
