import { css, html } from "lit";

export const look = css`
  :host {
    display: block;
    padding: 10px 20px 20px;
  }
  table {
    border-collapse: collapse;
    width: 100%;
  }
  th,
  td {
    text-align: left;
    vertical-align: top;
    padding: 5px 14px 5px 0;
    border-top: 1px solid var(--lumo-contrast-10pct);
  }
  th {
    font-weight: 500;
    font-size: var(--lumo-font-size-s);
    color: var(--lumo-secondary-text-color);
    border-top: 0;
  }
  code {
    font-size: var(--lumo-font-size-s);
    overflow-wrap: anywhere;
  }
  .quiet {
    color: var(--lumo-secondary-text-color);
    font-weight: normal;
  }
  .error {
    color: var(--lumo-error-text-color);
  }
  .warning {
    color: var(--lumo-warning-text-color);
  }
  .valid {
    color: var(--lumo-success-text-color);
  }
`;

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const violationList = (violations) =>
  violations.map(
    ({ place, code, detail, warning }) =>
      html`<div>
        <code>${place || "(whole input)"}</code>
        <code class=${warning ? "warning" : "error"}>${code}${warning ? " (warning)" : ""}</code>
        ${detail}
      </div>`,
  );
