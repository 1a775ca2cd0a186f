import { get } from "../core/api.js";
import { debounced } from "../core/debounce.js";
import { t } from "../core/language.js";
import { html, live, nothing } from "../core/lit.js";
import { View } from "../core/view.js";

/** @import { ApiRecord } from "../core/api.js" */
/** @import { Resource } from "../core/catalog.js" */
/** @import { ControlProps } from "./controls.js" */

/** @typedef {ControlProps & { target: Resource, required?: boolean }} PickerProps */

/** A text box that searches a resource as one types: an ARIA combobox. Any text may be left in it. */
class Picker extends View {
  /** @type {PickerProps} */
  p;
  /** @type {ApiRecord[]} */
  options = [];
  active = -1;
  #turn = 0;
  /** The text that the options were found for. */
  #searched;
  #settling;
  #searchSoon = debounced(() => this.#searched === this.p.value || this.#search(), 150);

  /** @param {PickerProps} props */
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
        placeholder=${t("Search…")}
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
        @blur=${() => this.#settle(-1)}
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
    this.#searched = undefined;
    this.p.value = text;
    this.update({ options: [], active: -1 });
    this.p.change(text);
    this.#searchSoon();
  }

  #matches(text, limit) {
    return get(this.p.target.route, { q: text, limit }).then(
      (page) => page.items,
      () => [],
    );
  }

  async #search() {
    const turn = ++this.#turn;
    const text = this.p.value;
    const options = await this.#matches(text, 8);
    if (turn !== this.#turn || !this.contains(document.activeElement)) return;
    this.#searched = text;
    this.update({ options, active: Math.min(this.active, options.length - 1) });
  }

  /** Keys may come faster than the matches, so `active` can point into a list that is yet to arrive. */
  #key(event) {
    const { options, active } = this;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      const down = event.key === "ArrowDown";
      if (options.length > 0)
        this.update({ active: down ? (active + 1) % options.length : (Math.max(active, 0) || options.length) - 1 });
      else {
        this.active = down ? active + 1 : -1;
        this.#search();
      }
    } else if (event.key === "Enter" && !event.ctrlKey && !event.metaKey) {
      // Until the text is known to be a key, Enter is about the text and must not send the form.
      if (active >= 0 || (this.p.value && !this.p.name)) event.preventDefault();
      this.#settle(active);
    } else if (event.key === "Tab" && active >= 0) {
      this.#settle(active);
    } else if (event.key === "Escape") {
      // While options are shown, Escape closes only them and not a dialog around the picker.
      if (options.length > 0) event.preventDefault();
      this.#close();
    }
  }

  /** Takes the match at this place, or else the one record whose whole name was typed. */
  async #settle(place) {
    const { target, value: text, name } = this.p;
    const shown = this.options[place];
    if (shown) return this.#choose(shown);
    this.#close();
    if (place < 0 && (!text || name || this.#settling === text)) return undefined;
    this.#settling = text;
    const found = await this.#matches(text, 100);
    const same = (other) => other.trim().localeCompare(text.trim(), undefined, { sensitivity: "accent" }) === 0;
    const named = found.some((record) => same(record[target.key]))
      ? []
      : found.filter((record) => same(target.nameOf(record)));
    const record = place >= 0 ? found[Math.min(place, found.length - 1)] : named.length === 1 && named[0];
    this.#settling = undefined;
    return record && this.p.value === text && this.#choose(record);
  }

  #choose(record) {
    this.p.value = record[this.p.target.key];
    this.p.change(this.p.value);
    this.#close();
  }

  #close() {
    this.#turn++;
    this.update({ options: [], active: -1 });
  }
}

customElements.define("fc-picker", Picker);
