import { json, query, Refusal, request } from "../core/api.js";

function send({ resource, files, options }, more, headers) {
  const body = new FormData();
  Object.entries(files).forEach(([part, file]) => body.append(part, file));
  return request("POST", `/api/${resource.context}/imports/${resource.name}${query({ ...options, ...more })}`, {
    body,
    headers,
  });
}

/** Runs an import and follows its events. Resolves to the report, which is a problem if nothing was stored. */
export async function runImport(job, { dryRun, key, progress }) {
  let response;
  try {
    response = await send(
      job,
      { dryRun: dryRun || "" },
      { Accept: "text/event-stream", ...(key && { "Idempotency-Key": key }) },
    );
  } catch (failure) {
    if (failure.status === 422) return failure.problem;
    throw failure;
  }
  if (!response.headers.get("Content-Type").startsWith("text/event-stream")) return json(response);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  let report;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const events = (pending + chunk.value).split("\n\n");
    pending = events.pop();
    for (const event of events) {
      const data = JSON.parse(/^data: ?(.*)$/ms.exec(event)?.[1] ?? "null");
      if (/^event: ?report$/m.test(event)) report = data;
      else if (data) progress(data);
    }
  }
  if (!report) throw new Refusal(0, { detail: "The connection ended before the report came." });
  if (report.status && report.status !== 422) throw new Refusal(report.status, report);
  return report;
}

/** The rows of the rejected records with their reasons, as a CSV response. */
export function rejectedRows(job) {
  return send(job, { dryRun: true }, { Accept: "text/csv" });
}

/** Reads the first rows of the CSV that the service writes. */
export function firstRows(csv, most) {
  const rows = [[]];
  for (const [, quoted, bare, end] of csv.matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n)/gy)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (end !== "," && rows.push([]) > most + 1) break;
  }
  return rows.slice(0, -1);
}
