// The spec being edited, as YAML and as values. Whichever was typed in last is the truth, and the
// station makes the other from it. A reply to anything but the latest typing is dropped.
/** @import { Path, Reading, Value, Wire } from '../../types/spec-editor' */
import { persist, post } from '../../api.js';
import { errorText } from '../../ui/notices.js';
import { isEmpty, mapFromWire, toWire, valueAt, withValue } from './values.js';

const TYPING_MS = 200;
const UNDO_MAX = 100;
export const OMIT = 'omit';

/** @typedef {{ yaml: string, values: Wire | null }} Work the values, if the YAML lacks their last change */

/** Fires "typed" at each change, and "read" when the station has read the latest. */
export class Draft extends EventTarget {
  yaml = '';
  /** @type {Map<string, Value>} */
  own = new Map();
  /** @type {Map<string, Value>} what the included files say */
  inherited = new Map();
  /** @type {Map<string, Value>} the template's values, for as long as they are placeholders */
  template = new Map();
  /** @type {Reading | null} */
  reading = null;
  /** Why the station could not take the last change. */
  refusal = '';
  /** @type {'yaml' | 'values' | null} the one that the station has not seen yet */
  ahead = null;
  /** @type {Work[]} */
  earlier = [];
  /** How often all of it was replaced. */
  taken = 0;
  #version = 0;
  #timer = 0;
  /** @type {Promise<void> | null} */
  #asking = null;

  /** @param {string | null} shared the name of a shared file; null for a model */
  constructor(shared) {
    super();
    this.shared = shared;
  }

  /** @returns {Work} */
  get work() {
    return { yaml: this.yaml, values: this.ahead === 'values' ? toWire(this.own) : null };
  }

  /** @param {Work} work */
  take({ yaml, values }) {
    this.yaml = yaml;
    this.taken++;
    if (values) this.own = mapFromWire(values);
    this.#changed(values ? 'values' : 'yaml');
  }

  /** @param {string} yaml */
  type(yaml) {
    this.yaml = yaml;
    this.#changed('yaml');
  }

  /** Call before a change that can be undone as one. */
  remember() {
    this.earlier = [...this.earlier.slice(-UNDO_MAX), this.work];
  }

  undo() {
    const work = this.earlier.pop();
    if (work) this.take(work);
  }

  /**
   * An entry of a section comes whole from the draft, or else from what it includes.
   * @param {Path} path
   */
  origin(path) {
    const entry = path.slice(0, 2);
    const own = valueAt(this.own, entry);
    if (typeof entry[1] === 'number' || valueAt(this.inherited, entry) === undefined) return 'own';
    if (this.own.get(String(path[0])) === OMIT) return 'omitted';
    if (own === undefined) return 'inherited';
    return own === OMIT ? 'omitted' : 'overridden';
  }

  /** @param {Path} path */
  get(path) {
    const origin = this.origin(path);
    if (origin === 'omitted') return undefined;
    return valueAt(origin === 'inherited' ? this.inherited : this.own, path);
  }

  /**
   * Changes the draft's own values alone.
   * @param {Path} path
   * @param {Value | undefined} value
   */
  put(path, value) {
    this.own = /** @type {Map<string, Value>} */ (withValue(this.own, path, value));
    const section = valueAt(this.own, path.slice(0, 1));
    const isLeftEmpty = typeof section === 'object' && ![...section].length;
    if (isLeftEmpty) this.own.delete(String(path[0]));
    this.#changed('values');
  }

  /**
   * Changing a part of an inherited entry makes all of it the draft's own.
   * @param {Path} path
   * @param {Value | undefined} value
   */
  set(path, value) {
    const entry = path.slice(0, 2);
    this.put(entry, withValue(this.get(entry), path.slice(2), value));
  }

  /**
   * Drops what was left empty. This waits until a box is left, so that a value that is typed anew
   * keeps its place and its comment.
   * @param {Path} path
   * @param {number} kept the length of the path to a row that stays even when it is empty
   */
  tidy(path, kept) {
    for (let length = path.length; length > kept; length--) {
      const part = path.slice(0, length);
      const value = valueAt(this.own, part);
      if (value !== undefined && isEmpty(value)) this.put(part, undefined);
    }
  }

  /** @param {'yaml' | 'values'} ahead */
  #changed(ahead) {
    this.ahead = ahead;
    this.refusal = '';
    this.#version++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.settled(), TYPING_MS);
    this.dispatchEvent(new Event('typed'));
  }

  /** Resolves when the station has read the latest change, or has refused it. */
  async settled() {
    clearTimeout(this.#timer);
    while (this.ahead && !this.refusal)
      await (this.#asking ??= this.#ask().finally(() => (this.#asking = null)));
  }

  async #ask() {
    const version = this.#version;
    const body = { ...this.work, shared: this.shared };
    /** @type {Reading | Error} */
    const reply = await persist(() => post('/spec-editor/read', body)).catch((error) => error);
    if (version !== this.#version) return;
    if (reply instanceof Error) this.refusal = errorText(reply);
    else this.#learn(reply);
    this.dispatchEvent(new Event('read'));
  }

  /** @param {Reading} reading */
  #learn(reading) {
    if (this.ahead === 'yaml') this.own = mapFromWire(reading.values);
    else this.yaml = reading.yaml;
    this.inherited = mapFromWire(reading.inherited);
    this.template = mapFromWire(reading.template);
    this.reading = reading;
    this.ahead = null;
  }

  /** Asks again after a refusal that may have passed, such as the database being away. */
  retry() {
    this.refusal = '';
    return this.settled();
  }

  /** Whether the values are those of the YAML, so that a form may change them. */
  get hasValues() {
    return this.ahead !== 'yaml' && Boolean(this.reading?.values);
  }
}
