import { json, newIdempotencyKey, request } from "../core/api.js";
import { debounced } from "../core/debounce.js";
import { Referenced } from "../core/records.js";
import { jsonValue, toForm, toJson } from "./wire.js";
import { violationsOf } from "./wording.js";

/** @import { ApiRecord, QueryValues, Refusal, Violation } from "../core/api.js" */
/** @import { Field, Resource } from "../core/catalog.js" */
/** @import { FormValues } from "./wire.js" */

/**
 * A field that someone else has changed.
 * @typedef {object} Conflict
 * @property {Field} field
 * @property {unknown} before The field had this value before their change.
 * @property {boolean} both This is true if the draft has changed the field too.
 */

/** @typedef {Draft & { stored: ApiRecord }} StoredDraft */

/** A record being typed. It holds no rules: every verdict is the service's dry run. */
export class Draft {
  /**
   * The record as it is stored. A new record has none until it is saved.
   * @type {ApiRecord | undefined}
   */
  stored;
  /** @type {string | undefined} */
  etag;
  /**
   * The rule editor keeps here what was typed for each field that holds JSON.
   * @type {Record<string, { text: string, json: string }>}
   */
  typed;
  referenced = new Referenced();
  /** @type {Violation[]} */
  violations = [];
  /** @type {"" | "checking" | "valid" | "invalid" | "unchecked"} */
  verdict = "";
  /**
   * What someone else changed while this was being edited.
   * @type {Conflict[]}
   */
  conflicts = [];
  /** Whether an admin is changing it regardless of its status. */
  correcting = false;
  #touched = new Set();
  /** The warnings that the user has had before their eyes. */
  #seen = new Set();
  #submitted = false;
  #turn = 0;
  #key = newIdempotencyKey();
  #checkSoon = debounced(() => this.#check(), 250);

  /**
   * @param {Resource} resource
   * @param {() => void} changed
   * @param {(draft: Draft) => void} [follow] This may fill in values once the referenced records are known.
   */
  constructor(resource, changed, follow) {
    this.follow = follow;
    this.resource = resource;
    this.changed = changed;
    this.fields = resource.fields.filter((field) => !field.computed);
    this.values = toForm(this.fields, { status: resource.lifeCycle?.initial[0] });
    this.base = structuredClone(this.values);
  }

  get path() {
    return this.resource.pathOf(/** @type {ApiRecord} */ (this.stored)[this.resource.key]);
  }

  get locked() {
    const cycle = this.resource.lifeCycle;
    const closed = this.stored && cycle && !cycle.editable.includes(this.stored.status) && !this.correcting;
    return !this.resource.writable() || Boolean(closed);
  }

  /** @returns {QueryValues} */
  get parameters() {
    return { history: this.correcting || "" };
  }

  get warnings() {
    return this.violations.filter((violation) => violation.severity === "warning");
  }

  get edited() {
    return this.fields.filter((field) => differs(field, this.values, this.base));
  }

  /**
   * Takes on the record in a response, dropping what was typed.
   * @param {Response} response
   */
  async adopt(response) {
    const stored = await json(response);
    await this.referenced.load(this.fields, [stored]);
    this.#turn++;
    Object.assign(this, {
      stored,
      etag: response.headers.get("ETag"),
      values: toForm(this.fields, stored),
      base: toForm(this.fields, stored),
      conflicts: [],
      verdict: "",
    });
    this.violations = violationsOf(stored);
    this.#seen = new Set(this.warnings.map(identity));
  }

  /**
   * @param {string} pointer
   * @returns {any}
   */
  valueAt(pointer) {
    return pointer
      .split("/")
      .slice(1)
      .reduce((value, step) => value?.[step], this.values);
  }

  /** @param {string} pointer */
  isTouched(pointer) {
    return this.#touched.has(pointer);
  }

