import { filled, jsonValue, toJson } from "./wire.js";

/** @import { Field } from "../core/catalog.js" */
/** @import { FormValues } from "./wire.js" */

/**
 * A line that two people have changed in different ways. The line is absent on the side that has removed it.
 * @typedef {{ mine?: FormValues, theirs?: FormValues }} Clash
 */

/**
 * A field's value with the changes of two people. The two versions differ only where the changes contradict each other.
 * @typedef {object} Merged
 * @property {any} mine The user's change wins in this version.
 * @property {any} theirs The other person's change wins in this version.
 * @property {Clash[]} clashes
 * @property {Clash[]} [doubled] Both people put another line in the place of the same one, and both new lines stay.
 */

/**
 * @param {Field} field
 * @param {any} a
 * @param {any} b
 */
export const differs = (field, a, b) => jsonValue(field, a) !== jsonValue(field, b);

/**
 * Combines what the user and another person have each made of the same value of a form.
 * @param {Field} field
 * @param {any} base
 * @param {any} mine
 * @param {any} theirs
 * @returns {Merged}
 */
export function merge(field, base, mine, theirs) {
  const agreed = (value) => ({ mine: value, theirs: value, clashes: [] });
  if (!differs(field, base, mine) || !differs(field, mine, theirs)) return agreed(theirs);
  if (!differs(field, base, theirs)) return agreed(mine);
  if (!field.lines) return { mine, theirs, clashes: [] };
  const fields = field.lines.filter((inner) => !inner.computed);
  return mergeLines(fields, filled(base), filled(mine), filled(theirs));
}

/** The result has the other person's order of lines, and the user's new lines at its end. */
function mergeLines(fields, base, mine, theirs) {
  const same = (a, b) => (a && toJson(fields, a)) === (b && toJson(fields, b));
  const [myPlaces, theirPlaces] = [mine, theirs].map((lines) => placesIn(fields, base, lines));
  const pairs = theirs.map((line) => ({ mine: line, theirs: line }));
  const removedByThem = [];
  const replacements = [];
  base.forEach((old, index) => {
    const [my, their] = [mine[myPlaces[index]], theirs[theirPlaces[index]]];
    if (same(my, old)) return;
    if (isRemovedByBoth(fields, old, my, their)) {
      // The lines that stand in its place count as added.
      myPlaces[index] = theirPlaces[index] = -1;
      if (my && their) replacements.push({ mine: my, theirs: their });
      return;
    }
    const pair = same(their, old) ? { mine: my, theirs: my } : mergeLine(fields, base, old, my, their);
    if (their) pairs[theirPlaces[index]] = pair;
    else if (my) removedByThem.push({ index, pair });
  });
  removedByThem.forEach(({ index, pair }) => pairs.splice(index, 0, pair));

  const addedByThem = theirs.filter((line, place) => !theirPlaces.includes(place));
  const addedByMe = mine.filter((line, place) => !myPlaces.includes(place));
  const twins = twinsAmong(fields, addedByMe, addedByThem);
  pairs.push(...addedByMe.filter((line) => !twins.has(line)).map((line) => ({ mine: line, theirs: line })));
  return {
    mine: pairs.flatMap((pair) => pair.mine ?? []),
    theirs: pairs.flatMap((pair) => pair.theirs ?? []),
    clashes: pairs.filter((pair) => !same(pair.mine, pair.theirs)),
    doubled: replacements.filter((pair) => !twins.has(pair.mine) && !twins.has(pair.theirs)),
  };
}

/**
 * Tells whether neither side has kept a line's subject. If both gave the line the same new subject but other values,
 * it is still one line, on which they disagree.
 */
function isRemovedByBoth(fields, old, mine, theirs) {
  const [before, my, their] = [old, mine, theirs].map((line) => line && subjectOf(fields, line));
  if (my === before || their === before) return false;
  return !mine || my !== their || isTwin(fields, mine, theirs);
}

/** Returns the new lines of both sides that both have added. The fullest lines are paired first, as they fit fewest. */
function twinsAmong(fields, mine, theirs) {
  const twins = new Set();
  const fullness = (line) => Object.values(line).filter(Boolean).length;
  for (const my of mine.toSorted((a, b) => fullness(b) - fullness(a))) {
    const their = theirs.find((line) => !twins.has(line) && isTwin(fields, my, line));
    if (their) twins.add(my).add(their);
  }
  return twins;
}

/** Only the fields that the user filled in count, because the service has filled the blanks of the stored line. */
function isTwin(fields, mine, theirs) {
  const agrees = (field) =>
    jsonValue(field, mine[field.name]) === "null" || !differs(field, mine[field.name], theirs[field.name]);
  return subjectOf(fields, mine) === subjectOf(fields, theirs) && fields.slice(1).every(agrees);
}

/**
 * Merges a line that both have changed. That is done field by field only if it is surely still the same line, since
 * one product's quantity or price must not pass to another.
 */
function mergeLine(fields, base, old, mine, theirs) {
  const alike = (line) => line && subjectOf(fields, line) === subjectOf(fields, old);
  if (!alike(mine) || !alike(theirs) || base.filter(alike).length > 1) return { mine, theirs };
  const version = (winner) =>
    Object.fromEntries(
      fields.map((field) => [field.name, merge(field, old[field.name], mine[field.name], theirs[field.name])[winner]]),
    );
  return { mine: version("mine"), theirs: version("theirs") };
}

/** A line's first field, such as the product, says what the line is about. */
function subjectOf([first], line) {
  return jsonValue(first, line[first.name]).toLowerCase();
}

/**
 * Returns for each line of `base` its place in `lines`, or -1 if it was removed. Lines have no ids, so they are paired
 * by the surest sign first: the same content, then the same subject, then the same line before them.
 */
function placesIn(fields, base, lines) {
  const places = base.map(() => -1);
  const free = new Set(lines.keys());
  const pair = (choose) =>
    base.forEach((line, index) => {
      const place = places[index] < 0 ? choose(index) : -1;
      if (free.delete(place)) places[index] = place;
    });
  for (const sign of [toJson, subjectOf]) {
    const [before, after] = [base, lines].map((all) => all.map((line) => sign(fields, line)));
    const ifAlike = (index, place) => (before[index] === after[place] ? place : -1);
    pair((index) => ifAlike(index, index));
    pair((index) => ifAlike(index, index + lines.length - base.length));
    pair((index) => after.findIndex((other, place) => other === before[index] && free.has(place)));
  }
  pair((index) => (places.slice(0, index).findLast((place) => place >= 0) ?? -1) + 1);
  return places;
}
