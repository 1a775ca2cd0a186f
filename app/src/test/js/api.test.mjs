import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { load } from "./browser.mjs";

const { Refusal, request, session } = await load("en-US", "core/api.js", "core/session.js");
const someoneElse = (error) => error instanceof Refusal && error.status === 401 && /^Someone else/.test(error.message);

let sent;

beforeEach(() => {
  sent = [];
  Object.assign(session, { caller: { name: "ada" }, key: "ada:1", confirmed: "ada:1" });
  globalThis.fetch = async (path, { method, headers }) => {
    sent.push(`${method} ${path}`);
    return Response.json({ name: /Bearer (\w+)/.exec(headers.Authorization)[1] });
  };
});

test("a new token of the same person is checked once and then used", async () => {
  session.key = "ada:2";
  await request("POST", "/orders");
  await request("POST", "/orders");

  assert.deepEqual(sent, ["GET /api/me", "POST /orders", "POST /orders"]);
});

test("nothing is written with another person's token", async () => {
  session.key = "bo:1";

  await assert.rejects(request("POST", "/orders"), someoneElse);
  assert.deepEqual(sent, ["GET /api/me"]);
});

test("nothing is written while nobody is signed in", async () => {
  session.caller = null;

  await assert.rejects(request("POST", "/orders"), someoneElse);
  assert.deepEqual(sent, []);
});
