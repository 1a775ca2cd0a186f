import { json, request } from "../core/api.js";

const WAIT_SECONDS = 25;
const PAUSE_BETWEEN_REFRESHES_MILLISECONDS = 1000;
const PAUSE_AFTER_FAILURE_MILLISECONDS = 5000;

/**
 * Long-polls a context's change feed, and has the caller refresh its view at the start and whenever something has
 * changed. It skips to the feed's end before each refresh, so an import of any size costs only a few requests.
 * It resolves once the signal is aborted, and rejects if the service refuses the request for good.
 * @param {string} context
 * @param {object} watcher
 * @param {string} [watcher.resource] Only changes of this resource count.
 * @param {AbortSignal} watcher.signal
 * @param {() => Promise<unknown>} watcher.refresh
 * @param {(failure: Error) => void} watcher.interrupted This hears of a failure that is followed by another try.
 */
export async function watchChanges(context, { resource, signal, refresh, interrupted }) {
  const read = async (values) =>
    json(await request("GET", `/api/${context}/changes`, { parameters: { resource, ...values }, signal }));
  while (!signal.aborted) {
    try {
      let page = await read({ after: "latest" });
      await refresh();
      await pause(PAUSE_BETWEEN_REFRESHES_MILLISECONDS);
      while (page.items.length === 0) page = await read({ after: page.next, limit: 1, wait: WAIT_SECONDS });
    } catch (failure) {
      if (signal.aborted) return;
      if (failure.status >= 400 && failure.status < 500 && ![408, 429].includes(failure.status)) throw failure;
      interrupted(failure);
      await pause(PAUSE_AFTER_FAILURE_MILLISECONDS);
    }
  }
}

function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
