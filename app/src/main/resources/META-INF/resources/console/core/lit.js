export { html, svg, render, nothing } from "/_static/lit-html/3.3.3/lit-html.js";
export { live } from "/_static/lit-html/3.3.3/directives/live.js";
export { keyed } from "/_static/lit-html/3.3.3/directives/keyed.js";
