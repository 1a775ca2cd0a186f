import assert from "node:assert/strict";
import { beforeEach, mock, test } from "node:test";
import { load } from "./browser.mjs";
import { ORDERS, Service } from "./service.mjs";

const { Draft, session } = await load("en-US", "form/draft.js", "core/session.js");
Object.assign(session, { caller: { name: "ada", roles: [] }, key: "key", confirmed: "key" });
// A draft checks itself after a pause in typing. Without timers, only `save` sends requests.
mock.method(globalThis, "setTimeout", () => undefined);

const UNKNOWN = /not known whether this was stored/;
const disconnect = () => Promise.reject(new TypeError("Failed to fetch"));
const refusal = (status) => () => Response.json({ status, detail: "Refused." }, { status });

let service;
let draft;
/** Each of these takes the place of the service for one write, and gets a function that passes the write on. */
let faults;

beforeEach(() => {
  service = new Service();
  faults = [];
  globalThis.fetch = async (path, options) => {
    const pass = () => service.fetch(path, options);
    return options.headers["Idempotency-Key"] && faults.length > 0 ? faults.shift()(pass) : pass();
  };
  draft = new Draft(ORDERS, () => {});
  draft.set("/note", "First");
});

async function saveInVain(fault = (pass) => pass().then(disconnect)) {
  faults.push(fault);
  await assert.rejects(draft.save(), UNKNOWN);
}

for (const [name, fault] of Object.entries({
  "a lost answer": (pass) => pass().then(disconnect),
  "a lost request": disconnect,
  "a gateway's timeout": (pass) => pass().then(() => new Response("Timeout", { status: 504 })),
  "an answer that breaks off": (pass) => pass().then(() => new Response('{"numb')),
})) {
  test(`after ${name} one record is created, and a later edit applies to it`, async () => {
    await saveInVain(fault);
    draft.set("/note", "Second");
    await saveInVain(fault);

    assert.equal(await draft.save(), true);
    assert.deepEqual(
      service.posts.map((post) => post.note),
      ["First"],
    );
    assert.deepEqual(service.patches, [{ note: "Second" }]);
  });
}

test("a repeat that is turned away before its key is looked up settles nothing", async () => {
  await saveInVain();
  faults.push(refusal(429));
  await assert.rejects(draft.save(), { status: 429 });

  assert.equal(await draft.save(), true);
  assert.deepEqual([service.posts.length, service.patches], [1, []]);
});

test("if the first try turns out to be invalid, the edited draft is created", async () => {
  await saveInVain(disconnect);
  draft.set("/note", "Second");
  faults.push(refusal(422));

  assert.equal(await draft.save(), true);
  assert.deepEqual(
    service.posts.map((post) => post.note),
    ["Second"],
  );
});

test("a draft on which the service keeps failing can still be edited and created", async () => {
  await saveInVain(refusal(500));
  draft.set("/note", "Second");
  faults.push(refusal(500));
  await assert.rejects(draft.save(), /Refused\. An earlier try may have been stored\. Look/);

  assert.equal(await draft.save(), true);
  assert.deepEqual(
    service.posts.map((post) => post.note),
    ["Second"],
  );
});

test("another key or status makes no second record, and is reported", async () => {
  await saveInVain();
  draft.set("/number", "B-7");
  draft.set("/status", "CONFIRMED");

  assert.equal(await draft.save(), false);
  assert.deepEqual(
    draft.editedTooLate.map((field) => field.name),
    ["number", "status"],
  );
  assert.deepEqual([service.posts.length, draft.values.number, draft.values.status], [1, "A-1", "DRAFT"]);
});

test("only another key or status calls for a question before the first try is repeated", async () => {
  await saveInVain(refusal(503));
  draft.set("/note", "Second");
  assert.deepEqual(draft.withdrawn, []);

  draft.set("/status", "CONFIRMED");
  assert.deepEqual(
    draft.withdrawn.map(({ field, sent }) => [field.name, sent]),
    [["status", "DRAFT"]],
  );
});

for (const [name, fault, replayed] of [
  ["was stored", undefined, true],
  ["never arrived", disconnect, false],
]) {
  test(`the repeat tells that the first try ${name}`, async () => {
    await saveInVain(fault);
    await draft.save();

    assert.equal(draft.replayed, replayed);
  });
}

test("a later edit that is refused is known to be unsaved until it is stored", async () => {
  await saveInVain();
  draft.set("/note", "Second");
  faults.push((pass) => pass(), refusal(422));

  assert.deepEqual([await draft.save(), draft.partlySaved], [false, true]);
  assert.deepEqual([await draft.save(), draft.partlySaved], [true, false]);
});

test("an edit whose answer was lost is no conflict, and can be taken back", async () => {
  await draft.save();
  draft.set("/note", "Second");
  await saveInVain();
  draft.set("/note", "First");

  assert.equal(await draft.save(), true);
  assert.deepEqual(service.patches, [{ note: "Second" }, { note: "First" }]);
});

test("what someone else changed after the lost answer is not overwritten", async () => {
  await saveInVain();
  service.change({ note: "Theirs" });
  draft.set("/note", "Second");

  assert.equal(await draft.save(), false);
  assert.deepEqual([draft.undecided, service.order.note], [true, "Theirs"]);
});
