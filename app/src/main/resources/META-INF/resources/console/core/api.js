import { language, t } from "./language.js";
import { provider } from "./provider.js";
import { session } from "./session.js";

/** A problem that the service answered with. Status 0 means that it gave no answer. */
export class Refusal extends Error {
  constructor(status, problem) {
    super(problem.errors?.[0]?.detail ?? problem.detail);
    this.status = status;
    this.problem = problem;
  }
}

/** A list among the values repeats its parameter; empty values are left out. */
export function query(values) {
  const pairs = Object.entries(values).flatMap(([name, value]) => [value].flat().map((one) => [name, one]));
  const text = new URLSearchParams(pairs.filter(([, value]) => value !== "" && value != null)).toString();
  return text && `?${text}`;
}

async function send(token, method, path, { parameters = {}, body, headers }) {
  try {
    return await fetch(path + query(parameters), {
      method,
      body,
      cache: "no-store",
      headers: { Authorization: `Bearer ${token}`, "Accept-Language": language, ...headers },
    });
  } catch {
    throw new Refusal(0, { detail: t("The service cannot be reached.") });
  }
}

/** What one person has entered must not be saved under another's name, so a new token is first asked whose it is. */
async function sendAs(caller, method, path, options) {
  const { token } = session;
  const stale = () => new Refusal(401, { detail: t("Someone else is signed in now, so nothing was sent.") });
  if (caller !== session.caller || (!caller && method !== "GET")) throw stale();
  if (caller && token !== session.confirmed) {
    const answer = await send(token, "GET", "/api/me", {});
    if (!answer.ok) return answer;
    const { name, tenant } = await json(answer);
    if (name !== caller.name || tenant !== caller.tenant) {
      dispatchEvent(new Event("caller-changed"));
      throw stale();
    }
  }
  session.confirmed = token;
  return send(token, method, path, options);
}

/** A request that is refused over its token has done nothing, so it is sent again with a new one. */
export async function request(method, path, options = {}) {
  const { caller } = session;
  await provider.keepFresh();
  let response = await sendAs(caller, method, path, options);
  if (response.status === 401 && caller) {
    const renewed = (!session.key && (await provider.renew())) || (await session.resume());
    if (renewed) response = await sendAs(caller, method, path, options);
    if (response.status === 401) {
      throw new Refusal(401, { detail: t("Your sign-in could not be renewed. What you entered is kept.") });
    }
  }
  if (!response.ok) {
    throw new Refusal(
      response.status,
      await json(response).catch(() => ({ detail: t("The service answered {0}.", response.status) })),
    );
  }
  return response;
}

/** A number with more digits than a double holds stays text, so that no cent is lost. */
export async function json(response) {
  return JSON.parse(await response.text(), (name, value, context) =>
    typeof value === "number" && context?.source.length > 16 ? context.source : value,
  );
}

export async function get(path, values = {}) {
  return json(await request("GET", path, { parameters: values }));
}

/** Follows a list's pages, up to a number of items. */
export async function all(path, values, most) {
  const items = [];
  let cursor;
  do {
    const page = await get(path, { ...values, limit: 1000, cursor });
    items.push(...page.items);
    cursor = page.next;
  } while (cursor && items.length < most);
  return { items, complete: !cursor };
}

export function download(blob, name) {
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function newIdempotencyKey() {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
