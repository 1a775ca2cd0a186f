const DECIMAL = new Intl.NumberFormat(undefined, { minimumFractionDigits: 2, maximumFractionDigits: 6 });
const ROUND = new Intl.NumberFormat(undefined, { maximumFractionDigits: 0 });
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const MONTH = new Intl.DateTimeFormat(undefined, { month: "short", year: "numeric", timeZone: "UTC" });

export const decimal = (number) => DECIMAL.format(number);
export const round = (number) => ROUND.format(number);
export const day = (iso) => DAY.format(new Date(iso));
export const days = (from, to) => DAY.formatRange(new Date(from), new Date(to));
export const moment = (iso) => MOMENT.format(new Date(iso));
export const month = (iso) => MONTH.format(new Date(`${iso}-01`));
export const count = (number, noun) => `${round(number)} ${noun}${number === 1 ? "" : "s"}`;

/** `salesRep`, `leave-requests` and `DRAFT` as a person would write them. */
export function words(name) {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[-_.]/g, " ")
    .toLowerCase();
  return ["sku", "id"].includes(spaced) ? spaced.toUpperCase() : spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** The ISO date that lies so many days after this week's Monday. */
export function afterMonday(offset) {
  const now = new Date();
  const date = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() - ((now.getDay() + 6) % 7) + offset);
  return new Date(date).toISOString().slice(0, 10);
}
