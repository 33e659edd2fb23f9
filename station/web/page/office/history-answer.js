// One table of an answer, with its chart. The station says what each row leads to.
/** @import { AnswerColumn, AnswerRow, AnswerTable, Filters } from '../types' */
import { query } from '../api.js';
import { h } from '../ui/dom.js';
import { capital, momentText, t } from '../words.js';
import { drawChart, figure, grouped } from './charts.js';
import { glassMap } from './glass-map.js';
import { address } from './history-filters.js';
import { card, facts, linkTo } from './parts.js';
import { stationTable, table } from './tables.js';

/** @typedef {{ question: string, filters: Filters, position: number }} Source */

const NUMERIC = ['count', 'number', 'index', 'percent'];
/** Such as a serial, which must not be broken over lines. */
const SHORT_CODE = /^[!-~]{1,16}$/;
const OLD_LOT = /^OLD-/;

/**
 * So that a wide table fits the screen: by the table's key, the columns that go in small print
 * under another.
 * @type {Record<string, Record<string, string[]>>}
 */
const UNDER = {
  suppliers: { supplier: ['model'], ppm: ['ppm_low', 'ppm_high'] },
  capability: { measurement: ['model', 'unit', 'note'], mean: ['sigma'] },
  lots: {
    lot: ['remark', 'resubmits'],
    date: ['receipt', 'po'],
    supplier: ['code', 'date_codes'],
    result: ['disposition', 'standing'],
  },
  units: {
    model: ['supplier'],
    time: ['operator'],
    verdict: ['class', 'not_tested'],
    reasons: ['findings'],
    fixture: ['calibration'],
  },
  events: { operator: ['station'], what: ['reason'] },
};
/** Small print that is clear without its column's title. */
const PLAIN = ['model', 'supplier', 'unit', 'remark', 'operator', 'station', 'class', 'note'];

/** Neither 0 % nor 100 % may come from rounding. */
function percentText(/** @type {number} */ value) {
  if (value > 0 && value < 0.01) return '<0.01 %';
  return value > 99.99 && value < 100 ? '>99.99 %' : `${Number(value.toFixed(2))} %`;
}

/**
 * @param {AnswerRow} row
 * @param {AnswerColumn} column
 */
function cellText({ values, words }, { key, kind }) {
  const value = key in words ? words[key] : values[key];
  if (value === null || typeof value === 'boolean') return '';
  if (typeof value === 'string') return kind === 'moment' ? momentText(value) : value;
  if (kind === 'count') return grouped(value);
  if (kind === 'index') return value.toFixed(2);
  return kind === 'percent' ? percentText(value) : figure(value);
}

/**
 * The addresses that a row's cells lead to, by their keys. The first is also its bar's.
 * @param {AnswerRow} row
 * @param {string} lead the key of the first column
 * @param {Source} source
 * @returns {Record<string, string>}
 */
function linksOf({ values, behind, lot }, lead, { question, filters }) {
  if (lot && OLD_LOT.test(lot.id))
    return { [lot.column]: address('trace', {}, { subject: lot.id }) };
  if (lot)
    return { [lot.column]: `#/lots/${lot.id}${query({ unit: String(values.number ?? '') })}` };
  if (!behind) return {};
  const counted = `#/history/${question}${query({ ...filters, row: behind.row })}`;
  if (!values.measurement) return { [behind.column]: counted, [lead]: counted };
  const one = { model: String(values.model), measurement: String(values.measurement) };
  return {
    [behind.column]: counted,
    ...(!filters.measurement && { measurement: address(question, filters, one) }),
  };
}

/**
 * @param {AnswerTable} answer
 * @param {Source} source
 */
function layoutOf({ key: name, columns, rows, total }, source) {
  const isCut = total > rows.length;
  const isUsed = (/** @type {AnswerColumn} */ column) => rows.some((row) => cellText(row, column));
  // A later page may fill a column of texts that is empty so far.
  const shown = columns.filter(
    (column) => !column.extra && (isUsed(column) || (isCut && column.kind === 'text')),
  );
  const under = (/** @type {AnswerColumn} */ { key }) =>
    shown.filter((other) => UNDER[name]?.[key]?.includes(other.key));
  const folded = shown.flatMap(under);
  const main = shown.filter((column) => !folded.includes(column));
  const links = (/** @type {AnswerRow} */ row) => linksOf(row, main[0].key, source);
  /** @type {(row: AnswerRow, column: AnswerColumn) => import('../ui/dom.js').Leaf} */
  const cell = (row, column) => {
    const raw = cellText(row, column);
    const isName = ['defect', 'fixture', 'limit', row.lot?.column].includes(column.key);
    const text = column.key in row.words && !isName ? capital(raw) : raw;
    const href = links(row)[column.key];
    const isWhole = column.kind !== 'text' || SHORT_CODE.test(text);
    return text && h('span', isWhole ? 'whole' : 'words', href ? linkTo(href, text) : text);
  };
  /** @type {(row: AnswerRow, column: AnswerColumn) => import('../ui/dom.js').Leaf} */
  const smallPrint = (row, column) => {
    const value = cellText(row, column);
    const titled = t('{title}: {value}', { title: column.title, value });
    return value && h('small', '', PLAIN.includes(column.key) ? value : titled);
  };
  return {
    shown,
    cell,
    links,
    titles: main.map(({ kind, title }) => (NUMERIC.includes(kind) ? '>' : '') + title),
    cells: (/** @type {AnswerRow} */ row) =>
      main.map((column) => [
        cell(row, column),
        ...under(column).map((each) => smallPrint(row, each)),
      ]),
  };
}

/**
 * @param {AnswerTable} answer
 * @param {(row: AnswerRow) => Record<string, string>} links
 */
function chartOf({ chart, columns, rows, total, newest_first: newestFirst }, links) {
  if (!chart || chart.kind === 'map') return [];
  const points = rows.map((row) => ({
    values: row.values,
    label: String(row.words[chart.label] ?? row.values[chart.label]),
    detail: String(
      row.words.title ?? (chart.label === 'model' || row.lot ? '' : (row.values.model ?? '')),
    ),
    href: Object.values(links(row))[0],
  }));
  const measure = columns.find(({ key }) => key === chart.value)?.title ?? '';
  const { element, shown } = drawChart(chart, points, { measure, newestFirst });
  const cut = newestFirst
    ? t('The chart has the newest {shown} of {total} rows.', { shown, total })
    : t('The chart has {shown} of {total} rows.', { shown, total });
  return [element, element && shown < total && h('small', '', cut)];
}

/**
 * @param {AnswerTable} answer
 * @param {Source} source
 */
export async function answerCard(answer, source) {
  const { rows, total } = answer;
  const { shown, cell, links, titles, cells } = layoutOf(answer, source);
  if (answer.summary && total === 1)
    return card(answer.title, facts(shown.map((column) => [column.title, cell(rows[0], column)])));
  const list =
    total > rows.length
      ? await stationTable({
          path: `/history/${source.question}/view`,
          filter: { ...source.filters, table: String(source.position) },
          member: 'rows',
          titles,
          row: cells,
        })
      : table(titles, rows.map(cells));
  const isAside = answer.chart?.kind === 'histogram';
  const unitsOf = (/** @type {string} */ row) =>
    `#/history/${source.question}${query({ ...source.filters, row })}`;
  const maps = answer.chart?.kind === 'map' ? answer.chart.maps : [];
  return card(
    answer.title,
    maps.flatMap((map) => glassMap(map, unitsOf)),
    chartOf(answer, links),
    h(isAside ? 'details' : 'div', 'answer', isAside && h('summary', '', t('As a table')), list),
  );
}
