// History's questions, and the form that narrows one.
/** @import { FilterChoices, Filters } from '../types' */
/** @import { Field } from '../ui/form.js' */
import { get, query } from '../api.js';
import { h } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { capital, t, term } from '../words.js';

/** @type {Record<string, { title: string, by?: Record<string, string> }>} "" is the usual grouping */
export const QUESTIONS = {
  pareto: {
    title: term('Pareto'),
    by: { '': term('Clause'), kind: term('Kind of defect'), pin: term('Pin') },
  },
  suppliers: {
    title: term('Scorecard'),
    by: { '': term('Supplier'), model: term('Supplier and model') },
  },
  trend: {
    title: term('Trend'),
    by: { '': term('As suits'), lot: term('Lot'), week: term('Week'), month: term('Month') },
  },
  capability: { title: term('Capability') },
  yield: {
    title: term('Yield'),
    by: {
      '': term('As suits'),
      fixture: term('Fixture'),
      operator: term('Operator'),
      station: term('Station'),
    },
  },
  map: { title: term('Map of defects') },
  lots: { title: term('Past lots') },
  units: { title: term('Past units') },
  trace: { title: term('Trace') },
  'supplier-report': { title: term('Supplier report') },
};

/** @type {Record<string, string>} */
const LABELS = {
  model: term('Model'),
  supplier: term('Supplier'),
  period: term('Period'),
  from: term('Received from'),
  to: term('Received until'),
  lot: term('Lot'),
  code: term('Lot code'),
  'date-code': term('Date code'),
  revision: term('Spec revision'),
  serial: term('Serial'),
  clause: term('Clause'),
  kind: term('Kind of defect'),
  class: term('Class'),
  operator: term('Operator'),
  station: term('Station'),
  fixture: term('Fixture'),
  verdict: term('Verdict'),
  source: term('Source'),
  resubmitted: term('Resubmitted lots'),
};
const SHARED = Object.keys(LABELS);
const FURTHER = SHARED.slice(SHARED.indexOf('from'));

/** @type {Record<string, Record<string, string>>} */
const MENUS = {
  period: {
    '': term('All'),
    'this-month': term('This month'),
    'last-month': term('Last month'),
    'this-quarter': term('This quarter'),
    'last-quarter': term('Last quarter'),
    '30d': term('Last 30 days'),
    '90d': term('Last 90 days'),
    '1y': term('Last 12 months'),
  },
  verdict: {
    '': term('All'),
    accepted: term('Accepted lots'),
    rejected: term('Rejected lots'),
    open: term('Undecided lots'),
    pass: term('Passed units'),
    fail: term('Failed units'),
    held: term('Held units'),
    voided: term('Voided units'),
  },
  source: { '': term('All'), inspected: term('Inspected here'), imported: term('From an old log') },
  resubmitted: { '': term('In lists only'), yes: term('Included'), no: term('Excluded') },
};

/**
 * The address of a question, with the filters that it shares with the others.
 * @param {string} question
 * @param {Filters} filters
 * @param {Filters} [more]
 */
export function address(question, filters, more) {
  const names = { trace: [], 'supplier-report': ['model', 'supplier'] }[question] ?? SHARED;
  const kept = Object.fromEntries(Object.entries(filters).filter(([name]) => names.includes(name)));
  return `#/history/${question}${query({ ...kept, ...more })}`;
}

/**
 * Whether the question has the filter that it cannot do without.
 * @param {string} question
 * @param {Filters} filters
 */
export function isComplete(question, filters) {
  const needed = { trace: 'subject', 'supplier-report': 'supplier' }[question];
  return !needed || Boolean(filters[needed]);
}

/**
 * A bookmark may have a value that the menu lacks, and the form must not drop it.
 * @param {[string, string][]} choices
 * @param {string} [value]
 * @returns {[string, string][]}
 */
