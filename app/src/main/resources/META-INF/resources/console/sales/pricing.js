import { decimal } from "../core/format.js";
import { readNumber } from "../core/numbers.js";
import { PRODUCTS } from "./routes.js";

/** @import { Decimal } from "../core/numbers.js" */
/** @import { Draft } from "../form/draft.js" */
/** @import { Pricing } from "../form/lines.js" */

const SCALE = 10n ** 6n;

/**
 * Previews an order's amounts while it is typed, in exact arithmetic. What is stored is computed by the service.
 * @param {Draft} draft
 * @returns {Pricing}
 */
export function pricing(draft) {
  const listPrice = (line) => draft.referenced.get(PRODUCTS, line.product)?.unitPrice;
  const cents = (line) => {
    const [quantity, price, discount] = [
      readNumber(line.quantity).number,
      line.unitPrice ? readNumber(line.unitPrice).number : listPrice(line),
      readNumber(line.discount || "0", true).number,
    ].map(millionths);
    if (quantity === null || price === null || discount === null || discount > SCALE) return null;
    return (quantity * price * (SCALE - discount) * 100n + SCALE ** 3n / 2n) / SCALE ** 3n;
  };
  return {
    placeholder: (line, field) =>
      field.name === "unitPrice" && listPrice(line) != null ? decimal(listPrice(line)) : undefined,
    // One product's price must not pass to the product that replaces it.
    changing: (line, field) => {
      if (field.name === "product" && listPrice(line) != null) line.unitPrice = "";
    },
    amount: (line) => (cents(line) === null ? null : money(cents(line))),
    total: (lines) => money(lines.reduce((sum, line) => sum + (cents(line) ?? 0n), 0n)),
  };
}

function millionths(text) {
  const parts = /^(?=.)(\d*)(?:\.(\d{1,6})0*)?$/.exec(String(text).trim());
  return parts && BigInt(parts[1] + (parts[2] ?? "").padEnd(6, "0"));
}

/** @returns {Decimal} */
function money(cents) {
  return /** @type {Decimal} */ (`${cents / 100n}.${String(cents % 100n).padStart(2, "0")}`);
}
