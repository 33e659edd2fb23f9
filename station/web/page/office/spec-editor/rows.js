// Adding, removing and moving rows, and telling where one comes from.
/** @import { Block, Context, Path, Value } from '../../types/spec-editor' */
import { button, fill, h } from '../../ui/dom.js';
import { t } from '../../words.js';
import { OMIT } from './draft.js';
import { pathId } from './marks.js';
import { itemsOf, keysOf, valueAt, valueText } from './values.js';

/**
 * The keys of a map. A section has those of the included files as well.
 * @param {Context} context
 * @param {Path} path
 */
export function entryKeys({ draft }, path) {
  if (path.length > 1) return keysOf(draft.get(path));
  const [own, inherited] = [draft.own, draft.inherited].map((tree) => keysOf(valueAt(tree, path)));
  const ownsAll = inherited.every((key) => own.includes(key));
  return [...new Set(ownsAll ? own : [...inherited, ...own])];
}

/** The title and unit of one of the usual limits or facts. */
export function termOf(/** @type {Context} */ { choices }, /** @type {string} */ key) {
  return choices.terms.find(({ id }) => id === key);
}

/**
 * Says that an entry is inherited, or offers to let it be so again.
 * @param {Context} context
 * @param {Path} path
 */
export function originTag({ draft, marks, redraw }, path) {
  if (path.length > 2) return null;
  const tag = h('span', 'origin');
  const inherit = () => {
    draft.remember();
    draft.put(path, undefined);
    redraw(path);
  };
  marks.watch(() => {
    const origin = draft.origin(path);
    if (tag.dataset.origin === origin) return;
    tag.dataset.origin = origin;
    const source = draft.reading?.sources[path[0]]?.[path[1] ?? ''] ?? '';
    const back = button(origin === 'omitted' ? t('Put back') : t('Inherit again'), inherit, 'link');
    back.title = `${source}: ${valueText(valueAt(draft.inherited, path))}`;
    tag.title = source;
    fill(tag, origin === 'inherited' ? t('inherited') : origin !== 'own' && back);
  });
  return tag;
}

/**
 * @param {Context} context
 * @param {Path} path of the row
 */
function moveUp(context, path) {
  const { draft } = context;
  const [owner, last] = [path.slice(0, -1), path[path.length - 1]];
  /** @type {<T>(all: T[], index: number) => T[]} */
  const raised = (all, index) =>
    all.map((_, i) => all[i === index ? i - 1 : i === index - 1 ? index : i]);
  if (typeof last === 'number') {
    draft.set(owner, raised(itemsOf(draft.get(owner)), last));
    return [...owner, last - 1];
  }
  const keys = entryKeys(context, owner);
  /** @type {(key: string) => [string, Value]} */
  const entry = (key) => [key, draft.get([...owner, key]) ?? OMIT];
  draft.put(owner, new Map(raised(keys, keys.indexOf(last)).map(entry)));
  return path;
}

/**
 * @param {Context} context
 * @param {Block} block
 * @param {Path} path of the row
 * @param {{ title: string, isUsual?: boolean }} row
 */
export function rowButtons(context, block, path, { title, isUsual }) {
  const { draft, redraw } = context;
  /** @type {(sign: string, label: string, change: () => Path) => HTMLElement} */
  const tool = (sign, label, change) => {
    const made = button(sign, () => (draft.remember(), redraw(change())), 'icon');
    return Object.assign(made, { ariaLabel: `${title}: ${label}`, title: label });
  };
  const isInherited = path.length === 2 && draft.origin(path) !== 'own';
  const remove = () => {
    draft.set(path, isInherited ? OMIT : undefined);
    draft.tidy(path.slice(0, -1), path.length > 2 ? path.length - 2 : 1);
    return path;
  };
  const last = path[path.length - 1];
  const isFirst = last === 0 || last === entryKeys(context, path.slice(0, -1))[0];
  return [
    block.ordered && !isFirst && tool('↑', t('Move up'), () => moveUp(context, path)),
    (!isUsual || isInherited) && tool('×', t('Remove'), remove),
  ];
}

/** @type {(block: Block) => Value} */
function emptyRow({ bare, fields }) {
  return bare || fields.some(({ key }) => key === '') ? '' : new Map();
}

/**
 * @param {Context} context
 * @param {Block} block
 * @param {Path} path of the new row
 */
function add({ draft, redraw }, block, path, row = emptyRow(block)) {
  if (draft.get(path) === undefined) {
    draft.remember();
    draft.set(path, row);
  }
  redraw(path);
}

/**
 * A key has only letters, digits and dashes, so the words that were typed become the title.
 * @type {(context: Context, block: Block, path: Path, words: string) => void}
 */
function addNamed(context, block, path, words) {
  const taken = entryKeys(context, path);
  const stem = (words.match(/[a-z\d]+/gi) ?? [block.at]).join('-').toLowerCase();
  let key = taken.includes(words) ? words : stem;
  for (let n = 2; key !== words && taken.includes(key); n++) key = `${stem}-${n}`;
  const hasTitle = block.fields.some((field) => field.key === 'title');
  add(context, block, [...path, key], new Map(hasTitle ? [['title', words]] : []));
}

/** @type {(context: Context, block: Block, path: Path) => HTMLElement} */
export function addItem(context, block, path) {
  const made = button(t('Add a row'), () => add(context, block, path), 'small');
  return h('div', 'row', made);
}

/** @type {(context: Context, block: Block, path: Path) => HTMLElement} */
export function addEntry(context, block, path) {
  const label = t(block.keyLabel ?? '');
  const option = (/** @type {string} */ key) =>
    h('option', { value: key }, t(termOf(context, key)?.title ?? key));
  /** @type {HTMLElement & { value: string }} */
  const box = block.keys
    ? h('select', '', h('option', { value: '' }, label), block.keys(context).map(option))
    : h('input', { type: 'text', placeholder: label });
  box.ariaLabel = label;
  box.dataset.path = `${pathId(path)} new`;
  const numbers = entryKeys(context, path).map(Number).filter(Number.isInteger);
  if (block.numbered) box.value = String(Math.max(0, ...numbers) + 1);
  const go = () => {
    const key = box.value.trim();
    if (!key) return box.focus();
    if (block.named && !termOf(context, key)) return addNamed(context, block, path, key);
    add(context, block, [...path, key]);
  };
  box.addEventListener('keydown', (event) => event.key === 'Enter' && !event.isComposing && go());
  return h('div', 'row adding', box, button(t('Add'), go, 'small'));
}
