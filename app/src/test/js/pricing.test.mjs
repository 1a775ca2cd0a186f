import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";

const PRODUCTS = { TEA: { unitPrice: 18.5 }, SAMPLE: { unitPrice: 0 } };
const draft = { referenced: { get: (route, sku) => PRODUCTS[sku] } };
const english = (await load("en-US", "sales/pricing.js")).pricing(draft);
const german = (await load("de-DE", "sales/pricing.js")).pricing(draft);

const line = (quantity, unitPrice, discount = "", product = "") => ({ product, quantity, unitPrice, discount });

test("an amount is the quantity times the price, less the discount in per cent", () => {
  assert.equal(english.amount(line("3", "19.99")), "59.97");
  assert.equal(english.amount(line("1,000", "2.50", "12.5%")), "2187.50");
  assert.equal(german.amount(line("1.000", "2,50", "12,5")), "2187.50");
  assert.equal(english.amount(line("3", "19.99", "100")), "0.00");
});

test("zeros at the end of a number do not count as decimals", () => {
  assert.equal(english.amount(line("2", "100", "12.50000")), "175.00");
  assert.equal(german.amount(line("2,0000000", "100,00000000", "12,500000000 %")), "175.00");
  assert.equal(english.amount(line("2", "100", "12.50001")), null);
});

test("half a cent is rounded up, also where a double would round it down", () => {
  assert.equal(english.amount(line("1", "1.005")), "1.01");
  assert.equal(english.amount(line("1", "1.0049")), "1.00");
  assert.equal(english.amount(line("1", "0.025")), "0.03");
  assert.equal(english.amount(line("1", "2.01", "50")), "1.01");
});

test("an amount is rounded once, after the quantity and the discount", () => {
  assert.equal(english.amount(line("100", "0.0149", "10")), "1.34");
});

test("a large amount keeps every cent", () => {
  assert.equal(english.amount(line("1001", "99,999,999,999,999.99")), "100099999999999989.99");
});

test("the total adds up rounded amounts and leaves out unfinished lines", () => {
  assert.equal(english.total([line("1", "0.005"), line("1", "0.005"), line("", "7")]), "0.02");
  assert.equal(english.total([]), "0.00");
});

test("a line without a price of its own takes the list price", () => {
  assert.equal(german.amount(line("2", "", "", "TEA")), "37.00");
  assert.equal(german.amount(line("2", "", "", "SAMPLE")), "0.00");
  assert.equal(german.amount(line("2", "0", "", "TEA")), "0.00");
  assert.equal(german.placeholder(line("2", "", "", "TEA"), { name: "unitPrice" }), "18,50");
});

test("a line that cannot be priced has no amount", () => {
  const lines = [
    line("", "5"),
    line("-1", "5"),
    line("1", "five"),
    line("1", "1,5"),
    line("1", "5", "101"),
    line("1", "", "", "UNKNOWN"),
  ];
  for (const one of lines) assert.equal(english.amount(one), null, JSON.stringify(one));
});

test("replacing a known product clears its price, but correcting an unknown one does not", () => {
  const [known, unknown] = [line("1", "17", "", "TEA"), line("1", "17", "", "TE")];
  english.changing(known, { name: "quantity" });
  assert.equal(known.unitPrice, "17");
  english.changing(known, { name: "product" });
  english.changing(unknown, { name: "product" });
  assert.deepEqual([known.unitPrice, unknown.unitPrice], ["", "17"]);
});
