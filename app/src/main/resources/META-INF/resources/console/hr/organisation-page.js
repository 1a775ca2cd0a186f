import { all } from "../core/api.js";
import { resourceAt } from "../core/catalog.js";
import { count } from "../core/format.js";
import { t } from "../core/language.js";
import { html, nothing } from "../core/lit.js";
import { View } from "../core/view.js";
import { avatar, heading } from "../parts/values.js";
import { EMPLOYEES } from "./absences.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Resource } from "../core/catalog.js" */

const MOST_PEOPLE = 10_000;
const LEVELS_OPEN = 2;

/** Who reports to whom, among those still employed. Deeper levels are drawn when they are opened. */
class OrganisationPage extends View {
  /** @type {boolean} */
  complete;
  /** @type {number} */
  size;
  /** @type {Map<string | null, ApiRecord[]>} */
  teams;
  #toggled = new Set();

  async load() {
    const { items, complete } = await all(EMPLOYEES, { sort: "lastName" }, MOST_PEOPLE);
    const staff = items.filter((person) => !person.endDate || new Date(person.endDate) > new Date());
    const numbers = new Set(staff.map((person) => person.number));
    return {
      complete,
      size: staff.length,
      teams: Map.groupBy(staff, (person) => (numbers.has(person.manager) ? person.manager : null)),
    };
  }

  template() {
    return html`${heading(t("Organisation"), {
        above: t("HR"),
        beside: html`<span class="muted">${count(this.size, "employee")}</span>`,
      })}
      ${this.complete
        ? nothing
        : html`<p class="notice warning">${t("The chart shows the first {0}.", count(MOST_PEOPLE, "employee"))}</p>`}
      <section class="card chart">
        ${this.size === 0 ? html`<p class="muted">${t("There are no employees yet.")}</p>` : this.#team(null, 0)}
      </section>`;
  }

  #team(manager, level) {
    return html`<ul class="level-${Math.min(level, 2)}">
      ${/** @type {ApiRecord[]} */ (this.teams.get(manager)).map((person) => this.#person(person, level))}
    </ul>`;
  }

  #person(person, level) {
    const employees = /** @type {Resource} */ (resourceAt(EMPLOYEES));
    const name = employees.nameOf(person);
    const reports = this.teams.get(person.number);
    const open = level < LEVELS_OPEN !== this.#toggled.has(person.number);
    const toggle = () => {
      if (!this.#toggled.delete(person.number)) this.#toggled.add(person.number);
      this.update();
    };
    return html`<li>
      <div class="person">
        ${avatar(name)}
        <span
          ><a class="quiet" href=${employees.pageOf(person.number)}>${name}</a
          ><small>${person.title ?? person.department}</small></span
        >
        ${reports
          ? html`<button
              class="count"
              aria-expanded=${open}
              aria-label=${t("{0} of {1}", count(reports.length, "report"), name)}
              @click=${toggle}
            >
              ${reports.length}
            </button>`
          : nothing}
      </div>
      ${reports && open ? this.#team(person.number, level + 1) : nothing}
    </li>`;
  }
}

customElements.define("fc-organisation", OrganisationPage);
