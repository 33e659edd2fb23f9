// Draws the blocks that layout.js describes.
/** @import { Block, Context, Field, Path, Value } from '../../types/spec-editor' */
/** @import { Child } from '../../ui/dom.js' */
/** @import { Owner } from './boxes.js' */
import { button, fill, h } from '../../ui/dom.js';
import { t } from '../../words.js';
import { boxOf, cell } from './boxes.js';
import { pathId, slot } from './marks.js';
import { addEntry, addItem, entryKeys, originTag, rowButtons, termOf } from './rows.js';
import { isEmpty, itemsOf, valueAt, valueText } from './values.js';

/** @type {Map<string, boolean>} the rows whose further fields somebody has opened or closed */
const opened = new Map();

/** @type {(context: Context, owner: Owner, field: Field) => boolean} */
function isOffered(context, owner, field) {
  const hasValue = !isEmpty(cell(context, owner, field.key).get());
  return Boolean(hasValue || !field.when || field.when(context, owner.path));
}

/** @type {(context: Context, owner: Owner, field: Field, row?: string) => HTMLElement} */
function labelledBox(context, owner, field, row) {
  const said = slot();
  const label = t(field.label);
  const name = row ? `${row}: ${label}` : label;
  const isWide = field.type === 'set' || (field.width ?? 1) > 2;
  const boxes = boxOf(context, owner, field, { slot: said, name });
  const tag = owner.path.length < 2 && originTag(context, [...owner.path, field.key]);
  const title = h('span', { onclick: () => boxes[0].focus() }, label);
  return h('div', `field ${isWide ? 'lines' : ''}`, h('div', 'title', title, tag), boxes, said);
}

/** @type {(context: Context, block: Block, path: Path) => Child} */
function fieldsBlock(context, block, path) {
  const owner = { path, kept: 0 };
  const offered = block.fields.filter((field) => isOffered(context, owner, field));
  return [
    h(
      'div',
      'fields',
      offered.map((field) => labelledBox(context, owner, field)),
    ),
    ...drawBlocks(context, block.blocks ?? [], path),
  ];
}

/**
 * @param {Context} context
 * @param {Block} block
 * @param {Field[]} columns
 * @param {{ owner: Owner, title: string, isUsual?: boolean }} row
 */
function drawRow(context, block, columns, { owner, title, isUsual }) {
  const { draft, marks } = context;
  const said = slot();
  marks.add(owner.path, { slot: said });
  const head = h('div', 'name', title, originTag(context, owner.path));
  if (owner.path.length === 2 && draft.origin(owner.path) === 'omitted')
    return h('div', 'entry omitted', h('div', 'cells', head), said);
  const cells = columns.map((field) => {
    const label = t(field.label);
    const place = { slot: said, name: `${title}: ${label}`, label };
    return h('div', '', isOffered(context, owner, field) && boxOf(context, owner, field, place));
  });
  const further = block.fields.filter((field) => field.more && isOffered(context, owner, field));
  const id = pathId(owner.path);
  const isSaid = (/** @type {Field} */ { key, type }) =>
    type !== 'set' && key !== 'text' && !isEmpty(cell(context, owner, key).get());
  const hasProblem = (/** @type {Field} */ { key }) =>
    draft.reading?.problems.some(({ path }) => pathId(path) === pathId([...owner.path, key]));
  const isNeeded = further.some((field) => isSaid(field) || field.when?.(context, owner.path));
  const isOpen = opened.get(id) ?? (isNeeded || further.some(hasProblem));
  const toggle = button('⋯', () => (opened.set(id, !isOpen), context.redraw()), 'icon');
  Object.assign(toggle, { ariaLabel: `${title}: ${t('More')}`, ariaExpanded: String(isOpen) });
  toggle.dataset.path = `${id} more`;
  const buttons = rowButtons(context, block, owner.path, { title, isUsual });
  const inner = isOpen && further.map((field) => labelledBox(context, owner, field, title));
  return h(
    'div',
    { class: 'entry', role: 'group', 'aria-label': title },
    h('div', 'cells', head, cells, h('div', 'tools', further.length > 0 && toggle, buttons)),
    inner && inner.length > 0 && h('div', 'fields further', inner),
    said,
    drawBlocks(context, block.blocks ?? [], owner.path),
  );
}

