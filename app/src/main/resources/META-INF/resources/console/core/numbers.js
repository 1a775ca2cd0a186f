import { locale } from "./language.js";

/**
 * A number of the API, or its digits as text if a double might not hold them all.
 * @typedef {number | `${number}`} Decimal
 */

const PLAIN = new Intl.NumberFormat(locale, { numberingSystem: "latn" });

/** The decimal separator of the browser's locale. */
export const POINT = /** @type {Intl.NumberFormatPart} */ (
  PLAIN.formatToParts(1.5).find((part) => part.type === "decimal")
).value;

const GROUP = /** @type {Intl.NumberFormatPart} */ (PLAIN.formatToParts(1e7).find((part) => part.type === "group"))
  .value;

/**
 * Reads a number as the browser's locale writes it.
 * @param {string} typed
 * @param {boolean} [percent]
 * @returns {{ number?: string, meant?: string[] }} The result has `number`, with its exact digits as JSON writes them,
 *   or else `meant`, with what the text might have been meant as.
 */
export function readNumber(typed, percent) {
  const text = latin(typed).replace(percent ? /\s*%$/ : /^$/, "");
  const scaled = (number) => (percent ? shifted(number, -2) : number);
  const number = read(text, POINT, [",", "."].includes(GROUP) ? GROUP : null);
  if (number) return { number: scaled(number) };
  const other = POINT === "." ? "," : ".";
  const readings = [
    read(text, other, POINT),
    read(text, POINT, other),
    /^\d+[.,]\d+$/.test(text) && read(text.replace(/[.,]/, ""), POINT),
  ];
  return { meant: [...new Set(readings.filter(Boolean))].map(scaled) };
}

/**
 * Writes a JSON number in the browser's locale, so that `readNumber` gives it back. No digit is rounded away.
 * @param {number | string} number
 * @param {{ percent?: boolean, decimals?: number }} [options]
 */
export function writeNumber(number, { percent = false, decimals = 0 } = {}) {
  const [, sign, whole, fraction = ""] = /** @type {string[]} */ (
    /^(-?)(\d+)(?:\.(\d+))?$/.exec(shifted(String(number), percent ? 2 : 0))
  );
  const digits = fraction.replace(/0+$/, "").padEnd(percent ? 0 : decimals, "0");
  return `${sign}${PLAIN.format(BigInt(whole))}${digits && POINT + digits}${percent ? "%" : ""}`;
}

/** Groups must stand where this locale or the rule of three puts them, so `1.5` in German is no number at all. */
function read(text, point, group) {
  const [, sign, whole, fraction] = new RegExp(`^([-+]?)([^${point}]*)(?:[${point}](\\d*))?$`).exec(text) ?? [];
  const groups = whole?.split(new RegExp(`[ '’${group ?? ""}]`)) ?? [""];
  const digits = groups.join("");
  if (!/^\d*$/.test(digits) || !(digits || fraction)) return null;
  const sizes = groups.map((part) => part.length).join();
  const local = PLAIN.format(BigInt(digits))
    .split(GROUP)
    .map((part) => part.length)
    .join();
  if (groups.length > 1 && (digits.startsWith("0") || !(sizes === local || /^[123](,3)+$/.test(sizes)))) return null;
  return `${sign === "-" ? "-" : ""}${BigInt(digits)}${fraction ? `.${fraction}` : ""}`;
}

/** Full-width, Arabic and Persian digits, and every kind of space and minus, as ASCII. */
function latin(text) {
  return text
    .normalize("NFKC")
    .replace(/[٠-٩۰-۹]/g, (digit) => digit.charCodeAt(0) % 16)
    .replace("٫", POINT)
    .replace("−", "-")
    .trim();
}

/** Moves the decimal point in the text, since a double would round. */
function shifted(number, places) {
  const [, sign, whole, fraction = "", exponent = 0] = /** @type {string[]} */ (
    /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(number)
  );
  const decimals = fraction.length - places - Number(exponent);
  const digits = (whole + fraction + "0".repeat(Math.max(0, -decimals))).padStart(decimals + 1, "0");
  const cut = digits.length - Math.max(0, decimals);
  return `${sign}${BigInt(digits.slice(0, cut))}${decimals > 0 ? `.${digits.slice(cut)}` : ""}`;
}