  /**
   * Shows the violations at these places although nothing was typed there.
   * @param {(string | undefined)[]} pointers
   */
  reveal(pointers) {
    pointers.forEach((pointer) => this.#touched.add(pointer));
  }

  /**
   * Another spelling of the same value, which needs no new check.
   * @param {string} pointer
   * @param {unknown} value
   */
  restyle(pointer, value) {
    const cut = pointer.lastIndexOf("/");
    this.valueAt(pointer.slice(0, cut))[pointer.slice(cut + 1)] = value;
    this.changed();
  }

  /**
   * @param {string} pointer
   * @param {unknown} value
   */
  set(pointer, value) {
    this.restyle(pointer, value);
    this.#touched.add(pointer);
    this.violations = this.violations.filter((violation) => !`${violation.pointer}/`.startsWith(`${pointer}/`));
    this.#key = newIdempotencyKey();
    this.#turn++;
    this.verdict = "checking";
    this.#checkSoon();
  }

  /**
   * A field that has not been reached yet is not faulted for being empty.
   * @param {string} pointer
   */
  violationsAt(pointer) {
    const due = this.#submitted || this.#touched.has(pointer);
    const inside = this.fields.some((field) => field.kind === "json" && pointer === `/${field.name}`);
    return this.violations.filter(
      (violation) =>
        (violation.pointer === pointer || (inside && violation.pointer?.startsWith(`${pointer}/`))) &&
        (due || violation.code !== "required"),
    );
  }

  /** Resolves to whether it was stored: not if a warning has only just come to light. Throws only what is not about the content. */
  async save() {
    this.#submitted = true;
    const seen = this.#seen;
    while (this.verdict === "checking") await this.#check();
    if (this.warnings.some((warning) => !seen.has(identity(warning)))) return false;
    const { values } = this;
    const sent = structuredClone(values);
    try {
      await this.adopt(
        await this.#send({}, this.stored ? { "If-Match": this.etag } : { "Idempotency-Key": this.#key }),
      );
      this.correcting = false;
      this.#layOver(values, sent);
      return true;
    } catch (failure) {
      await this.refused(failure);
      return false;
    }
  }

  /** @param {Refusal} failure */
  async refused(failure) {
    this.#turn++;
    if (failure.status === 412) await this.#rebase();
    else if (failure.status === 422)
      Object.assign(this, { violations: violationsOf(failure.problem), verdict: "invalid" });
    else throw failure;
  }

  /** Takes on the other person's version, and lays what was typed here over it. */
  async #rebase() {
    const response = await request("GET", this.path);
    const { base, values, stored } = this;
    await this.adopt(response);
    const mine = this.#layOver(values, base);
    this.conflicts = this.fields
      .filter((field) => differs(field, this.base, base))
      .map((field) => ({ field, before: /** @type {ApiRecord} */ (stored)[field.name], both: mine.includes(field) }));
  }

  /**
   * Enters again what was typed since an earlier state, and returns those fields.
   * @param {FormValues} values
   * @param {FormValues} earlier
   */
  #layOver(values, earlier) {
    const typed = this.fields.filter((field) => differs(field, values, earlier));
    typed.forEach((field) => this.set(`/${field.name}`, values[field.name]));
    return typed;
  }

  async #check() {
    if (this.verdict !== "checking") return;
    const turn = this.#turn;
    await this.referenced.load(this.fields, [this.values]);
    this.follow?.(this);
    const names = this.referenced.load(this.fields, [this.values]).then(this.changed);
    const answer = await this.#send({ dryRun: true })
      .then(json)
      .catch((failure) => failure.problem);
    await names;
    if (turn === this.#turn) {
      this.violations = violationsOf(answer);
      this.#seen = new Set(this.warnings.map(identity));
      this.verdict = answer.valid ? "valid" : answer.errors?.length ? "invalid" : "unchecked";
      this.changed();
    }
  }

  #send(parameters, headers = {}) {
    const [method, path, fields, type] = this.stored
      ? ["PATCH", this.path, this.edited, "application/merge-patch+json"]
      : ["POST", this.resource.route, this.fields, "application/json"];
    return request(method, path, {
      parameters: { ...this.parameters, ...parameters },
      body: toJson(fields, this.values),
      headers: { "Content-Type": type, ...headers },
    });
  }
}

/** @param {Violation} violation */
function identity({ pointer, code, detail }) {
  return [pointer, code, detail].join();
}

/**
 * @param {Field} field
 * @param {FormValues} a
 * @param {FormValues} b
 */
function differs(field, a, b) {
  return jsonValue(field, a[field.name]) !== jsonValue(field, b[field.name]);
}
