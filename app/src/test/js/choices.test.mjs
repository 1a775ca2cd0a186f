import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";

const { Choices, query } = await load("en-US", "import/choices.js", "core/api.js");

test("each field that is rounded is named once", () => {
  const choices = new Choices().rounding("unitPrice").rounding("discount").rounding("unitPrice");

  assert.equal(query(choices.options), "?round=unitPrice&round=discount");
});

test("another file keeps the options for all fields, but not those that name a field", () => {
  const choices = new Choices({ nameOrder: "family-first" }).with("map", "Name", "fullName");

  assert.equal(query(choices.rounding("salary").settings.options), "?nameOrder=family-first");
  assert.equal(query(choices.setting("round", "true").settings.options), "?nameOrder=family-first&round=true");
});
