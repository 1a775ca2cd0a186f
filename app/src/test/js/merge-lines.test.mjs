import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";
import { FIELDS } from "./order.mjs";

const { merge } = await load("en-US", "form/merge.js");
const LINES = FIELDS.find((field) => field.lines);

/** Reads "A2 B1/5" as two of the product A, and one of B with a discount of 5%. */
const read = (text) =>
  [...text.matchAll(/([A-Z]+)(\d+)(?:\/(\d+))?/g)].map(([, product, quantity, discount = ""]) => ({
    product,
    quantity,
    discount,
  }));
const write = (lines) =>
  lines.map(({ product, quantity, discount }) => product + quantity + (discount && `/${discount}`)).join(" ");

function merged(...versions) {
  const { mine, theirs, clashes } = merge(LINES, ...versions.map(read));
  return [write(mine), write(theirs), clashes.length];
}

for (const [name, base, mine, theirs, result] of [
  ["edits of different lines", "A1 B1", "A2 B1", "A1 B3", "A2 B3"],
  ["an edit and a new line", "A1 B1", "A1 B2", "A1 B1 C1", "A1 B2 C1"],
  ["an edit below a line that they removed", "A1 B1 C1", "A1 B1 C2", "B1 C1", "B1 C2"],
  ["a removal above a line that they edited", "A1 B1 C1", "B1 C1", "A1 B1 C2", "B1 C2"],
  ["new lines of both", "A1", "A1 B1", "A1 C1", "A1 C1 B1"],
  ["the same new line of both", "A1", "A2 B1", "A1 B1", "A2 B1"],
  ["the same new line, whose blank the service filled", "A1", "A1 B1", "A1 B1/5", "A1 B1/5"],
  ["new lines that differ in what the user filled in", "A1", "A1 B1/5", "A1 B1", "A1 B1 B1/5"],
  ["two new lines that both fit their one", "A1", "A1 B1 B1/5", "A1 B1/5", "A1 B1/5 B1"],
  ["the same removal by both", "A1 B1", "B2", "B1", "B2"],
  ["a removal of the line that they replaced", "A1 B1", "A1", "A1 D1", "A1 D1"],
  ["a replacement of the line that they removed", "A1 B1", "A1 C1", "A1", "A1 C1"],
  ["two replacements of one line", "A1 B1", "A1 C1", "A1 D1", "A1 D1 C1"],
  ["the same replacement by both", "A1 B1", "A1 C1", "A1 C1/5", "A1 C1/5"],
  ["an edit of a line that they moved", "A1 B1 C1", "A2 B1 C1", "C1 B1 A1", "C1 B1 A2"],
  ["edits of different fields of one line", "A1", "A2", "A1/5", "A2/5"],
  ["edits of two equal lines", "A1 A1", "A1 A2", "A3 A1", "A3 A2"],
  ["another product and an edit of the next line", "A1 B1", "C1 B1", "A1 B2", "C1 B2"],
]) {
  test(`${name}: both changes stay`, () => assert.deepEqual(merged(base, mine, theirs), [result, result, 0]));
}

for (const [name, base, mine, theirs, ifMine, ifTheirs] of [
  ["two quantities for one line", "A1 B1", "A2 B1", "A3/5 B4", "A2/5 B4", "A3/5 B4"],
  ["a removal of the line that they edited", "A1 B1", "B1", "A3 B1 C1", "B1 C1", "A3 B1 C1"],
  ["an edit of the line that they removed", "A1 B1", "A2 B1", "B1", "A2 B1", "B1"],
  ["the same new product with two quantities", "A1 B1", "A1 C2", "A1 C3", "A1 C2", "A1 C3"],
  ["a quantity for a line whose product they replaced", "A1", "A2", "B1", "A2", "B1"],
]) {
  test(`${name}: the user has to choose`, () => assert.deepEqual(merged(base, mine, theirs), [ifMine, ifTheirs, 1]));
}

test("a line that both replaced is reported only if it has become two", () => {
  const doubled = (...versions) =>
    merge(LINES, ...versions.map(read)).doubled.map(({ mine, theirs }) => write([mine, theirs]));

  assert.deepEqual(doubled("A1 B1", "A1 C1", "A1 D1"), ["C1 D1"]);
  assert.deepEqual(doubled("A1 B1", "A1", "A1 D1"), []);
  assert.deepEqual(doubled("A1 B1", "A1 C1", "A1 D1 C1"), []);
});

test("whatever two people do to different lines, no line of theirs or the user's is lost or undone", () => {
  let seed = 23;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  for (let round = 0; round < 2000; round++) {
    const [base, mine, theirs, expected] = [[], [], [], []];
    for (const product of "ABCDEFGH".slice(0, 1 + random(8))) {
      const [editor, other] = random(2) ? [mine, theirs] : [theirs, mine];
      const result = [[`${product}1`], [`${product}2`], []][random(3)];
      base.push(`${product}1`);
      other.push(`${product}1`);
      editor.push(...result);
      expected.push(...result);
    }
    for (const [editor, line] of [
      [theirs, "T1"],
      [mine, "M1"],
    ].filter(() => random(2))) {
      editor.push(line);
      expected.push(line);
    }
    const versions = [base, mine, theirs].map((lines) => lines.join(" "));
    const [result, , clashes] = merged(...versions);
    assert.deepEqual(
      [result.split(" ").sort(), clashes],
      [expected.join(" ").split(" ").sort(), 0],
      versions.join(" | "),
    );
  }
});
