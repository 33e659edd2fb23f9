// The page's line to one bench. The state is the server's; each input names the turn that the
// operator was looking at, so sending it again after a lost connection does nothing twice.
/** @import { Bench, EmptyBench, Finding } from '../types' */
import { get, persist, post, Refusal } from '../api.js';
import { dialogIsOpen, dialogs } from '../ui/dialog.js';
import { report } from '../ui/notices.js';
import { t } from '../words.js';

/**
 * Whether an entry shows on the bench. Unlike a key, it must not get lost with an outdated turn.
 * @type {Partial<Record<string, (before: Bench, after: Bench) => boolean>>}
 */
const ARRIVED = {
  finding: (before, after) => after.finding_details.length > before.finding_details.length,
  photo: (before, after) => after.photos.length > before.photos.length,
  serial: (before, after) => after.serial !== before.serial,
  hold: (before, after) => after.hold !== before.hold,
};

export class Connection {
  /** @type {Bench | EmptyBench | undefined} */
  view;
  #sending = false;
  #waiting = new AbortController();

  /**
   * @param {string} number
   * @param {AbortSignal} signal
   * @param {() => Promise<void>} show
   */
  constructor(number, signal, show) {
    this.path = `/benches/${number}`;
    this.signal = signal;
    this.show = show;
    const restart = () => this.#waiting.abort();
    dialogs.addEventListener('change', restart, { signal });
    document.addEventListener('visibilitychange', restart, { signal });
    signal.addEventListener('abort', restart);
  }

  /** @param {Bench | EmptyBench} view */
  async #take(view) {
    this.signal.throwIfAborted();
    this.view = view;
    await this.show();
  }

  async refresh() {
    await this.#take(await persist(() => get(this.path, { signal: this.signal })));
  }

  /** @param {string | null} lot */
  async chooseLot(lot) {
    try {
      await this.#take(await post(`${this.path}/lot`, { lot }));
    } catch (error) {
      // The bench returns to its lot with a new turn, which would wipe the refusal off the screen.
      await this.refresh();
      throw error;
    }
  }

  /**
   * @param {string} action
   * @param {string | Finding} [input]
   * @param {number} [number] of the unit that it is meant for
   */
  async send(action, input, number) {
    const body = typeof input === 'object' ? { action, finding: input } : { action, text: input };
    const before = this.view;
    const arrived = ARRIVED[action];
    if (!before?.lot || (this.#sending && !arrived)) return;
    const attempt = (/** @type {number} */ turn) =>
      persist(() =>
        post(`${this.path}/events`, { ...body, turn, number }, { signal: this.signal }),
      );
    this.#sending = true;
    try {
      let after = await attempt(before.turn);
      const missing = () => arrived && after.lot && !arrived(before, after);
      const sameUnit = after.lot?.id === before.lot.id && after.number === before.number;
      if (missing() && sameUnit) after = await attempt(after.turn);
      if (after.version !== this.view?.version) await this.#take(after);
      if (arrived && (!after.lot || (!sameUnit && missing())))
        throw new Refusal(409, t('The bench has moved on, so this was not entered.'));
    } finally {
      this.#sending = false;
    }
  }

  async #waitOnce() {
    this.#waiting = new AbortController();
    const version = this.view?.version ?? 0;
    // The pedal is off behind a dialog, or it could pass the unit whose defect is being entered.
    const body = { version, pedal: !dialogIsOpen() };
    const view = await persist(() => post(`${this.path}/wait`, body, this.#waiting));
    // An input's own reply may have come first.
    if ('lot' in view && this.view?.version === version) await this.#take(view);
  }

  /** Shows what the pedal, the nest, another tab or another station changes. */
  async follow() {
    while (!this.signal.aborted) {
      try {
        if (!document.hidden) await this.#waitOnce();
        else await new Promise((resolve) => setTimeout(resolve, 300));
      } catch (error) {
        report(error);
        if (error instanceof Refusal) await new Promise((resolve) => setTimeout(resolve, 2000));
      }
    }
    await post(`${this.path}/wait`, { version: 0, pedal: false }).catch(() => {});
  }
}
