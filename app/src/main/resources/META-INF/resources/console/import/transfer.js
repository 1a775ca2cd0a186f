import { json, query, Refusal, request } from "../core/api.js";
import { t } from "../core/language.js";

/** @import { Violation } from "../core/api.js" */
/** @import { Resource } from "../core/catalog.js" */
/** @import { Choices } from "./choices.js" */

/**
 * A violation with its place in an imported file.
 * @typedef {Violation & { part?: string, row?: number, column?: string, field?: string, value?: string }} ImportFinding
 */

/**
 * The API's report on an import. It is a problem too if the import was refused.
 * @typedef {Record<string, any> & { errors?: ImportFinding[], warnings?: ImportFinding[] }} ImportReport
 */

/**
 * The state of the import page, which its parts read.
 * @typedef {object} ImportJob
 * @property {Resource} resource
 * @property {Record<string, File>} files
 * @property {Choices} choices
 * @property {Record<string, any>} options
 * @property {ImportReport} report
 * @property {boolean} stored
 * @property {Blob | null} skipped This file holds the rows that a stored import has left out.
 * @property {boolean} recalled This is true if the choices come from an earlier file with the same header.
 * @property {string} picked The user is giving a value or a template to this field.
 * @property {string | null} editing The cell at this address is being edited.
 */

/** @typedef {Pick<ImportJob, "resource" | "files" | "options">} Upload */

async function send({ resource, files, options }, more, headers) {
  await Promise.all(Object.values(files).map(requireUnchanged));
  const body = new FormData();
  Object.entries(files).forEach(([part, file]) => body.append(part, file));
  return request("POST", `/api/${resource.context}/imports/${resource.name}${query({ ...options, ...more })}`, {
    body,
    headers,
  });
}

function requireUnchanged(file) {
  return read(file, file.slice(0, 1));
}

/** A browser will not read a file that was saved again after it was chosen. */
async function read(file, part) {
  try {
    return await part.arrayBuffer();
  } catch {
    throw new Refusal(0, { detail: t("{0} has changed since you chose it. Choose it again.", file.name) });
  }
}

/**
 * Copies files into memory, so that they can be sent again whatever happens to them on the disk.
 * @param {Record<string, File>} files
 * @returns {Promise<Record<string, File>>}
 */
export async function copyOf(files) {
  const copy = async ([part, file]) => [part, new window.File([await read(file, file)], file.name)];
  return Object.fromEntries(await Promise.all(Object.entries(files).map(copy)));
}

/**
 * Runs an import and follows its events. Resolves to the report, which is a problem if nothing was stored.
 * @param {Upload} job
 * @param {{ dryRun?: boolean, key?: string, progress: (progress: object) => void }} how
 */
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
  if (!(/** @type {string} */ (response.headers.get("Content-Type")).startsWith("text/event-stream")))
    return json(response);
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let pending = "";
  let report;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const events = (pending + chunk.value).split("\n\n");
    pending = /** @type {string} */ (events.pop());
    for (const event of events) {
      const data = JSON.parse(/^data: ?(.*)$/ms.exec(event)?.[1] ?? "null");
      if (/^event: ?report$/m.test(event)) report = data;
      else if (data) progress(data);
    }
  }
  if (!report) throw new Refusal(0, { detail: t("The connection ended before the report came.") });
  if (report.status && report.status !== 422) throw new Refusal(report.status, report);
  return report;
}

/**
 * The rows of the rejected records with their reasons, as a CSV blob.
 * @param {Upload} job
 */
export async function rejectedRows(job) {
  return (await send(job, { dryRun: true }, { Accept: "text/csv" })).blob();
}
