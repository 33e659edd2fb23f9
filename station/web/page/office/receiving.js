// A receiving list, previewed before its lots are opened; and our own part numbers.
/** @import { PassedRow, Receiving } from '../types' */
import { get, newKey, post, query } from '../api.js';
import { button, fill, h, note } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { capital } from '../words.js';
import { card, heading, linkTo, modelChoices, step, table } from './parts.js';

/** @type {import('../ui/form.js').Field[]} */
const FIELDS = [
  { name: 'file', label: 'CSV or XLSX file', type: 'file' },
  { name: 'supplier', label: 'Supplier', hint: 'For rows with none', optional: true },
  {
    name: 'date_order',
    label: 'Date order',
    optional: true,
    choices: [
      ['', 'As the file shows'],
      ['dmy', 'Day, month, year'],
      ['mdy', 'Month, day, year'],
      ['ymd', 'Year, month, day'],
    ],
  },
  {
    name: 'decimal',
    label: 'Decimal mark',
    optional: true,
    choices: [
      ['', 'As the file shows'],
      ['point', 'Point'],
      ['comma', 'Comma'],
    ],
  },
  {
    name: 'encoding',
    label: 'Encoding, if not Unicode',
    optional: true,
    suggestions: ['GBK', 'Big5', 'CP1258', 'CP1252'],
  },
  { name: 'sheet', label: 'Sheet', optional: true },
  {
    name: 'column',
    label: 'Unusual headers',
    optional: true,
    hint: 'size=Menge; code=Charge',
  },
  { name: 'skip_unknown', label: 'Skip unknown parts', type: 'checkbox' },
];

/**
 * @param {string} title
 * @param {PassedRow[]} rows
 */
function passed(title, rows) {
  const cells = rows.map(({ row, text, lot, note: why }) => [
    row,
    text,
    [lot && linkTo(`#/lots/${lot}`, lot), ' ', why],
  ]);
  return rows.length > 0 && [h('h3', '', title), table(['>Row', 'Text', 'Remark'], cells)];
}

/**
 * @param {Receiving} list
 * @param {() => unknown} [confirm]
 */
function outcome(list, confirm) {
  const count = `${list.lots.length} lot${list.lots.length === 1 ? '' : 's'}`;
  return card(
    list.dry_run ? 'Preview: nothing is stored yet' : `Opened ${count}`,
    table(
      ['Lot', 'Model', 'Supplier', 'Code', '>Size', '>Sample', 'Received'],
      list.lots.map(({ id, model, supplier, code, size, units_needed: sample, date }) => [
        id ? linkTo(`#/lots/${id}`, id) : 'new',
        model,
        supplier,
        code,
        size,
        sample,
        date,
      ]),
      'The list opens no new lot.',
    ),
    passed('Opened before', list.repeated),
    passed('Skipped as other goods', list.skipped),
    passed('Taken as remarks', list.remarks),
    list.warnings.slice(0, 20).map((text) => note(capital(text))),
    confirm && list.lots.length > 0 && h('div', 'row', button(`Open ${count}`, confirm, 'primary')),
  );
}

function upload() {
  const result = h('div', 'stack');
  const element = form({
    fields: FIELDS,
    submit: 'Preview',
    send: async (values, _, boxes) => {
      const file = /** @type {File} */ (new FormData(boxes).get('file'));
      // Read once, so that what is opened is what was previewed.
      const bytes = new Blob([await file.arrayBuffer()]);
      const options = {
        ...values,
        name: file.name,
        column: values.column.split(';').map((c) => c.trim()),
      };
      const key = newKey();
      const confirm = async () =>
        fill(result, outcome(await post(`/receiving-lists${query(options)}`, bytes, { key })));
      fill(result);
      const preview = await post(`/receiving-lists${query({ ...options, dry_run: true })}`, bytes);
      fill(result, outcome(preview, confirm)).scrollIntoView({ block: 'nearest' });
    },
  });
  return [card('Receiving list', element), result];
}

/** @type {import('./office.js').DrawScreen} */
export async function receivingScreen(screen) {
  /** @type {[{ parts: { part: string, model: string, by: string }[] }, [string, string][]]} */
  const [{ parts }, models] = await Promise.all([get('/parts'), modelChoices()]);
  return [
    heading('Receiving'),
    upload(),
    card(
      'Our part numbers',
      table(
        ['Our part', 'Model', 'Mapped by', 'Change'],
        parts.map(({ part, model, by }) => [
          part,
          model,
          by,
          step(screen, 'Forget', '/parts', [], {
            style: 'small',
            intro: h('p', '', part),
            body: () => ({ part }),
          }),
        ]),
        'None is mapped, so a list must name the makers’ part numbers.',
      ),
      h(
        'div',
        'row',
        step(screen, 'Map a part number', '/parts', [
          { name: 'part', label: 'Our part' },
          { name: 'model', label: 'Model', choices: models },
        ]),
      ),
    ),
  ];
}
