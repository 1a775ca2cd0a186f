import { FIELDS, ORDER } from "./order.mjs";

export const ORDERS = {
  route: "/orders",
  key: "number",
  fields: FIELDS,
  lifeCycle: { initial: ["DRAFT", "CONFIRMED"], editable: ["DRAFT", "CONFIRMED"] },
  writable: () => true,
  pathOf: (key) => `/orders/${key}`,
};

/**
 * Stands in for the service. It holds one order, refuses a patch that is based on an older version, and replays the
 * answer to a known `Idempotency-Key`.
 */
export class Service {
  order = ORDER;
  version = 1;
  posts = [];
  patches = [];
  /** This runs after a request has been sent and before it is carried out. */
  whileWaiting = () => {};
  #answers = new Map();

  change(values) {
    this.order = { ...this.order, ...values };
    this.version++;
  }

  current() {
    return Response.json(this.order, { headers: { ETag: `"${this.version}"` } });
  }

  async fetch(path, { method, body, headers }) {
    if (path.includes("dryRun=true")) return Response.json({ valid: true });
    this.whileWaiting(method);
    if (method === "GET") return this.current();
    const first = this.#answers.get(headers["Idempotency-Key"]);
    if (first) return first.body === body ? first.answer.clone() : Response.json({}, { status: 422 });
    const values = JSON.parse(body);
    if (method === "PATCH") {
      if (headers["If-Match"] !== `"${this.version}"`) return Response.json({ detail: "Changed." }, { status: 412 });
      this.patches.push(values);
      this.change(values);
    } else {
      this.posts.push(values);
      this.change({ ...values, number: values.number ?? `A-${this.posts.length}` });
    }
    const answer = this.current();
    answer.headers.set("Idempotent-Replayed", "true");
    this.#answers.set(headers["Idempotency-Key"], { body, answer });
    return this.current();
  }
}
