// A lot's units with their readings, a page at a time.
/** @import { Bounds, Lot, Unit } from '../types' */
import { query } from '../api.js';
import { badge, button, h } from '../ui/dom.js';
import { checkName, limitText, photos, unitVerdict, verdictBadge } from '../ui/verdict.js';
import { capital, t, term } from '../words.js';
import { signed } from './lot-review.js';
import { card } from './parts.js';
import { stationTable } from './tables.js';

const FILTERS = [
  ['all', term('All units'), term('No unit has been inspected yet.')],
  ['failed', term('Failed only'), term('No unit has failed.')],
  ['held', term('Held only'), term('No unit is held.')],
];

/** @param {Lot['readings'][number]} column */
function readingTitle(column) {
  const limit = limitText(column) || (column.unit ?? '');
  return `>${capital(checkName(column.id))}\n${limit.replaceAll(' ', '\u00a0')}`;
}

/**
 * A limit is repeated only where it is not the column's, as on another fixture.
 * @param {Unit} unit
 * @param {Bounds & { id: string }} column
 */
function readingCell(unit, column) {
  const reading = unit.readings?.find(({ id }) => id === column.id);
  if (!reading) return '—';
  const own = limitText(reading);
  return [
    reading.result === 'fail' ? badge('bad', String(reading.value)) : reading.value,
    own !== limitText(column) && h('small', '', own || t('Recorded only')),
  ];
}

/**
 * @param {import('./lot-step.js').Setting} setting
 * @param {(number: number) => unknown} open shows one unit
 */
export async function units({ screen, lot }, open) {
  const [only, , empty] = FILTERS.find(([id]) => id === screen.query.get('only')) ?? FILTERS[0];
  const filters = FILTERS.filter(([id]) => id !== 'held' || lot.units_held || id === only).map(
    ([id, title]) => {
      const href = `#/lots/${lot.id}${query({ section: 'units', only: id })}`;
      return h('a', { href, 'aria-current': id === only && 'true' }, t(title));
    },
  );
  // The camera's five have no limits, and would push the list off the screen. A unit's own screen has them.
  const columns = lot.readings.filter(({ id }) => !id.startsWith('camera-'));
  const list = await stationTable({
    path: `/lots/${lot.id}/units`,
    filter: { only, readings: true },
    member: 'units',
    titles: [t('Unit'), t('Verdict'), ...columns.map(readingTitle), t('Inspected by')],
    empty: t(empty),
    row: (/** @type {Unit} */ unit) => [
      [
        button(String(unit.number), () => open(unit.number), 'small'),
        unit.serial && h('small', 'breaks', unit.serial),
      ],
      [
        ...verdictBadge(unitVerdict(unit), unit),
        ...unit.violations.map(({ clause, reason }) => h('p', '', `${clause}: ${reason}`)),
        photos(unit.photos),
      ],
      ...columns.map((column) => readingCell(unit, column)),
      signed(unit.by),
    ],
  });
  return card(
    t('Inspected units'),
    h('nav', { class: 'filters', 'aria-label': t('Which units') }, filters),
    h('div', 'unit-list', list),
  );
}
