// The clauses to look for, as buttons. A long list comes in groups, the commonest defects first.
/** @import { Clause, Criteria, Lot } from '../types' */
import { get, query } from '../api.js';
import { button, h } from '../ui/dom.js';
import { t } from '../words.js';

/** So many rows need no groups. */
const SHORT = 8;
const COMMONEST = 4;

/** @type {Map<string, boolean>} the groups that somebody opened or closed, for the next unit */
const opened = new Map();

/**
 * The clauses that this model's units broke in the last year, the commonest first. The bench can do
 * without them.
 * @param {Lot} lot
 * @returns {Promise<string[]>}
 */
export function commonestClauses({ model }) {
  return get(`/history/pareto${query({ model, period: '365d' })}`).then(
    (/** @type {{ rows: { defect: string }[] }} */ { rows }) => rows.map(({ defect }) => defect),
    () => [],
  );
}

/**
 * @param {Clause[]} clauses
 * @param {Criteria} criteria
 * @returns {[string, Clause[]][]} each group's title, with its clauses
 */
function grouped(clauses, { commonest = [] }) {
  const usual = commonest.flatMap((id) => clauses.filter((clause) => clause.id === id));
  const first = [...new Set(usual)].slice(0, COMMONEST);
  const rest = clauses.filter((clause) => !first.includes(clause));
  const byEye = rest.filter(({ use }) => use !== 'measured');
  const classes = [...new Set(byEye.map((clause) => clause.class))].sort();
  /** @type {[string, Clause[]][]} */
  const groups = [
    [t('Found most often'), first],
    [t('Marks and chips, by size'), rest.filter(({ use }) => use === 'measured')],
  ];
  for (const name of classes)
    groups.push([
      t('Other {class} defects', { class: t(name) }),
      byEye.filter((clause) => clause.class === name),
    ]);
  return groups.filter(([, members]) => members.length);
}

/** @param {Clause} clause */
function classWords({ class: name, class_if_working: milder, advisory }) {
  if (advisory) return t('advisory');
  return milder ? `${t(name)} / ${t(milder)}` : t(name);
}

/**
 * @param {Clause[]} clauses
 * @param {(clause: Clause) => unknown} pick
 */
export function clauseRows(clauses, pick) {
  const row = (/** @type {Clause} */ clause) =>
    button(
      [h('b', '', clause.id), h('span', '', clause.title), h('i', '', classWords(clause))],
      () => pick(clause),
    );
  return h('div', 'clauses', clauses.map(row));
}

/**
 * For the side panel. A long group starts closed, so that all groups are in view.
 * @param {Clause[]} clauses
 * @param {Criteria} criteria
 * @param {(clause: Clause) => unknown} pick
 */
export function checklist(clauses, criteria, pick) {
  const group = (/** @type {[string, Clause[]]} */ [title, members], /** @type {number} */ i) => {
    const isOpen = opened.get(title) ?? (i === 0 && members.length <= SHORT);
    const details = h(
      'details',
      { open: isOpen, ontoggle: () => opened.set(title, details.open) },
      h('summary', '', h('span', '', title), h('small', '', members.length)),
      clauseRows(members, pick),
    );
    return details;
  };
  const list = h(
    'div',
    'checklist',
    h('h3', '', t('Look for')),
    clauses.length > SHORT ? grouped(clauses, criteria).map(group) : clauseRows(clauses, pick),
  );
  // The keyboard has them under Defect; here they would stand between Tab and the bar.
  for (const control of list.querySelectorAll('button, summary'))
    control.setAttribute('tabindex', '-1');
  return list;
}

/**
 * For a dialog, which has room for all: the step's own clauses, and then the others in groups.
 * @param {Clause[]} likely
 * @param {Criteria} criteria
 * @param {(clause: Clause) => unknown} pick
 */
export function yesNoClauses(likely, criteria, pick) {
  const all = criteria.clauses.filter(({ use }) => use !== 'measured');
  const own = all.filter((clause) => likely.includes(clause));
  const others = all.filter((clause) => !likely.includes(clause));
  /** @type {[string, Clause[]][]} */
  const groups = own.length > SHORT ? grouped(own, criteria) : [[t('Look for'), own]];
  return groups
    .concat(own.length ? [[t('Other clauses'), others]] : grouped(others, criteria))
    .flatMap(([title, members]) =>
      members.length ? [h('h3', '', title), clauseRows(members, pick)] : [],
    );
}
