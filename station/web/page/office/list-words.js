// The page's words for what the station says of a list.
/** @import { Layout, Reading } from '../types' */

/** @type {Record<string, string>} */
const FIELD_NAMES = {
  part: 'Part',
  'our-part': 'Our part',
  supplier: 'Supplier',
  code: 'Lot code',
  size: 'Quantity',
  date: 'Date',
  receipt: 'Receipt',
  line: 'Receipt’s line',
  po: 'Order',
  'date-code': 'Date code',
  cartons: 'Cartons',
  specification: 'Maker’s number',
  description: 'Description',
  maker: 'Maker',
  'distributors-part': 'Distributor’s part',
  movement: 'Movement',
  status: 'Status',
  return: 'Is a return',
  type: 'Kind of entry',
  unit: 'Unit',
  pieces: 'Total pieces',
  'stock-unit': 'Stock’s unit',
  entered: 'Quantity as entered',
  'entry-unit': 'Unit as entered',
  factor: 'Conversion factor',
  'per-pack': 'Pieces in a pack',
  ordered: 'Quantity ordered',
  total: 'Total quantity',
};

/** @type {[string, string][]} */
export const DATE_ORDERS = [
  ['dmy', 'Day, month, year'],
  ['mdy', 'Month, day, year'],
  ['ymd', 'Year, month, day'],
];

const SAVED = 'Columns and formats are now remembered; a pack’s size and the supplier never are';

export function fieldName(/** @type {string} */ field) {
  return FIELD_NAMES[field] ?? field;
}

function orderName(/** @type {string | null | undefined} */ order) {
  return DATE_ORDERS.find(([id]) => id === order)?.[1];
}

/**
 * The station names the command line's option that would settle a doubt. Here a menu does that.
 * @param {string} text
 */
export function withoutOptions(text) {
  return text
    .replace(/^the file (?=row )/, '')
    .replace(/ \((see )?--[^)]*\)/g, '')
    .replace(/ \(lcmqc [^)]*\)/g, '')
    .replace(/(;[^;]*|, or leave the row out with )--[a-z][^;]*$/, '');
}

/**
 * The columns that a question offers for a field. A menu cannot confirm what it already shows, so
 * these become buttons.
 * @param {string} text
 * @returns {{ field: string, column: number }[]} column 0 is none
 */
export function columnAnswers(text) {
  const advice = text.slice(text.lastIndexOf(';') + 1);
  return [...advice.matchAll(/--column ([a-z-]+)=(?:@(\d+)(?: or @(\d+))?|(?= |$))/g)].flatMap(
    ([, field = '', first, second]) =>
      (second ? [first, second] : [first]).map((column) => ({
        field,
        column: Number(column ?? 0),
      })),
  );
}

/** @returns {[string, string | null | undefined][]} */
export function readingFacts(/** @type {Reading} */ reading) {
  const leftOut = reading.columns.filter(({ fields }) => !fields.length);
  return [
    ['Quantities in', reading.units.join('; ') || 'Pieces'],
    ['Numbers', reading.decimal ? `Decimal ${reading.decimal}` : 'Whole'],
    ['Dates', orderName(reading.date_order) ?? 'Need no order'],
    ['Columns left out', leftOut.map(({ header }) => header).join('; ') || 'None'],
    ['Encoding', reading.encoding],
    ['Choices', reading.saved ? SAVED : reading.remembered ? 'As remembered' : null],
  ];
}

export function choiceTexts(/** @type {Layout['choice']} */ choice) {
  const columns = (choice.columns ?? []).map((pair) => {
    const [field, ...header] = pair.split('=');
    return `${fieldName(field)}: ${header.join('=').replace(/^@/, 'column ') || 'none'}`;
  });
  return [
    ...columns,
    ...(choice.units ?? []).map((pair) => `${pair.replace('=', ' = ')} piece`),
    choice.encoding,
    orderName(choice.date_order),
    choice.decimal && `Decimal ${choice.decimal}`,
  ].filter(Boolean);
}
