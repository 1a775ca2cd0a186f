import { request } from "../core/api.js";
import { resourceAt } from "../core/catalog.js";
import { afterMonday, count, day, days, words } from "../core/format.js";
import { html, nothing } from "../core/lit.js";
import { singleClick, View } from "../core/view.js";
import { icon } from "../parts/icons.js";
import { reporting, toast } from "../parts/toast.js";
import { avatar, badge, heading } from "../parts/values.js";
import { absences, LEAVE } from "./absences.js";
import { balance } from "./balance.js";

const WEEKS = 4;

/** Requests that wait for a decision, and who is away in the coming weeks. */
class LeavePage extends View {
  decisions = 0;

  async load() {
    const [waiting, coming] = await Promise.all([
      absences({ status: "REQUESTED", limit: 20 }),
      absences({ status: ["REQUESTED", "APPROVED"], "from.lte": afterMonday(7 * WEEKS - 1), "to.gte": afterMonday(0) }),
    ]);
    return { waiting, coming, decisions: this.decisions + 1 };
  }

  template() {
    const resource = resourceAt(LEAVE);
    const actions = resource.writable()
      ? html`<a class="button primary" href="${resource.page}/new">${icon("add")}Request leave</a>`
      : nothing;
    return html`${heading("Leave planner", { above: "HR", actions })}
      <section class="card">
        <div class="card-head">
          <h2>Waiting for approval</h2>
          ${this.waiting.more ? html`<a href="${resource.page}?status=REQUESTED">See all</a>` : nothing}
        </div>
        ${this.waiting.items.length === 0
          ? html`<p class="muted">No request is waiting.</p>`
          : html`<ul class="people requests">
              ${this.waiting.items.map((leave) => this.#waiting(resource, leave))}
            </ul>`}
      </section>
      <section class="card">
        <h2>The next four weeks</h2>
        <div class="timeline weeks">
          <span></span>${Array.from({ length: WEEKS }, (_, week) => html`<small>${day(afterMonday(7 * week))}</small>`)}
        </div>
        ${this.coming.items.map(
          (leave) =>
            html`<div class="timeline">
              <span>${leave.who}</span>
              <a
                class="span"
                data-status=${leave.status}
                href=${resource.pageOf(leave.id)}
                .style=${`grid-column: ${column(leave.from)} / ${column(leave.to) + 1}`}
                aria-label="${leave.who}: ${words(leave.type)}, ${words(leave.status)}, ${days(leave.from, leave.to)}"
                >${words(leave.type)}${leave.status === "REQUESTED" ? ", requested" : ""}</a
              >
            </div>`,
        )}
        ${this.coming.items.length === 0 ? html`<p class="muted">Nobody is away.</p>` : nothing}
        ${this.coming.more
          ? html`<p class="muted">
              These are the first ${this.coming.items.length}. <a href=${resource.page}>The list has all.</a>
            </p>`
          : nothing}
      </section>`;
  }

  #waiting(resource, leave) {
    const button = (step, done, style) =>
      html`<button
        class=${style}
        aria-label="${words(step)} leave of ${leave.who}"
        @click=${singleClick(() => this.#decide(resource, leave, step, done))}
      >
        ${words(step)}
      </button>`;
    return html`<li>
      ${avatar(leave.who)}
      <span
        ><a class="quiet" href=${resource.pageOf(leave.id)}>${leave.who}</a
        ><small>${days(leave.from, leave.to)} · ${count(leave.days, "working day")}</small></span
      >
      ${badge(leave.type)}${balance(leave.employee, leave.from, this.decisions)}
      ${resource.writable()
        ? html`<div class="actions">
            ${button("reject", "rejected", "")}${button("approve", "approved", "primary")}
          </div>`
        : nothing}
    </li>`;
  }

  async #decide(resource, leave, step, done) {
    // The button is about to stand for the next person.
    this.closest("main").focus({ preventScroll: true });
    await reporting(async () => {
      await request("POST", `${resource.pathOf(leave.id)}/${step}`);
      toast(`Leave of ${leave.who} ${done}.`);
    });
    this.reload();
  }
}

function column(date) {
  return 2 + Math.max(0, Math.min(7 * WEEKS - 1, (new Date(date) - new Date(afterMonday(0))) / 86_400_000));
}

customElements.define("fc-leave", LeavePage);
