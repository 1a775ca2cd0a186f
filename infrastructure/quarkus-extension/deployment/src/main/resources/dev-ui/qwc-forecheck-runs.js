import { QwcHotReloadElement, html } from "qwc-hot-reload-element";
import { JsonRpc } from "jsonrpc";
import { counted, look, violationList } from "./forecheck-shared.js";

const MOST_RUNS = 50;

const lookup = ({ name, count, keys, millis, failed }) =>
  html`<div>
    <code class=${failed ? "error" : ""}>${name}</code>
    <span class="quiet">${counted(count, "key")}, ${millis} ms:</span>
    <code>${keys.join(", ")}${count > keys.length ? ", …" : ""}</code>
  </div>`;

const verdict = ({ failure, errors, warnings, violations }) => {
  if (failure) return html`<span class="error">${failure}</span>`;
  const more = errors + warnings - violations.length;
  return html`${errors === 0 ? html`<div class="valid">Valid</div>` : ""} ${violationList(violations)}
  ${more > 0 ? html`<div class="quiet">and ${more} more</div>` : ""}`;
};

class QwcForecheckRuns extends QwcHotReloadElement {
  jsonRpc = new JsonRpc(this);

  static properties = { runs: { state: true } };

  static styles = look;

  connectedCallback() {
    super.connectedCallback();
    this.hotReload();
  }

  disconnectedCallback() {
    this.stream?.cancel();
    super.disconnectedCallback();
  }

  hotReload() {
    this.stream?.cancel();
    this.jsonRpc.getRuns().then(({ result }) => (this.runs = result));
    this.stream = this.jsonRpc.streamRuns().onNext(({ result }) => {
      const others = (this.runs ?? []).filter((run) => run.number !== result.number);
      this.runs = [result, ...others].slice(0, MOST_RUNS);
    });
  }

  render() {
    if (!this.runs?.length)
      return html`<p>Nothing has been validated since the start. Runs appear here as they happen.</p>`;
    return html`<table>
      <tr>
        <th>When</th>
        <th>What</th>
        <th>Time</th>
        <th>Lookups</th>
        <th>Verdict</th>
      </tr>
      ${this.runs.map(
        (run) =>
          html`<tr>
            <td class="quiet" style="white-space: nowrap">${new Date(run.at).toLocaleTimeString()}</td>
            <td>
              ${run.label} ${run.inputs === 1 ? "" : html`<span class="quiet">${counted(run.inputs, "input")}</span>`}
            </td>
            <td style="white-space: nowrap">${run.millis} ms</td>
            <td>${run.lookups.length ? run.lookups.map(lookup) : html`<span class="quiet">none</span>`}</td>
            <td style="min-width: 36vw">${verdict(run)}</td>
          </tr>`,
      )}
    </table>`;
  }
}

customElements.define("qwc-forecheck-runs", QwcForecheckRuns);
