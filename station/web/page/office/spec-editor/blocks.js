// Draws the blocks that layout.js describes.
/** @import { Block, Context, Field, Path, Value } from '../../types/spec-editor' */
/** @import { Child } from '../../ui/dom.js' */
/** @import { Owner } from './boxes.js' */
import { button, fill, h } from '../../ui/dom.js';
import { t } from '../../words.js';
import { boxOf, cell, choicesOf } from './boxes.js';
import { pathId, slot } from './marks.js';
import { addEntry, addItem, entryKeys, originTag, rowButtons, termOf } from './rows.js';
import { isEmpty, itemsOf, valueAt, valueText } from './values.js';

/** @type {Map<string, boolean>} the rows whose further fields somebody has opened or closed */
const opened = new Map();

/** @type {(context: Context, owner: Owner, field: Field) => boolean} */
function hasValue(context, owner, field) {
  return !isEmpty(cell(context, owner, field.key).get());
}

/** @type {(context: Context, owner: Owner, field: Field) => boolean} */
function isOffered(context, owner, field) {
  return hasValue(context, owner, field) || !field.when || Boolean(field.when(context, owner.path));
}

/** @type {(context: Context, block: Block, path: Path) => boolean} */
function isInUse(context, block, path) {
  if (block.type === 'fields')
    return block.fields.some((field) => hasValue(context, { path, kept: 0 }, field));
  const value = context.draft.get(path);
  return typeof value === 'object' && !isEmpty(value);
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
 * What a row's closed fields say, so that nothing is hidden.
 * @type {(context: Context, owner: Owner, fields: Field[], open: () => void) => Child}
 */
function summaryOf(context, owner, fields, open) {
  const said = fields.flatMap((field) => {
    const labels = new Map(choicesOf(context, field));
    const texts = itemsOf(cell(context, owner, field.key).get()).map(valueText);
    const shown = texts.map((text) => labels.get(text) ?? text).join(', ');
    return shown ? `${t(field.label)}: ${shown}` : [];
  });
  return said.length > 0 && h('small', { class: 'summary', onclick: open }, said.join(' · '));
}

/**
 * @param {Context} context
 * @param {Block} block
 * @param {Field[]} columns
 * @param {{ owner: Owner, title: string, isUsual?: boolean }} row
 */
function drawRow(context, block, columns, { owner, title, isUsual }) {
  const { marks } = context;
  const said = slot();
  marks.add(owner.path, { slot: said });
  const head = h('div', 'name', h('span', '', title), originTag(context, owner.path));
  const cells = columns.map((field) => {
    const label = t(field.label);
    const place = { slot: said, name: `${title}: ${label}`, label };
    return h('div', '', isOffered(context, owner, field) && boxOf(context, owner, field, place));
  });
  const further = block.fields.filter(
    (field) => !columns.includes(field) && field.more && isOffered(context, owner, field),
  );
  const id = pathId(owner.path);
  const isOpen = opened.get(id) ?? further.some(({ needed }) => needed);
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
    !isOpen && summaryOf(context, owner, further, () => toggle.click()),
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
  const isColumn = (/** @type {Field} */ field) =>
    rows.some(({ owner }) =>
      field.more
        ? field.more === 'unless-used' && hasValue(context, owner, field)
        : isOffered(context, owner, field),
    );
  const columns = block.fields.filter(isColumn);
  const titles = columns.map(({ label }) => h('div', '', t(label)));
  const head = h('div', { class: 'cells titles', 'aria-hidden': 'true' }, h('div'), titles);
  const grid = h('div', { class: 'grid', onkeydown: moveInColumn });
  const longest = Math.max(...rows.map(({ title }) => title.length));
  const shares = columns.map(({ width = 1 }) => `minmax(0, ${width}fr)`).join(' ');
  const isTagged = rows.some(
    ({ owner }) => owner.path.length === 2 && context.draft.origin(owner.path) !== 'own',
  );
  const first = longest > 7 ? 'minmax(0, 1.7fr)' : longest > 2 || isTagged ? '4.6rem' : '1.4rem';
  grid.style.setProperty('--columns', `${first} ${shares}`);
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
      const own = block.named && valueText(context.draft.get([...path, key, 'title']));
      const kept = offered ? 0 : path.length + 1;
      const owner = { path: [...path, key], kept, bare: block.bare, unit };
      return { owner, title: t(term?.title ?? (own || key)), isUsual: Boolean(offered) };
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
    if (block.when && !block.when(context, owner) && !isInUse(context, block, path)) return [];
    const said = slot();
    if (block.at) context.marks.add(path, { slot: said });
    const title = t(block.title);
    const tag = path.length === 2 && block.at && originTag(context, path);
    return h(
      'div',
      { class: owner.length ? 'inner' : 'card', role: 'group', 'aria-label': title },
      title && h('div', 'title', h(owner.length ? 'h3' : 'h2', '', title), tag),
      block.about && h('small', '', t(block.about)),
      said,
      block.extra?.(context, path),
      DRAW[block.type](context, block, path),
    );
  });
}
