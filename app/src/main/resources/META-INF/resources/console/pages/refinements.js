import { EMPLOYEES, LEAVE } from "../hr/absences.js";
import { balancePanel } from "../hr/balance.js";
import { ruleFields } from "../rules/editor.js";
import { pricing } from "../sales/pricing.js";

const BY_ROUTE = {
  "/api/sales/orders": { pricing, placeholders: { number: "Generated" } },
  [EMPLOYEES]: {
    panel: (draft) => balancePanel(draft.stored?.number, "", draft.etag),
    removal: "End employment",
  },
  [LEAVE]: {
    panel: (draft) =>
      balancePanel(draft.referenced.get(EMPLOYEES, draft.values.employee)?.number, draft.values.from, draft.etag),
    placeholders: { id: "Generated" },
  },
};

/** What a resource's form has beyond the one derived from the API. None of it is needed for a resource to work. */
export function refinementsOf(resource) {
  return resource.name === "rules" ? { fields: ruleFields } : (BY_ROUTE[resource.route] ?? {});
}
