import { newIdempotencyKey, Refusal } from "./api.js";
import { t } from "./language.js";

/** The service gives these refusals only after it has found that nothing is stored under the request's key. */
const AFTER_KEY_LOOKUP = [404, 409, 412, 422];

/**
 * A request that stores something. It can be sent again under the same `Idempotency-Key` until an answer says whether
 * it was stored, or the service itself fails on a repeat.
 * @template T
 */
export class Write {
  /** This is true while the service may have stored the write without the console having heard of it. */
  unanswered = false;
  #key = newIdempotencyKey();
  #request;

  /** @param {(key: string) => Promise<T>} request This sends the same content each time, and reads the whole answer. */
  constructor(request) {
    this.#request = request;
  }

  async send() {
    try {
      const answer = await this.#request(this.#key);
      this.unanswered = false;
      return answer;
    } catch (failure) {
      const status = failure instanceof Refusal ? failure.status : 0;
      const lost = status === 0 || status === 408 || status >= 500;
      // A 500 on a repeat does not prove that nothing was stored. The write is given up all the same, because content
      // on which the service always fails could otherwise never be corrected.
      const givenUp = this.unanswered && failure.problem?.status === 500;
      this.unanswered = this.unanswered ? !givenUp && !AFTER_KEY_LOOKUP.includes(status) : lost;
      if (!lost) throw failure;
      const advice = givenUp
        ? t("An earlier try may have been stored. Look whether it was before you try again.")
        : t("It is not known whether this was stored. Try again: nothing is stored twice.");
      throw new Refusal(status, { detail: status ? `${failure.message} ${advice}` : advice });
    }
  }
}
