// Keeps the work: in the browser at every key, and in the database when it is saved. A save that would
// replace somebody else's asks first, and can combine the two.
/** @import { Reading } from '../../types/spec-editor' */
/** @import { Draft, Work } from './draft.js' */
import { get, post, query, Refusal, shown } from '../../api.js';
import { modal, tiles } from '../../ui/dialog.js';
import { h } from '../../ui/dom.js';
import { t } from '../../words.js';
import { wholeTable } from '../tables.js';
import { combine, mapFromWire, toWire, valueAt, valueText } from './values.js';

const CONFLICT = 409;

/** @typedef {{ name: string, text: string, stamp: string, revision: string | null, datasheet: string | null }} Stored */

/** @type {(name: string) => Promise<Stored>} */
export const fetchStored = (name) => get(`/specs/text${query({ name })}`);

/**
 * @param {string} name
 * @param {string} yaml
 * @param {string} stamp of what was edited
 */
export function postDraft(name, yaml, stamp) {
  const fields = new URLSearchParams({ name, based_on: stamp, unfinished: 'true' });
  return post(`/specs/draft?${fields}`, new Blob([yaml]));
}

/** @type {(name: string, file: File) => Promise<unknown>} */
export const postDatasheet = (name, file) =>
  post(`/specs/datasheet${query({ name, file: file.name })}`, file);

/** @param {(string | number)[]} path */
const placeText = (path) => path.join(' › ');

export class Keeper {
  /** Whether the browser has refused to keep the work, as it does when its storage is full. */
  unkept = false;
  /** @type {Promise<unknown>} saves go one at a time, as each rests on the one before */
  #last = Promise.resolve();
  /** @type {string | null} this tab's line among those that the browser keeps */
  #line;

  /**
   * Work that was not saved goes before what the database has. This tab's own goes before another's.
   * @param {Draft} draft
   * @param {Stored} stored
   * @param {AbortSignal} signal ends the screen, after which a late reply must keep nothing
   */
  constructor(draft, stored, signal) {
    this.draft = draft;
    this.signal = signal;
    this.key = `spec-editor/${shown.person}/${stored.name}`;
    this.#line = sessionStorage.getItem(this.key) ?? this.#lines().at(-1) ?? null;
    /** @type {{ base: Stored, work: Work } | null} */
    const kept = JSON.parse(this.#line ?? 'null');
    this.restored = kept !== null && (kept.work.values !== null || kept.work.yaml !== stored.text);
    /** What the database had last; and what the work began from, which may be older. */
    this.stored = stored;
    this.base = kept && this.restored && kept.base.text !== stored.text ? kept.base : stored;
    draft.take(kept && this.restored ? kept.work : { yaml: stored.text, values: null });
    for (const name of ['typed', 'read']) draft.addEventListener(name, () => this.#keep());
  }

  get isSaved() {
    return this.draft.ahead !== 'values' && this.draft.yaml === this.base.text;
  }

  /** One line of JSON for each tab's unsaved work, so that no tab overwrites another's. */
  #lines() {
    return localStorage.getItem(this.key)?.split('\n') ?? [];
  }

  #keep() {
    if (this.signal.aborted) return;
    const line = this.isSaved ? null : JSON.stringify({ base: this.base, work: this.draft.work });
    const lines = this.#lines().filter((other) => other !== this.#line && other !== line);
    if (line) lines.push(line);
    try {
      if (lines.length > 0) localStorage.setItem(this.key, lines.join('\n'));
      else localStorage.removeItem(this.key);
      this.#line = line;
      if (line) sessionStorage.setItem(this.key, line);
      else sessionStorage.removeItem(this.key);
      this.unkept = false;
    } catch {
      this.unkept = true;
    }
  }

  /** @param {Stored} stored */
  #restOn(stored) {
    this.base = this.stored = stored;
    this.#keep();
  }

  /** Goes back to what the database has. It can be undone. */
  async discard() {
    this.#restOn(await fetchStored(this.base.name));
    this.draft.remember();
    this.draft.take({ yaml: this.base.text, values: null });
  }

  /** Resolves to whether the database has the work now. */
  save() {
    const saving = this.#last.then(() => this.#save());
    this.#last = saving.catch(() => {});
    return saving;
  }

  /** @returns {Promise<boolean>} */
  async #save() {
    const { draft, base } = this;
    await draft.retry();
    if (draft.refusal) return false;
    const { yaml } = draft;
    const refusal = await postDraft(base.name, yaml, base.stamp).then(
      () => null,
      (error) => error,
    );
    if (refusal && !(refusal instanceof Refusal && refusal.status === CONFLICT)) throw refusal;
    const stored = await fetchStored(base.name);
    if (!refusal) {
      // Somebody may have saved again already, and then the next save must meet that.
      this.#restOn(stored.text === yaml ? stored : { ...base, text: yaml });
      return true;
    }
    if (stored.stamp === base.stamp) throw refusal;
    // An approval or a new datasheet changes the stamp alone; and an earlier save may have arrived.
    if (![base.text, yaml].includes(stored.text)) return this.#meet(stored);
    this.#restOn(stored);
    return this.#save();
  }

  /** @param {Stored} theirs */
  async #meet(theirs) {
    const { draft } = this;
    /** @type {(yaml: string) => Promise<Reading>} */
    const read = (yaml) => post('/spec-editor/read', { yaml, shared: draft.shared });
    const [base, other] = await Promise.all([read(this.base.text), read(theirs.text)]);
    const sides = {
      base: mapFromWire(base.values),
      mine: draft.own,
      theirs: mapFromWire(other.values),
    };
    /** @type {Parameters<typeof combine>[1]} */
    const clashes = [];
    const both = draft.hasValues && other.values ? combine(sides, clashes) : undefined;
    const rows = clashes.map(({ path, theirs: value }) => [
      placeText(path),
      valueText(valueAt(draft.own, path)),
      valueText(value),
    ]);
    // Only one side's comments and layout can be kept, so those of the side that changed them are.
    const yaml = commentsOf(draft.yaml) === commentsOf(this.base.text) ? theirs.text : draft.yaml;
    /** @type {[string, Work][]} */
    const ways = [
      [t('Keep mine alone'), draft.work],
      [t('Take theirs'), { yaml: theirs.text, values: null }],
    ];
    if (both) ways.unshift([t('Combine both'), { yaml, values: toWire(both) }]);
    /** @type {Work | undefined} */
    const work = await modal(t('Somebody else has saved this spec'), (done) => [
      h('p', '', t('Your changes are still here. Combining keeps the changes of both.')),
      rows.length > 0 && [
        h('p', '', t('You both changed these, and combining keeps yours:')),
        wholeTable([t('Place'), t('Yours'), t('Theirs')], rows),
      ],
      tiles(ways, done),
    ]);
    if (!work) return false;
    this.#restOn(theirs);
    draft.remember();
    draft.take(work);
    return this.#save();
  }

  /** @param {File} file */
  async attach(file) {
    if (!this.isSaved && !(await this.save())) return;
    await postDatasheet(this.base.name, file);
    this.stored = await fetchStored(this.base.name);
    if (this.stored.text === this.base.text) this.#restOn(this.stored);
  }
}

/** @param {string} yaml */
function commentsOf(yaml) {
  return String(yaml.match(/(^|\s)#.*/g));
}
