// What a bench with a camera adds to its screen and its buttons. It is loaded only there.
/** @import { Bench } from '../../types' */
/** @import { BenchCamera, Sighted } from '../../types/camera' */
/** @import { Action } from '../screen.js' */
import { h, note } from '../../ui/dom.js';
import { askReason } from '../../ui/form.js';
import { clearNotice, notify } from '../../ui/notices.js';
import { capital, t, term } from '../../words.js';
import { actionButton } from '../screen.js';
import { enlargement, wholePhoto } from './photo.js';
import './styles.js';

const WIPED = term('Dust: wiped off, look again');
const REASONS = [
  term('A reflection'),
  term('On the protective film'),
  term('Dirt on the lens'),
  term('Nothing there by eye'),
];

/** @param {string} size such as "0.10..0.20" */
function sizeWords(size) {
  const [low, high] = size.split('..');
  if (!high) return `> ${low} mm`;
  return Number(low) ? `${low}–${high} mm` : `≤ ${high} mm`;
}

/** @param {Sighted} item */
function fateWords({ fate, reason, size, twin }) {
  const words = {
    open: [],
    confirmed: [t('Confirmed'), size && sizeWords(size)],
    dismissed: [t('Dismissed'), t(reason ?? '')],
    wiped: [t('Wiped off')],
  }[fate];
  return [...words, twin && t('Counts once with your entry')].filter(Boolean).join(' · ');
}

export class Camera {
  /**
   * @param {import('../connection.js').Connection} line
   * @param {Bench} view
   * @param {BenchCamera} camera
   */
  constructor(line, view, camera) {
    this.line = line;
    this.view = view;
    this.camera = camera;
    /** Those of this test, each with its number. */
    this.items = (camera.seen?.findings ?? [])
      .map((item, i) => ({ ...item, number: i + 1 }))
      .slice(camera.settled);
    this.inTurn = this.items.find(({ number }) => number === camera.in_turn);
  }

  /**
   * A look takes seconds, in which the screen would else seem dead.
   * @param {() => unknown} press
   */
  async looking(press) {
    notify(t('The camera is looking. Keep your hands clear.'), 'plain');
    await press();
    if (this.line.view === this.view) clearNotice();
  }

  #lookAgain() {
    return this.looking(() => this.line.send('look-again'));
  }

  /** @param {number} [number] without it, all that are open */
  #dismiss(number) {
    const { view, line } = this;
    const wipes = view.step === 'camera' && view.open.includes('look-again');
    const listed = (/** @type {Bench} */ at) => JSON.stringify([at.number, at.camera?.seen]);
    const applies = (/** @type {Bench} */ now) => listed(now) === listed(view);
    return askReason(t('Why is it no defect?'), wipes ? [WIPED, ...REASONS] : REASONS, (why) =>
      why === WIPED ? this.#lookAgain() : line.send('dismiss', why, number, applies),
    );
  }

  /**
   * @param {Sighted & { number: number }} item
   * @returns {Action[]}
   */
  #confirmations({ number, sizes, twin }) {
    const { line, camera } = this;
    const confirm = (/** @type {string} */ label, /** @type {string=} */ size) => ({
      label,
      run: () => line.send('confirm', size, number),
      style: 'primary',
    });
    const apart = {
      label: t('Another mark'),
      key: 'o',
      run: () => line.send('apart', undefined, number),
    };
    const all = {
      label: t('Confirm all {count}', { count: camera.plain }),
      key: 'z',
      run: () => line.send('confirm'),
      style: 'primary',
    };
    const own = camera.needs_size
      ? sizes.map((size, i) => ({ ...confirm(sizeWords(size), size), key: String(i + 1) }))
      : [{ ...confirm(twin ? t('The same mark') : t('Confirm'), undefined), key: 'c' }];
    return [...own, ...(twin ? [apart] : camera.plain > 1 && !camera.needs_size ? [all] : [])];
  }

  /** @returns {Action[]} */
  choices() {
    const { inTurn } = this;
    if (!inTurn) return [];
    const dismiss = { label: t('Dismiss'), key: 'n', run: () => this.#dismiss(inTurn.number) };
    return [...this.#confirmations(inTurn), dismiss];
  }

  /** @returns {Action[]} for under "More" */
  more() {
    const several = this.items.filter(({ fate }) => fate === 'open').length > 1;
    const all = { label: t("Dismiss all the camera's findings"), run: () => this.#dismiss() };
    return [...(this.inTurn && several ? [all] : []), ...this.#retry()];
  }

  /** @returns {Action[]} */
  #retry() {
    const { step, open } = this.view;
    const again = { label: t('Try the camera again'), key: 'w', run: () => this.#lookAgain() };
    return step === 'pattern' && open.includes('look-again') ? [again] : [];
  }

  /** In place of the drawing, once the camera has something to show. */
  pictures() {
    const { seen } = this.camera;
    const counted = this.items.find(({ fate }) => fate === 'confirmed' || fate === 'open');
    const shown = this.inTurn ?? (this.view.step === 'review' ? counted : undefined);
    if (!seen || !shown) return undefined;
    const item = seen.findings[shown.number - 1];
    return h(
      'div',
      'sighted',
      wholePhoto(seen, item, t("The camera's photograph")),
      enlargement(seen, item),
    );
  }

  /** In place of the row of patterns. */
  caption() {
    const { inTurn, items } = this;
    if (!inTurn) return undefined;
    const place = `${items.indexOf(inTurn) + 1}/${items.length}`;
    return h('div', 'steps', h('b', '', `${place} · ${capital(inTurn.what)}`));
  }

  /** For the panel's top. */
  notes() {
    return [
      ...this.camera.notes.map((text) => note(capital(text))),
      ...this.#retry().map(actionButton),
    ];
  }

  entries() {
    const { seen } = this.camera;
    const row = (/** @type {Sighted & { number: number }} */ item) => {
      const dismiss = { 'aria-label': t('Dismiss'), onclick: () => this.#dismiss(item.number) };
      const settled = item.fate === 'confirmed' && this.view.open.includes('dismiss');
      return h(
        'li',
        item === this.inTurn ? 'now' : item.fate,
        seen && enlargement(seen, item),
        h('span', '', capital(item.what), h('small', '', fateWords(item))),
        settled && h('button', dismiss, '✕'),
      );
    };
    return this.items.length > 0 && h('ul', 'entries seen', this.items.map(row));
  }
}
