// What the office's screens are built from.
/** @import { Child } from '../ui/dom.js' */
/** @import { Field } from '../ui/form.js' */
import { get } from '../api.js';
import { button, h } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';

/**
 * @typedef {import('../types').Visit & { again: () => Promise<void> }} Screen
 *   `again` builds the screen afresh, where it is scrolled to
 */

/**
 * @param {Child} title
 * @param {Child[]} rest
 */
export function heading(title, ...rest) {
  return h('div', 'heading', h('h1', '', title), h('div', 'row', ...rest));
}

/**
 * @param {string} title
 * @param {Child[]} content
 */
export function card(title, ...content) {
  return h('section', 'card', h('h2', '', title), ...content);
}

/** Leaves out what has no value. */
export function facts(/** @type {[string, Child][]} */ pairs) {
  return h(
    'dl',
    'facts',
    pairs.map(
      ([name, value]) =>
        (value || value === 0) && h('div', '', h('dt', '', name), h('dd', '', value)),
    ),
  );
}

/**
 * A title that starts with ">" sets its column to the right.
 * @param {string[]} titles
 * @param {Child[][]} rows
 * @param {string} [empty] shown in place of a table with no rows
 */
export function table(titles, rows, empty = 'None.') {
  if (!rows.length) return h('p', 'empty', empty);
  const style = (/** @type {number} */ i) => (titles[i].startsWith('>') ? 'right' : '');
  const head = titles.map((title, i) =>
    h('th', { scope: 'col', class: style(i) }, title.replace(/^>/, '')),
  );
  const body = rows.map((cells) =>
    h(
      'tr',
      '',
      cells.map((cell, i) => h('td', style(i), cell)),
    ),
  );
  return h(
    'div',
    { class: 'scroller', tabindex: 0 },
    h('table', '', h('thead', '', h('tr', '', head)), h('tbody', '', body)),
  );
}

/**
 * @param {string} href
 * @param {Child} label
 */
export function linkTo(href, label) {
  return h('a', { href }, label);
}

/**
 * A button for a step: it asks for the fields, posts them, and shows the screen afresh.
 * @param {Screen} screen
 * @param {string} label
 * @param {string} path
 * @param {Field[]} fields
 * @param {{ style?: string, intro?: Child, body?: (values: Record<string, string>) => object }} [options]
 */
export function step(
  screen,
  label,
  path,
  fields,
  { style, intro, body = (values) => values } = {},
) {
  const run = async () => {
    const done = await ask(label, {
      fields,
      intro,
      submit: label,
      send: (values, key) => postSigned(path, body(values), key),
    });
    if (done) await screen.again();
  };
  return button(label, run, style);
}

/** @type {Field} */
export const REASON = { name: 'reason', label: 'Reason', type: 'lines' };

/** @returns {Promise<[string, string][]>} */
export async function modelChoices() {
  /** @type {{ models: import('../types').Model[] }} */
  const { models } = await get('/models');
  return models.map(({ id }) => [id, id]);
}

/** The API path of the bench that this tab last showed. */
export function ownBench() {
  return `/benches/${sessionStorage.getItem('bench')?.split('/')[2] ?? 1}`;
}
