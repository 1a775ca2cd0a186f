import { words } from "../core/format.js";
import { html } from "../core/lit.js";

/** A field's old and new value. Of a list of lines, only those that went or came. */
export function difference(before, after) {
  if (![before, after].some((value) => Array.isArray(value) && typeof value[0] === "object"))
    return html`<del>${text(before)}</del> <ins>${text(after)}</ins>`;
  const added = (after ?? []).map(line);
  const removed = (before ?? []).map(line).filter((old) => {
    const place = added.indexOf(old);
    if (place >= 0) added.splice(place, 1);
    return place < 0;
  });
  if (removed.length + added.length === 0) return "in another order";
  return html`${removed.map((one) => html`<del class="line">${one}</del>`)}
  ${added.map((one) => html`<ins class="line">${one}</ins>`)}`;
}

function line(values) {
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value], index) => (index === 0 ? value : `${words(name).toLowerCase()} ${value}`))
    .join(", ");
}

function text(value) {
  return value !== null && typeof value === "object" ? JSON.stringify(value) : String(value ?? "none");
}
