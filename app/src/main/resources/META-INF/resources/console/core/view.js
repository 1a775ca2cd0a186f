import { t } from "./language.js";
import { html, render } from "./lit.js";

/** An element that draws `template()` into the page, once `load()` has finished. */
export class View extends HTMLElement {
  #scheduled = false;
  #ready = false;
  /** @type {Error | null} */
  #failure = null;
  #loads = 0;

  connectedCallback() {
    this.reload();
  }

  /**
   * May return state to take on. Of overlapping loads, only the newest counts.
   * @returns {Promise<object | void>}
   */
  async load() {}

  /**
   * Each subclass returns its content here.
   * @returns {unknown}
   */
  template() {
    return undefined;
  }

  async reload() {
    const turn = ++this.#loads;
    this.update();
    const [state, failure] = await this.load().then(
      (loaded) => [loaded, null],
      (error) => [null, error],
    );
    if (turn === this.#loads) {
      this.#failure = failure;
      this.#ready ||= !failure;
      this.update(state);
    }
  }

  /**
   * @template {keyof this} K
   * @param {{ [name in K]?: unknown } | null} [state]
   */
  update(state) {
    Object.assign(this, state);
    if (!this.#scheduled) {
      this.#scheduled = true;
      queueMicrotask(() => {
        this.#scheduled = false;
        render(this.#content(), this);
      });
    }
  }

  #content() {
    if (this.#failure) {
      return html`<div class="notice error" role="alert">
        <p>${this.#failure.message}</p>
        <button @click=${() => this.reload()}>${t("Try again")}</button>
      </div>`;
    }
    return this.#ready ? this.template() : html`<p class="loading">${t("Loading…")}</p>`;
  }
}

/**
 * Ignores the second click of a double click, which would hit whatever has taken the button's place.
 * @param {(event: MouseEvent) => unknown} action
 * @returns {(event: MouseEvent) => unknown}
 */
export function singleClick(action) {
  return (event) => event.detail < 2 && action(event);
}
