import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { load } from "./browser.mjs";
import { ORDER } from "./order.mjs";
import { ORDERS, Service } from "./service.mjs";

const { Draft, session } = await load("en-US", "form/draft.js", "core/session.js");
Object.assign(session, { caller: { name: "ada", roles: [] }, key: "key", confirmed: "key" });
// A draft checks itself after a pause in typing. Without timers, only `save` sends requests.
mock.method(globalThis, "setTimeout", () => undefined);

let service;
let draft;

beforeEach(async () => {
  service = new Service();
  globalThis.fetch = (path, options) => service.fetch(path, options);
  draft = new Draft(ORDERS, () => {});
  await draft.adopt(service.current());
});

const conflicts = () => draft.conflicts.map(({ field, before, both }) => ({ name: field.name, before, both }));
const edited = () => draft.edited.map((field) => field.name);

test("without a conflict, only the edited fields are sent", async () => {
  draft.set("/note", "Mine");

  assert.equal(await draft.save(), true);
  assert.deepEqual(service.patches, [{ note: "Mine" }]);
  assert.deepEqual(edited(), []);
});

test("changes to different fields are both kept, and nothing is stored until the user saves again", async () => {
  draft.set("/note", "Mine");
  service.change({ freight: 7 });

  assert.equal(await draft.save(), false);
  assert.deepEqual(service.patches, []);
  assert.deepEqual([draft.values.note, draft.values.freight], ["Mine", "7.00"]);
  assert.deepEqual(conflicts(), [{ name: "freight", before: 1200.5, both: false }]);

  assert.equal(await draft.save(), true);
  assert.deepEqual(service.patches, [{ note: "Mine" }]);
  assert.deepEqual(conflicts(), []);
});

test("where both changed a field, nothing is stored until the user has chosen", async () => {
  draft.set("/freight", "8");
  service.change({ freight: 7 });
  await draft.save();

  assert.deepEqual([draft.values.freight, draft.stored.freight], ["8", 7]);
  assert.deepEqual(conflicts(), [{ name: "freight", before: 1200.5, both: true }]);
  assert.equal(await draft.save(), false);
  assert.deepEqual(service.patches, []);

  draft.conflicts[0].keepMine();
  await draft.save();
  assert.deepEqual(service.patches, [{ freight: 8 }]);
});

test("taking the other person's line keeps the user's other lines, also those typed since the conflict", async () => {
  draft.set("/lines/0/quantity", "3");
  service.change({ lines: [{ ...ORDER.lines[0], quantity: 9 }] });
  await draft.save();
  draft.values.lines.push({ product: "JAM", quantity: "1", discount: "" });
  draft.set("/lines", draft.conflicts[0].takeTheirs(draft.values.lines));

  assert.equal(await draft.save(), true);
  assert.deepEqual(
    service.order.lines.map((line) => line.product + line.quantity),
    ["TEA9", "JAM1"],
  );
});

test("the same change by both leaves nothing to save", async () => {
  draft.set("/freight", "7");
  service.change({ freight: 7 });

  assert.equal(await draft.save(), false);
  assert.deepEqual(edited(), []);
});

test("another spelling of the old value does not undo the other person's change", async () => {
  draft.set("/freight", "1200.500");
  draft.set("/note", " ");
  service.change({ freight: 7, note: "Theirs" });
  await draft.save();

  assert.deepEqual([draft.values.freight, draft.values.note], ["7.00", "Theirs"]);
  assert.deepEqual(edited(), []);
});

test("a cleared field, a switch and an unreadable number all survive the merge", async () => {
  draft.set("/freight", "");
  draft.set("/urgent", true);
  draft.set("/lines/0/quantity", "1,5");
  service.change({ note: "Theirs" });
  await draft.save();
  await draft.save();

  const lines = [{ product: "TEA", quantity: "1,5", discount: 0.05 }];
  assert.deepEqual(service.patches, [{ freight: null, urgent: true, lines }]);
});

test("a line that the other person added stays beside the user's edit", async () => {
  draft.set("/lines/0/quantity", "3");
  service.change({ lines: [...ORDER.lines, { product: "JAM", quantity: 1 }] });
  await draft.save();

  assert.deepEqual(draft.values.lines, [
    { product: "TEA", quantity: "3", discount: "5%" },
    { product: "JAM", quantity: "1", discount: "" },
  ]);
  assert.deepEqual(conflicts(), [{ name: "lines", before: ORDER.lines, both: false }]);
});

test("the editor's empty last line is no edit, so the other person's lines are taken", async () => {
  draft.values.lines.push({ product: "", quantity: "", discount: "" });
  service.change({ lines: [{ product: "JAM", quantity: 1 }] });
  await draft.save();

  assert.deepEqual(draft.values.lines, [{ product: "JAM", quantity: "1", discount: "" }]);
  assert.deepEqual(conflicts(), [{ name: "lines", before: ORDER.lines, both: false }]);
});

test("a change to computed fields alone is not reported", async () => {
  service.change({ total: 20, lines: [{ ...ORDER.lines[0], amount: 20 }] });

  assert.equal(await draft.save(), false);
  assert.deepEqual(conflicts(), []);
  assert.equal(draft.stored.total, 20);
});

test("a second conflict reports only what has changed since the first", async () => {
  draft.set("/note", "Mine");
  service.change({ freight: 7 });
  await draft.save();
  service.change({ urgent: true });
  await draft.save();

  assert.deepEqual(conflicts(), [{ name: "urgent", before: false, both: false }]);
  assert.deepEqual([draft.values.note, draft.values.freight, draft.values.urgent], ["Mine", "7.00", true]);
});

test("a record that was closed meanwhile is locked and still shows what was typed", async () => {
  draft.set("/note", "Mine");
  assert.equal(draft.locked, false);
  service.change({ status: "SHIPPED" });
  await draft.save();

  assert.equal(draft.locked, true);
  assert.equal(draft.values.note, "Mine");
});

test("what is typed while the other version loads is kept", async () => {
  service.change({ freight: 7 });
  service.whileWaiting = (method) => method === "GET" && draft.set("/note", "Late");
  await draft.save();

  assert.deepEqual([draft.values.note, draft.values.freight], ["Late", "7.00"]);
});

test("what is typed during a successful save is kept as an unsaved edit", async () => {
  draft.set("/note", "Early");
  service.whileWaiting = () => draft.set("/note", "Early and late");

  assert.equal(await draft.save(), true);
  assert.deepEqual([draft.stored.note, draft.values.note], ["Early", "Early and late"]);
  assert.deepEqual(edited(), ["note"]);
});

test("the draft is left as it was if the other version cannot be loaded", async () => {
  draft.set("/note", "Mine");
  service.change({ freight: 7 });
  service.current = () => Response.json({ detail: "Deleted." }, { status: 404 });

  await assert.rejects(draft.save(), { status: 404, message: "Deleted." });
  assert.deepEqual([draft.values.note, draft.values.freight, draft.etag], ["Mine", "1,200.50", '"1"']);
});
