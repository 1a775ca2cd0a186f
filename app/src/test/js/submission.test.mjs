import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { load } from "./browser.mjs";

const { Submission, session } = await load("en-US", "import/submission.js", "core/session.js");
Object.assign(session, { caller: { name: "ada", roles: [] }, key: "key", confirmed: "key" });
globalThis.window = globalThis;

const replacing = (before) => ({ created: 0, updated: 1, rejected: 0, changes: [{ examples: [{ before }] }] });

let preview;
let keys;
let submission;

beforeEach(async () => {
  preview = replacing("Ulm");
  keys = [];
  globalThis.fetch = async (path, { headers }) => {
    if (path.includes("dryRun")) return Response.json(preview);
    if (keys.push(headers["Idempotency-Key"]) === 1) throw new TypeError("Failed to fetch");
    return Response.json({ updated: 1 });
  };
  const files = { file: new window.File(["code,city"], "a.csv") };
  submission = new Submission({ resource: {}, files, options: { mode: "upsert" }, report: preview }, () => {});
  await assert.rejects(submission.send(), /not known whether this was stored/);
});

for (const [name, report] of Object.entries({
  "its effect is the one shown": replacing("Ulm"),
  "nothing is left to do": { created: 0, updated: 0, rejected: 0 },
})) {
  test(`an unanswered update is repeated if ${name}`, async () => {
    preview = report;

    assert.deepEqual(await submission.send(), { report: { updated: 1 } });
    assert.deepEqual(keys, [keys[0], keys[0]]);
  });
}

test("an unanswered update with another effect is repeated only once that has been shown", async () => {
  preview = replacing("Kiel");

  assert.deepEqual(await submission.send(), { report: preview, outdated: true });
  assert.equal(keys.length, 1);

  await submission.send();
  assert.deepEqual(keys, [keys[0], keys[0]]);
});