function keeping(choices, value) {
  return !value || choices.some(([id]) => id === value) ? choices : [...choices, [value, value]];
}

/** @returns {[string, string][]} */
function translated(/** @type {Record<string, string>} */ menu) {
  return Object.entries(menu).map(([id, title]) => [id, t(title)]);
}

/**
 * @param {string} name
 * @param {Filters} filters
 * @param {FilterChoices} known
 * @returns {Field}
 */
function filterField(name, filters, known) {
  const field = { name, label: t(LABELS[name]), value: filters[name], optional: true };
  if (MENUS[name]) return { ...field, choices: keeping(translated(MENUS[name]), filters[name]) };
  if (name === 'from' || name === 'to') return { ...field, hint: '2026-03-04, 2026-Q3' };
  if (name !== 'kind' && name !== 'class')
    return { ...field, suggestions: known[name]?.map(({ value }) => value) };
  /** @type {[string, string][]} */
  const choices = known[name].map(({ value, label }) => [value, capital(label)]);
  return { ...field, choices: keeping([['', t('All')], ...choices], filters[name]) };
}

/** @returns {[string, string][]} */
function recentMonths() {
  const now = new Date();
  return Array.from({ length: 60 }, (_, back) => {
    const month = new Date(Date.UTC(now.getFullYear(), now.getMonth() - back))
      .toISOString()
      .slice(0, 7);
    return [month, month];
  });
}

/**
 * @param {string} question
 * @param {Filters} filters
 * @param {FilterChoices} known
 * @returns {Field[]} those that are always in view
 */
function mainFields(question, filters, known) {
  const field = (/** @type {string} */ name) => filterField(name, filters, known);
  if (question === 'trace')
    return [{ name: 'subject', label: t('Serial, lot or lot code'), value: filters.subject }];
  if (question === 'supplier-report') {
    const months = recentMonths();
    const named = translated(MENUS.period).filter(([id]) => id);
    const value = filters.period ?? filters.month ?? months[1][0];
    const period = {
      name: 'period',
      label: t('Period'),
      value,
      choices: keeping([...named, ...months], value),
    };
    return [{ ...field('supplier'), optional: false }, period, field('model')];
  }
  /** @type {(name: string, label: string, choices: [string, string][]) => Field} */
  const menu = (name, label, choices) => ({
    name,
    label,
    value: filters[name],
    optional: true,
    choices: keeping(choices, filters[name]),
  });
  const { by } = QUESTIONS[question];
  const { measurement } = filters;
  return [
    ...['model', 'supplier', 'period'].map(field),
    ...(by ? [menu('by', t('Grouped by'), translated(by))] : []),
    ...(measurement
      ? [
          menu('measurement', t('Measurement'), [
            ['', t('All')],
            [measurement, t('The one below')],
          ]),
        ]
      : []),
  ];
}

/**
 * @param {string} question
 * @param {Filters} filters
 */
export async function filterForm(question, filters) {
  /** @type {FilterChoices} */
  const known = question === 'trace' ? {} : await get('/history-choices');
  const main = mainFields(question, filters, known);
  const further = { trace: [], 'supplier-report': ['from', 'to'] }[question] ?? FURTHER;
  const element = form({
    fields: [...main, ...further.map((name) => filterField(name, filters, known))],
    submit: t('Show'),
    send: (values) => {
      // That report's menu has no empty choice, so typed dates go over it.
      const isDated = question === 'supplier-report' && (values.from || values.to);
      location.hash = `#/history/${question}${query(isDated ? { ...values, period: '' } : values)}`;
    },
  });
  const rare = [...element.querySelectorAll('.field')].slice(main.length);
  const more = h(
    'details',
    { open: further.some((name) => filters[name]) },
    h('summary', '', t('More filters')),
    h('div', 'fields', rare),
  );
  if (rare.length) element.querySelector('.fields')?.after(more);
  return h('div', 'card history-filters', element);
}
