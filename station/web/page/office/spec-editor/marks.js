// Puts each problem at the nearest place that the step shows, and keeps the look of boxes up to date
// without drawing them again, so that typing is never disturbed.
/** @import { Context, Path, Problem, Value } from '../../types/spec-editor' */
import { button, fill, h, note, shape } from '../../ui/dom.js';
import { capital, t } from '../../words.js';
import { OMIT } from './draft.js';
import { fromWire, valueText } from './values.js';

/** @param {Path} path */
export function pathId(path) {
  return JSON.stringify(path.map(String));
}

let slots = 0;

/** Where the problems of a field, a row or a block are said. */
export function slot() {
  return h('div', { class: 'stack said', id: `said-${++slots}`, 'aria-live': 'polite' });
}

/**
 * @param {Context} context
 * @param {Problem} problem
 */
function blankNote({ draft, redraw }, { path, suggested, message }) {
  const settle = (/** @type {Value | undefined} */ value) => {
    draft.remember();
    draft.put(path, value);
    redraw(path);
  };
  const isInherited = path.length === 2 && draft.origin(path) === 'overridden';
  const value = suggested ? fromWire(suggested) : undefined;
  const example = value && t('For example: {value}', { value: valueText(value) });
  const offers = [
    value && button(t('Use that'), () => settle(value), 'link'),
    button(t('Leave out'), () => settle(isInherited ? OMIT : undefined), 'link'),
  ];
  const words = h('span', '', capital(message), example && h('small', '', example));
  return h('p', 'note bad blank', shape('bad'), words, offers);
}

export class Marks {
  /** @type {Map<string, { slot: Element, box?: HTMLElement, label?: string }>} */
  #places = new Map();
  /** @type {(() => void)[]} */
  #watchers = [];
  /** @type {WeakMap<Element, string>} what each slot says, so that its buttons outlive a reply */
  #said = new WeakMap();

  clear() {
    this.#places.clear();
    this.#watchers = [];
  }

  /**
   * A box takes the place of the row that has the same path.
   * @param {Path} path
   * @param {{ slot: Element, box?: HTMLElement, label?: string }} place
   */
  add(path, place) {
    if (place.box || !this.#places.has(pathId(path))) this.#places.set(pathId(path), place);
    place.box?.setAttribute('aria-describedby', place.slot.id);
  }

  /** Has a function called now, and after every change. */
  watch(/** @type {() => void} */ watcher) {
    this.#watchers.push(watcher);
    watcher();
  }

  refresh() {
    for (const watcher of this.#watchers) watcher();
  }

  /** The first box at or below a path. */
  boxAt(/** @type {Path} */ path) {
    const start = pathId(path).slice(0, -1);
    for (const [id, { box }] of this.#places)
      if (id.startsWith(start) && box && !box.matches(':disabled')) return box;
    return undefined;
  }

  /** @param {string[]} path */
  #nearest(path) {
    for (let length = path.length; length >= 0; length--) {
      const place = this.#places.get(pathId(path.slice(0, length)));
      if (place) return { ...place, exact: length === path.length };
    }
    return undefined;
  }

  /**
   * @param {Context} context
   * @param {Problem[]} problems
   */
  show(context, problems) {
    /** @type {Map<Element, { problem: Problem, text: string }[]>} */
    const bySlot = new Map();
    for (const place of this.#places.values()) {
      bySlot.set(place.slot, []);
      place.box?.removeAttribute('aria-invalid');
    }
    for (const problem of problems) {
      const place = this.#nearest(problem.path);
      if (!place) continue;
      const words = place.exact ? problem.message : problem.text;
      const text = [problem.file, place.exact && place.label, words].filter(Boolean).join(': ');
      if (!problem.warning) place.box?.setAttribute('aria-invalid', 'true');
      bySlot.get(place.slot)?.push({ problem, text });
    }
    for (const [where, said] of bySlot) {
      const key = JSON.stringify(said.map(({ text, problem }) => [text, problem.suggested]));
      if (this.#said.get(where) === key) continue;
      this.#said.set(where, key);
      const notes = said.map(({ problem, text }) =>
        problem.suggested === undefined
          ? note(problem.file ? text : capital(text), problem.warning ? 'held' : 'bad')
          : blankNote(context, problem),
      );
      fill(where, notes);
    }
  }
}