/** Enter goes down a column, as in a spreadsheet, and with Shift up. */
function moveInColumn(/** @type {KeyboardEvent} */ event) {
  const { target, currentTarget: grid } = event;
  if (event.key !== 'Enter' || event.isComposing) return;
  if (!(target instanceof HTMLInputElement && grid instanceof Element)) return;
  /** @type {NodeListOf<HTMLInputElement>} */
  const boxes = grid.querySelectorAll(':scope > .entry > .cells input:enabled');
  const column = [...boxes].filter((box) => box.dataset.key === target.dataset.key);
  if (!column.includes(target)) return;
  const next = column[column.indexOf(target) + (event.shiftKey ? -1 : 1)];
  next?.focus();
  next?.select();
}

/**
 * @param {Context} context
 * @param {Block} block
 * @param {{ owner: Owner, title: string, isUsual?: boolean }[]} rows
 */
function drawGrid(context, block, rows) {
  const columns = block.fields.filter(
    (field) => !field.more && rows.some(({ owner }) => isOffered(context, owner, field)),
  );
  const titles = columns.map(({ label }) => h('div', '', t(label)));
  const head = h('div', { class: 'cells titles', 'aria-hidden': 'true' }, h('div'), titles);
  const grid = h('div', { class: 'grid', onkeydown: moveInColumn });
  const longest = Math.max(...rows.map(({ title }) => title.length));
  const shares = columns.map(({ width = 1 }) => `minmax(0, ${width}fr)`).join(' ');
  grid.style.setProperty('--columns', `${longest > 7 ? 'minmax(0, 1.7fr)' : '4.6em'} ${shares}`);
  const drawn = rows.map((row) => drawRow(context, block, columns, row));
  return rows.length > 0 && fill(grid, head, drawn);
}

/** @type {(context: Context, block: Block, path: Path) => Child} */
function entriesBlock(context, block, path) {
  const usual = block.usual?.(context) ?? [];
  const keys = new Set([...usual.map(({ id }) => id), ...entryKeys(context, path)]);
  const rows = [...keys]
    .filter((key) => !block.except?.includes(key))
    .map((key) => {
      const offered = usual.find(({ id }) => id === key);
      const term = offered ?? (block.usual || block.titled ? termOf(context, key) : undefined);
      const unit = block.titled ? null : term?.unit;
      const kept = offered ? 0 : path.length + 1;
      const owner = { path: [...path, key], kept, bare: block.bare, unit };
      return { owner, title: term ? t(term.title) : key, isUsual: Boolean(offered) };
    });
  return [drawGrid(context, block, rows), block.keyLabel && addEntry(context, block, path)];
}

/** A section's list follows those of the included files, which cannot be changed here. */
function inheritedItems(/** @type {Context} */ { draft }, /** @type {Path} */ path) {
  const items = path.length === 1 ? itemsOf(valueAt(draft.inherited, path)) : [];
  const text = (/** @type {Value} */ item) =>
    (item instanceof Map ? [...item.values()] : [item]).map((part) => t(valueText(part)));
  const lines = items.map((item) => h('li', '', text(item).join(' · ')));
  const title = t('Inherited: {count}', { count: lines.length });
  return lines.length > 0 && h('details', '', h('summary', '', title), h('ul', '', lines));
}

/** @type {(context: Context, block: Block, path: Path) => Child} */
function itemsBlock(context, block, path) {
  const { draft } = context;
  const items = itemsOf(path.length === 1 ? valueAt(draft.own, path) : draft.get(path));
  const rows = items.map((_, index) => ({
    owner: { path: [...path, index], kept: path.length + 1, bare: block.bare },
    title: String(index + 1),
  }));
  return [
    inheritedItems(context, path),
    drawGrid(context, block, rows),
    addItem(context, block, [...path, items.length]),
  ];
}

const DRAW = { fields: fieldsBlock, entries: entriesBlock, items: itemsBlock };

/**
 * @param {Context} context
 * @param {Block[]} blocks
 * @param {Path} [owner]
 * @returns {HTMLElement[]}
 */
export function drawBlocks(context, blocks, owner = []) {
  return blocks.flatMap((block) => {
    const path = block.at ? [...owner, block.at] : owner;
    const hasValue = path.length > 0 && !isEmpty(context.draft.get(path));
    if (block.when && !hasValue && !block.when(context, owner)) return [];
    const said = slot();
    if (block.at) context.marks.add(path, { slot: said });
    const title = t(block.title);
    const tag = path.length === 2 && block.at && originTag(context, path);
    return h(
      'div',
      { class: owner.length ? 'inner' : 'card', role: 'group', 'aria-label': title },
      h('div', 'title', h(owner.length ? 'h3' : 'h2', '', title), tag),
      block.about && h('small', '', t(block.about)),
      said,
      block.extra?.(context, path),
      DRAW[block.type](context, block, path),
    );
  });
}
