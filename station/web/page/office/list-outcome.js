// What importing a list would do, or did.
/** @import { PassedRow, Receiving } from '../types' */
import { button, h, note } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { capital, t } from '../words.js';
import { readingFacts } from './list-words.js';
import { card, facts, linkTo } from './parts.js';
import { table } from './tables.js';

/** More than these are a table, which pages. */
const WARNINGS_AS_NOTES = 8;

/**
 * @typedef {object} PreviewActions
 * @property {[string, string][]} models
 * @property {(part: string, model: string) => unknown} map
 * @property {(row: number) => unknown} leaveOut
 * @property {boolean} skipsUnknown
 * @property {(key: string) => Promise<unknown>} open
 */

/** @param {string[]} texts */
export function warningsView(texts) {
  if (texts.length <= WARNINGS_AS_NOTES) return texts.map((text) => note(capital(text)));
  const rows = texts.map((text) => [capital(text)]);
  return [note(t('{count} warnings', { count: texts.length })), table([t('Warning')], rows)];
}

/**
 * @param {string} title
 * @param {PassedRow[]} rows
 * @param {(row: PassedRow) => import('../ui/dom.js').Child} [change]
 */
function passed(title, rows, change) {
  const cells = rows.map((each) => {
    const { row, text, lot, note: why } = each;
    const remark = [lot && linkTo(`#/lots/${lot}`, lot), ' ', why];
    return change ? [row, text, remark, change(each)] : [row, text, remark];
  });
  const titles = [`>${t('Row')}`, t('Text'), t('Remark'), ...(change ? [t('Change')] : [])];
  return rows.length > 0 && [h('h3', '', title), table(titles, cells)];
}

/**
 * @param {PassedRow} passedRow
 * @param {PreviewActions} actions
 */
function mapping({ row, text }, { models, map, leaveOut }) {
  const select = h(
    'select',
    { 'aria-label': t('Model of {part}', { part: text }) },
    [['', t('Choose a model')], ...models].map(([id, label]) => h('option', { value: id }, label)),
  );
  return h(
    'div',
    'row mapping',
    select,
    button(t('Map'), () => (select.value ? map(text, select.value) : select.focus()), 'small'),
    button(t('Leave out'), () => leaveOut(row), 'small'),
  );
}

/**
 * @param {Receiving} list
 * @param {PreviewActions} [actions] for a preview
 */
export function outcomeCard(list, actions) {
  const count = list.lots.length;
  const undecided = actions && !actions.skipsUnknown && list.skipped.length > 0;
  return card(
    list.dry_run
      ? t('Preview: nothing is stored yet')
      : t('Opened {count} {count|lot|lots}', { count }),
    facts(readingFacts(list.reading)),
    table(
      [
        t('Lot'),
        t('Model'),
        t('Supplier'),
        t('Code'),
        `>${t('Size')}`,
        `>${t('Sample')}`,
        t('Received'),
      ],
      list.lots.map(({ id, model, supplier, code, size, units_needed: sample, skipped, date }) => [
        id ? linkTo(`#/lots/${id}`, id) : t('new'),
        model,
        supplier,
        code,
        size,
        skipped ? t('Not inspected') : sample,
        date,
      ]),
      t('The list opens no new lot.'),
    ),
    passed(t('Opened before'), list.repeated),
    passed(t('Passed over'), list.passed_over),
    passed(
      undecided ? t('Unknown parts') : t('Skipped as other goods'),
      list.skipped,
      actions && ((row) => mapping(row, actions)),
    ),
    passed(t('Taken as remarks'), list.remarks),
    warningsView(list.warnings),
    undecided &&
      note(t('Map each unknown part or leave its row out, or tick “Skip unknown parts”.')),
    actions &&
      !undecided &&
      list.lots.length > 0 &&
      form({
        fields: [],
        submit: t('Open {count} {count|lot|lots}', { count }),
        send: (_, key) => actions.open(key),
      }),
  );
}
