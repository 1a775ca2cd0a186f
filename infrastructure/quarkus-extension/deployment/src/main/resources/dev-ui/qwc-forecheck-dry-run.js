import { QwcHotReloadElement, css, html } from "qwc-hot-reload-element";
import { JsonRpc } from "jsonrpc";
import "@vaadin/button";
import "@vaadin/combo-box";
import "@vaadin/text-area";
import "@vaadin/text-field";
import { look, violationList } from "./forecheck-shared.js";

class QwcForecheckDryRun extends QwcHotReloadElement {
  jsonRpc = new JsonRpc(this);

  static properties = { targets: { state: true }, target: { state: true }, outcome: { state: true } };

  static styles = [
    look,
    css`
      vaadin-combo-box {
        width: 26em;
        margin-right: 1em;
      }
      vaadin-text-area {
        display: flex;
        width: 100%;
        min-height: 16em;
        max-height: 50vh;
      }
      vaadin-text-area > textarea {
        font-family: monospace;
      }
      section {
        margin-top: 12px;
        line-height: 1.8;
      }
    `,
  ];

  connectedCallback() {
    super.connectedCallback();
    this.hotReload();
  }

  hotReload() {
    this.jsonRpc.getTargets().then(({ result }) => {
      this.targets = result;
      this.target = result.find(({ id }) => id === this.target?.id) ?? result[0];
    });
  }

  async check() {
    const field = (id) => this.renderRoot.getElementById(id)?.value ?? "";
    this.outcome = undefined;
    const { result } = await this.jsonRpc.dryRun({
      target: this.target.id,
      body: field("body"),
      replaces: field("replaces"),
    });
    this.outcome = result;
  }

  render() {
    if (!this.targets) return html`<p class="quiet">Loading…</p>`;
    if (this.targets.length === 0) return html`<p>No <code>@Validated</code> method takes a model yet.</p>`;
    return html`<vaadin-combo-box
        label="Endpoint or model"
        item-value-path="id"
        .items=${this.targets}
        .selectedItem=${this.target}
        @selected-item-changed=${(event) => (this.target = event.detail.value)}
      ></vaadin-combo-box>
      ${this.target?.replaces
        ? html`<vaadin-text-field id="replaces" label="Replaces the record"></vaadin-text-field>`
        : ""}
      <vaadin-text-area
        id="body"
        label="JSON body"
        helper-text="Rules and lookups run. The method is not called."
      ></vaadin-text-area>
      <vaadin-button theme="primary" ?disabled=${!this.target} @click=${() => this.check()}>Check</vaadin-button>
      <section role="status">${this.verdict()}</section>`;
  }

  verdict() {
    if (!this.outcome) return "";
    const { failure, valid, violations } = this.outcome;
    if (failure) return html`<span class="error">${failure}</span>`;
    return html`<strong class=${valid ? "valid" : "error"}>${valid ? "Valid" : "Refused"}</strong> ${violationList(
        violations,
      )}`;
  }
}

customElements.define("qwc-forecheck-dry-run", QwcForecheckDryRun);
