import { get } from "../core/api.js";
import { html, live, nothing } from "../core/lit.js";
import { debounced, View } from "../core/view.js";

/** A text box that searches a resource as one types: an ARIA combobox. Any text may be left in it. */
class Picker extends View {
  options = [];
  active = -1;
  #turn = 0;
  #searchSoon = debounced(() => this.#search(), 150);

  /** `{target, value, name, inputId, label, invalid, describedBy, required, change}` */
  set props(props) {
    this.update({ p: props });
  }

  template() {
    const { p, options, active } = this;
    const list = `${p.inputId}-options`;
    return html`<input
        id=${p.inputId}
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        placeholder="Search…"
        aria-label=${p.label ?? nothing}
        aria-controls=${list}
        aria-expanded=${options.length > 0}
        aria-activedescendant=${active < 0 ? nothing : `${list}-${active}`}
        aria-invalid=${p.invalid ?? false}
        aria-required=${p.required ?? false}
        aria-describedby=${p.describedBy ?? nothing}
        .value=${live(p.value ?? "")}
        @input=${(event) => this.#typed(event.target.value)}
        @keydown=${(event) => this.#key(event)}
        @click=${() => this.#search()}
        @blur=${() => this.#close()}
      />
      <span class="resolved" aria-hidden="true"><span>${p.value}</span>${p.name}</span>
      <ul id=${list} role="listbox" aria-label=${p.target.title} ?hidden=${options.length === 0}>
        ${options.map(
          (record, index) =>
            html`<li
              id="${list}-${index}"
              role="option"
              aria-selected=${index === active}
              @mousedown=${(event) => {
                event.preventDefault();
                this.#choose(record);
              }}
            >
              <span>${p.target.nameOf(record)}</span><code>${record[p.target.key]}</code>
            </li>`,
        )}
      </ul>`;
  }

  #typed(text) {
    this.#turn++;
    this.p.value = text;
    this.active = -1;
    this.p.change(text);
    this.#searchSoon();
  }

  async #search() {
    const turn = ++this.#turn;
    const page = await get(this.p.target.route, { q: this.p.value, limit: 8 }).catch(() => ({ items: [] }));
    if (turn === this.#turn && this.contains(document.activeElement)) this.update({ options: page.items, active: -1 });
  }

  #key(event) {
    const { options, active } = this;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (options.length === 0) this.#search();
      else
        this.update({
          active:
            event.key === "ArrowDown" ? (active + 1) % options.length : (Math.max(active, 0) || options.length) - 1,
        });
    } else if ((event.key === "Enter" || event.key === "Tab") && options[active]) {
      if (event.key === "Enter") event.preventDefault();
      this.#choose(options[active]);
    } else if (event.key === "Escape") {
      this.#close();
    }
  }

  #choose(record) {
    this.p.change(record[this.p.target.key]);
    this.#close();
  }

  #close() {
    this.#turn++;
    this.update({ options: [], active: -1 });
  }
}

customElements.define("fc-picker", Picker);
