import { CUSTOMERS } from "./routes.js";

/** @import { Draft } from "../form/draft.js" */

/**
 * A new order starts with its customer's rep, and follows the customer until someone chooses a rep.
 * @param {Draft} draft
 */
export function takeCustomersRep(draft) {
  const rep = draft.referenced.get(CUSTOMERS, draft.values.customer)?.salesRep ?? "";
  if (!draft.stored && !draft.isTouched("/salesRep")) draft.values.salesRep = rep;
}
