import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";

const { Choices, query } = await load("en-US", "import/choices.js", "core/api.js");

test("each field that is rounded is named once", () => {
  const choices = new Choices().rounding("unitPrice").rounding("discount").rounding("unitPrice");

  assert.equal(query(choices.options), "?round=unitPrice&round=discount");
});

test("the settings are the options for all fields, but not those that name a field", () => {
  const choices = new Choices({ nameOrder: "family-first" }).with("map", "Name", "fullName");

  assert.equal(query(choices.rounding("salary").settings.options), "?nameOrder=family-first");
  assert.equal(query(choices.setting("round", "true").settings.options), "?nameOrder=family-first&round=true");
});

test("the way to read names, dates and numbers comes back only for the header that it was chosen for", () => {
  let kept = null;
  globalThis.localStorage = { getItem: () => kept, setItem: (name, value) => (kept = value) };
  const choices = new Choices({ mode: "upsert", nameOrder: "family-first", dateOrder: "mdy", decimal: "," });
  choices.remember("roster");
  const next = choices.forAnotherFile;

  assert.equal(query(next.options), "?mode=upsert");
  assert.equal(next.recalling("another header"), undefined);
  assert.equal(next.recalling("roster").options.nameOrder, "family-first");
});
