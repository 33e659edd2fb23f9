// The page's line to one bench. The state is the server's; each input names the turn that the
// operator was looking at, so sending it again after a lost connection does nothing twice.
/** @import { Bench, EmptyBench, Finding } from '../types' */
import { get, persist, post, Refusal } from '../api.js';
import { dialogIsOpen, dialogs } from '../ui/dialog.js';
import { report } from '../ui/notices.js';
import { t } from '../words.js';
import { fingersLifted } from './fingers.js';

const REFUSED = 409;
/** A second undo within this time is the same tap again. */
const UNDO_PAUSE_MS = 1000;
/** A press counts for the turn that it saw, or not at all. What took a dialog waits its turn. */
const PRESSES = 'next undo skip cycle deal take-over confirm apart look-again'.split(' ');

const SIZE_BAND = /^[\d.]+\.\.[\d.]*$/;

/**
 * How many like this one the unit has. Its other findings say nothing: a new mark takes an answer
 * away, and another tab may add to them. A typed size may come back in another spelling.
 * @param {Bench} view
 * @param {Finding} [sent]
 */
function countLike(view, sent) {
  const bands = Object.entries(sent?.values ?? {}).filter(([, size]) => SIZE_BAND.test(size));
  return view.finding_details.filter(
    ({ kind, clause, values }) =>
      (sent?.clause ? clause === sent.clause : kind === sent?.kind) &&
      bands.every(([key, size]) => values?.[key] === size),
  ).length;
}

/**
 * Whether an entry shows on the bench. Unlike a key, it must not get lost with an outdated turn.
 * @type {Partial<Record<string, (before: Bench, after: Bench, sent?: Finding) => boolean>>}
 */
const ARRIVED = {
  finding: (before, after, sent) => countLike(after, sent) > countLike(before, sent),
  photo: (before, after) => after.photos.length > before.photos.length,
  serial: (before, after) => after.serial !== before.serial,
  hold: (before, after) => after.hold !== before.hold,
};

function movedOn() {
  return new Refusal(REFUSED, t('The bench has moved on, so this was not entered.'));
}

export class Connection {
  /** @type {Bench | EmptyBench | undefined} */
  view;
  /** @type {Promise<unknown> | undefined} */
  #sending;
  /** The turn that showed when the last input was made. */
  #sentAt = 0;
  #waiting = new AbortController();
  #undone = -Infinity;
  #holdsEntry = false;

  /**
   * @param {import('../types').Visit} visit
   * @param {() => Promise<void>} show
   */
  constructor({ words, signal }, show) {
    this.path = `/benches/${words[1] ?? '1'}`;
    this.signal = signal;
    this.show = show;
    addEventListener('beforeunload', (event) => this.#holdsEntry && event.preventDefault(), {
      signal,
    });
    const restart = () => this.#waiting.abort();
    dialogs.addEventListener('change', restart, { signal });
    document.addEventListener('visibilitychange', restart, { signal });
    signal.addEventListener('abort', restart);
  }

  #turn() {
    return this.view?.lot ? this.view.turn : 0;
  }

  /** @param {Bench | EmptyBench} view */
  async #take(view) {
    await fingersLifted();
    this.signal.throwIfAborted();
    this.view = view;
    await this.show();
  }

  /**
   * @param {string} what
   * @param {object} body
   * @param {AbortSignal} signal
   */
  #post(what, body, signal) {
    return persist(() => post(`${this.path}/${what}`, body, { signal }));
  }

  /** Whether the lot is rejected with units still to draw, and nobody here has chosen to go on. */
  isInterrupted() {
    const { view } = this;
    if (!view?.lot || view.lot.verdict !== 'rejected' || view.step !== 'look') return false;
    return !view.open.includes('withdraw') && sessionStorage.getItem('finishing') !== view.lot.id;
  }

  carryOn() {
    sessionStorage.setItem('finishing', this.view?.lot?.id ?? '');
    this.#waiting.abort();
    return this.show();
  }

  async refresh() {
    await this.#take(await persist(() => get(this.path, { signal: this.signal })));
  }

  /** @param {string | null} lot */
  async chooseLot(lot) {
    try {
      await this.#take(await persist(() => post(`${this.path}/lot`, { lot })));
    } catch (error) {
      // The bench returns to its lot with a new turn, which would wipe the refusal off the screen.
      await this.refresh();
      throw error;
    }
  }

  /**
   * @param {string} action
   * @param {{ finding?: Finding, text?: string, number?: number }} body
   * @param {(view: Bench) => boolean} [applies]
   */
  async #deliver(action, body, applies) {
    const before = this.view;
    if (applies && !(before?.lot && applies(before))) throw movedOn();
    if (!before?.lot) return;
    const arrived = ARRIVED[action];
    const attempt = (/** @type {number} */ turn) =>
      this.#post('events', { ...body, action, turn }, this.signal);
    let after = await attempt(before.turn);
    const missing = () => arrived && after.lot && !arrived(before, after, body.finding);
    const sameUnit = after.lot?.id === before.lot.id && after.number === before.number;
    if (missing() && sameUnit) after = await attempt(after.turn);
    if (after.version !== this.view?.version) await this.#take(after);
    if (arrived && (!after.lot || (!sameUnit && missing()))) throw movedOn();
  }

  /**
   * @param {string} action
   * @param {string | Finding} [input]
   * @param {number} [number] of the unit, or the entry, that it is meant for
   * @param {(view: Bench) => boolean} [applies] asked once the inputs before it have taken effect
   */
  async send(action, input, number, applies) {
    const isPress =
      PRESSES.includes(action) ||
      (this.view?.lot && this.view.step === 'question' && action === 'answer');
    // The next turn can show before the reply that led to it has come.
    const turn = this.#turn();
    if (isPress && this.#sending && turn === this.#sentAt) return;
    this.#sentAt = turn;
    this.#holdsEntry ||= Boolean(ARRIVED[action]);
    const body = typeof input === 'object' ? { finding: input, number } : { text: input, number };
    const deliver = async () =>
      isPress && turn !== this.#turn() ? undefined : this.#deliver(action, body, applies);
    const mine = (this.#sending = this.#sending?.then(deliver, deliver) ?? deliver());
    try {
      await mine;
    } finally {
      if (this.#sending === mine) [this.#sending, this.#holdsEntry] = [undefined, false];
    }
  }

  /** Undoes an entry, and resolves to whether one is gone. */
  async takeBack() {
    const before = this.view;
    const pause = before?.settle_ms ? Math.max(before.settle_ms, UNDO_PAUSE_MS) : 0;
    if (!before?.lot || performance.now() - this.#undone < pause) return false;
    await this.send('undo');
    this.#undone = performance.now();
    const entries = (/** @type {Bench} */ view) =>
      JSON.stringify([view.finding_details, view.photos, view.serial, view.hold]);
    const after = this.view;
    return Boolean(
      after?.lot && after.number === before.number && entries(after) !== entries(before),
    );
  }

  async #waitOnce() {
    this.#waiting = new AbortController();
    const version = this.view?.version ?? 0;
    // Behind a dialog the pedal is off and the patterns wait, or a unit could pass unseen.
    const pedal = !dialogIsOpen() && !this.isInterrupted();
    const view = await this.#post('wait', { version, pedal }, this.#waiting.signal);
    await fingersLifted();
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
