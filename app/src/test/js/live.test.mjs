import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./browser.mjs";

const { session, watchChanges } = await load("en-US", "audit/live.js", "core/session.js");
Object.assign(session, { caller: { name: "ada", roles: [] }, key: "key", confirmed: "key" });
globalThis.setTimeout = (action) => action();

const page = (next, ...items) => Response.json({ items, next });

/** Watches a feed that gives these answers, stops when they are used up, and returns what has happened in order. */
async function watch(...answers) {
  const events = [];
  const watching = new AbortController();
  globalThis.fetch = async (path) => {
    if (answers.length === 0) watching.abort();
    watching.signal.throwIfAborted();
    events.push(new URLSearchParams(path.split("?")[1]).get("after"));
    return answers.shift();
  };
  await watchChanges("sales", {
    signal: watching.signal,
    refresh: async () => events.push("refresh"),
    interrupted: (failure) => events.push(failure.status),
  });
  return events;
}

test("an empty answer is followed by another wait, and a change by a refresh at the feed's end", async () => {
  const events = await watch(page("1"), page("2"), page("3", {}), page("900"), page("900"));

  assert.deepEqual(events, ["latest", "refresh", "1", "2", "latest", "refresh", "900"]);
});

test("after an outage the view is refreshed, since changes may have been missed", async () => {
  const events = await watch(page("1"), Response.json({}, { status: 503 }), page("7"));

  assert.deepEqual(events, ["latest", "refresh", "1", 503, "latest", "refresh"]);
});

test("a refusal ends the watch", async () => {
  await assert.rejects(watch(Response.json({ detail: "No access." }, { status: 403 })), /No access/);
});
