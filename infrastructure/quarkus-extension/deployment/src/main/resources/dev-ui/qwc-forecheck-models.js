import { QwcHotReloadElement, css, html } from "qwc-hot-reload-element";
import { JsonRpc } from "jsonrpc";
import "@vaadin/text-field";
import { look } from "./forecheck-shared.js";

const rule = ({ text, warning, groups }) =>
  html`<code class="rule ${warning ? "warning" : ""}"
    >${text}${warning ? " warns" : ""}${groups ? html`<span class="quiet"> in ${groups}</span>` : ""}</code
  >`;

class QwcForecheckModels extends QwcHotReloadElement {
  jsonRpc = new JsonRpc(this);

  static properties = { models: { state: true }, filter: { state: true } };

  static styles = [
    look,
    css`
      h3 {
        margin: 24px 0 4px;
      }
      table {
        table-layout: fixed;
      }
      .rule {
        display: inline-block;
        margin: 1px 6px 1px 0;
        padding: 1px 6px;
        border-radius: 4px;
        background: var(--lumo-contrast-5pct);
      }
    `,
  ];

  connectedCallback() {
    super.connectedCallback();
    this.hotReload();
  }

  hotReload() {
    this.jsonRpc.getModels().then(({ result }) => (this.models = result));
  }

  render() {
    if (!this.models) return html`<p class="quiet">Loading…</p>`;
    if (this.models.length === 0) return html`<p>No method is <code>@Validated</code> yet.</p>`;
    const wanted = (this.filter ?? "").toLowerCase();
    const shown = this.models.filter((model) => JSON.stringify(model).toLowerCase().includes(wanted));
    return html`<vaadin-text-field
        aria-label="Filter"
        placeholder="Model, rule or lookup"
        clear-button-visible
        @value-changed=${(event) => (this.filter = event.detail.value)}
      ></vaadin-text-field>
      ${shown.map((model) => this.model(model))}`;
  }

  model({ name, fullName, kind, rules, validators, properties }) {
    return html`<h3 title=${fullName}>${name} <small class="quiet">${kind}</small></h3>
      <div>${rules.map(rule)} ${validators.map((text) => rule({ text }))}</div>
      <table>
        <tr>
          <th style="width: 18%">${kind === "model" ? "Property" : "Parameter"}</th>
          <th style="width: 18%">Type</th>
          <th>Rules</th>
          <th style="width: 18%">Lookups</th>
        </tr>
        ${properties.map(
          (property) =>
            html`<tr>
              <td>${property.name}</td>
              <td><code class="quiet">${property.type}</code></td>
              <td>${property.rules.map(rule)}</td>
              <td><code>${property.lookups.join(", ")}</code></td>
            </tr>`,
        )}
      </table>`;
  }
}

customElements.define("qwc-forecheck-models", QwcForecheckModels);
