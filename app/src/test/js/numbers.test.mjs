import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";

const numbers = {};
for (const locale of ["en-US", "de-DE", "zh-CN", "de-CH", "fr-FR", "en-IN", "es-ES", "ar-EG"]) {
  numbers[locale] = await load(locale, "core/numbers.js");
}
const { "en-US": english, "de-DE": german, "zh-CN": chinese } = numbers;

function assertReads({ readNumber }, expected, percent = false) {
  for (const [typed, number] of Object.entries(expected)) {
    assert.deepEqual({ typed, ...readNumber(typed, percent) }, { typed, number });
  }
}

function assertAsks({ readNumber }, expected, percent = false) {
  for (const [typed, meant] of Object.entries(expected)) {
    assert.deepEqual({ typed, ...readNumber(typed, percent) }, { typed, meant });
  }
}

test("English has a decimal point and groups with commas", () => {
  assertReads(english, { "1,234.50": "1234.50", "1,234": "1234", 1.234: "1.234", "1 234 567": "1234567" });
  assert.equal(english.writeNumber(-1234567.5), "-1,234,567.5");
});

test("German has a decimal comma and groups with points", () => {
  assertReads(german, { "1.234,50": "1234.50", "1,234": "1.234", 1.234: "1234", "1'234'567": "1234567" });
  assert.equal(german.writeNumber(-1234567.5), "-1.234.567,5");
});

test("Chinese is read in full-width characters too", () => {
  assertReads(chinese, { "1,234.50": "1234.50", "１，２３４．５０": "1234.50", "－５": "-5", "　１２　": "12" });
  assertReads(chinese, { "１２．５％": "0.125" }, true);
  assert.equal(chinese.writeNumber(-1234567.5), "-1,234,567.5");
});

test("other locales keep their own groups and digits", () => {
  assertReads(numbers["en-IN"], { "12,34,567.5": "1234567.5", "1,234,567.5": "1234567.5" });
  assertReads(numbers["fr-FR"], { "1\u202f234,5": "1234.5", "1\u00a0234,5": "1234.5" });
  assertReads(numbers["ar-EG"], { "١٢٫٥": "12.5", "۱۲۳": "123" });
});

test("signs, leading zeros and a bare decimal point become valid JSON", () => {
  assertReads(english, { "+5": "5", "−5": "-5", "007": "7", ".5": "0.5", "-.5": "-0.5", "5.": "5", " 5 ": "5" });
});

test("a number in another locale's notation is not guessed, and its readings are offered", () => {
  assertAsks(english, { "1,5": ["1.5", "15"], "1.234,56": ["1234.56"], "1.234.567": ["1234567"] });
  assertAsks(german, { 1.5: ["1.5", "15"], "1,234.56": ["1234.56"], 12.34: ["12.34", "1234"] });
  assertAsks(chinese, { "1，5": ["1.5", "15"] });
  assertAsks(german, { "1.5%": ["0.015", "0.15"] }, true);
});

test("a leading zero is never a group of thousands", () => {
  assertAsks(english, { "0,125": ["0.125", "125"] });
  assertAsks(german, { 0.125: ["0.125", "125"] });
});

test("text that is no number has no reading", () => {
  for (const typed of ["", " ", "-", ".", ",", "abc", "12abc", "1e3", "0x10", "--1", "1-", "1,2,3", "1.2.3", "5%"]) {
    for (const language of [english, german, chinese]) assertAsks(language, { [typed]: [] });
  }
});

test("digits beyond a double's precision are kept", () => {
  assertReads(english, { "9,007,199,254,740,993.01": "9007199254740993.01" });
  assert.equal(german.writeNumber("9007199254740993.01"), "9.007.199.254.740.993,01");
});

test("a percentage moves the decimal point without a rounding error", () => {
  assertReads(english, { 7: "0.07", "1.1%": "0.011", "100 %": "1.00", 0.0001: "0.000001" }, true);
  assert.equal(english.writeNumber(0.07, { percent: true }), "7%");
  assert.equal(german.writeNumber(0.145, { percent: true, decimals: 2 }), "14,5%");
});

test("decimals are padded but never rounded away", () => {
  assert.equal(english.writeNumber(5, { decimals: 2 }), "5.00");
  assert.equal(english.writeNumber("5.1000", { decimals: 2 }), "5.10");
  assert.equal(english.writeNumber(5.1259, { decimals: 2 }), "5.1259");
  assert.equal(english.writeNumber("500.00"), "500");
});

test("an exponent is written out", () => {
  assert.equal(english.writeNumber(1.5e-7), "0.00000015");
  assert.equal(english.writeNumber(1e21), "1,000,000,000,000,000,000,000");
});

/** Returns a generator of whole numbers below a bound, which gives the same ones for the same seed. */
function seeded(seed) {
  let state = seed;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

function randomDecimal(below) {
  const digits = (length) => Array.from({ length }, () => below(10)).join("");
  const fraction = digits(below(9));
  return `${below(4) === 0 ? "-" : ""}${BigInt(digits(1 + below(20)))}${fraction && `.${fraction}`}`;
}

const withoutTrailingZeros = (number) => number?.replace(/(\.\d*?)0*$/, "$1").replace(/\.$/, "");

for (const [locale, { readNumber, writeNumber }] of Object.entries(numbers)) {
  test(`${locale} reads back every number that it writes`, () => {
    const below = seeded(20240229);
    for (let round = 0; round < 500; round++) {
      const number = randomDecimal(below);
      const options = { percent: below(3) === 0, decimals: below(4) };
      const written = writeNumber(number, options);
      const read = readNumber(written, options.percent).number;
      assert.equal(withoutTrailingZeros(read), withoutTrailingZeros(number), `${number} → ${written} → ${read}`);
    }
  });
}
