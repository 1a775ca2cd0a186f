import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";
import { FIELDS, ORDER } from "./order.mjs";

const { doubt, jsonValue, toForm, toJson } = await load("de-DE", "form/wire.js");
const DECIMAL = { kind: "decimal" };

test("a form holds the editable fields in the user's notation", () => {
  assert.deepEqual(toForm(FIELDS, ORDER), {
    number: "A-1",
    note: "",
    status: "DRAFT",
    freight: "1.200,50",
    urgent: false,
    lines: [{ product: "TEA", quantity: "2", discount: "5%" }],
  });
});

test("an untouched form gives back the record without its computed fields", () => {
  assert.deepEqual(JSON.parse(toJson(FIELDS, toForm(FIELDS, ORDER))), {
    number: "A-1",
    note: null,
    status: "DRAFT",
    freight: 1200.5,
    urgent: false,
    lines: [{ product: "TEA", quantity: 2, discount: 0.05 }],
  });
});

test("all spellings of a number give the same JSON, which is what a merge compares", () => {
  for (const typed of ["1200", "1.200", "1200,00", " 1 200,0 "]) assert.equal(jsonValue(DECIMAL, typed), "1200");
  assert.equal(jsonValue(DECIMAL, "0,00"), "0");
  assert.equal(jsonValue(DECIMAL, "9.007.199.254.740.993,10"), "9007199254740993.1");
});

test("an ambiguous number is sent as text, and the user is asked what was meant", () => {
  assert.equal(jsonValue(DECIMAL, "1.5"), '"1.5"');
  assert.deepEqual(doubt(DECIMAL, "1.5").suggestions, ["1,50", "15,00"]);
  assert.equal(doubt(DECIMAL, "1,5"), null);
  assert.equal(doubt({ kind: "text" }, "1.5"), null);
});

test("text stays text, and a blank box is null", () => {
  assert.equal(jsonValue({ kind: "text" }, "007"), '"007"');
  assert.equal(jsonValue({ kind: "text" }, '","x":"'), String.raw`"\",\"x\":\""`);
  assert.equal(jsonValue({ kind: "text" }, "  "), "null");
});

test("only the empty lines at the end are dropped, so that pointers still name the right line", () => {
  const field = { kind: "lines", lines: [{ name: "product", kind: "text" }] };
  const lines = ["", "TEA", "", ""].map((product) => ({ product }));
  assert.equal(jsonValue(field, lines), '[{"product":null},{"product":"TEA"}]');
});
