// The lists of lots and of nonconformances, which the station pages and searches.
/** @import { ListedNonconformance, LotSummary } from '../types' */
import { badge, h } from '../ui/dom.js';
import { lotVerdict, verdictBadge } from '../ui/verdict.js';
import { t, term } from '../words.js';
import { linkTo } from './parts.js';
import { stationTable } from './tables.js';

/** @type {Record<NonNullable<LotSummary['waits_for']>, string>} */
const NEXT_STEPS = {
  'unit-in-hand': term('Finish the unit at its bench'),
  units: term('Inspect the sample'),
  'second-opinion': term('Deal with the held units'),
  measurement: term('Type measurements'),
  closing: term('Close the lot'),
  'late-defect': term('Deal with a late defect'),
  comparison: term('Compare with another database'),
  countersignature: term('Countersign'),
  disposition: term('Approve a disposition'),
  sorting: term('Record the sorting'),
  certificate: term('Attach the certificate'),
};

/** @param {Promise<{ id: string } | undefined>} opening */
export async function goToLot(opening) {
  const lot = await opening;
  if (lot) location.hash = `#/lots/${lot.id}`;
}

/** @param {LotSummary} lot */
export function lotState(lot) {
  return verdictBadge(lotVerdict(lot), lot);
}

/** @param {LotSummary} lot */
function nextStep({ id, waits_for: wait, units_held: held, closed, cancelled }) {
  const isHeld = held > 0 && !closed && !cancelled;
  const next = isHeld ? 'second-opinion' : wait;
  const place = isHeld ? '?section=units&only=held' : '';
  return next && linkTo(`#/lots/${id}${place}`, t(NEXT_STEPS[next]));
}

/** @param {LotSummary} lot */
function progress({ units_done: done, units_needed: needed, units_beyond: count }) {
  return [`${done - count}/${needed}`, count > 0 && h('small', '', t('{count} more', { count }))];
}

/**
 * Those that wait are listed oldest first, with the way to their next step.
 * @param {'decision' | 'sorting' | 'closing' | 'inspection' | 'settled' | 'all'} state
 * @param {string} [empty]
 * @param {{ receipt?: string, standing?: string }} [only]
 */
export function lotList(state, empty, only) {
  const forStores = state === 'settled' || state === 'all';
  const last = forStores ? `>${t('May be used')}` : t('Next step');
  const counts = [`>${t('Size')}`, `>${t('Inspected')}`];
  return stationTable({
    path: '/lots',
    filter: { state, order: forStores ? 'newest' : 'oldest', ...only },
    member: 'lots',
    titles: [t('Lot'), t('Model'), t('Supplier'), ...counts, t('Status'), last],
    empty,
    row: (/** @type {LotSummary} */ lot) => [
      [linkTo(`#/lots/${lot.id}`, lot.id), h('small', 'whole', lot.date)],
      h('span', 'whole', lot.model),
      h('span', 'breaks', lot.supplier, h('small', '', lot.code)),
      lot.size,
      progress(lot),
      lotState(lot),
      forStores ? lot.usable : h('span', 'next', nextStep(lot)),
    ],
  });
}

/** @param {Pick<ListedNonconformance, 'state' | 'overdue' | 'awaits_reply'>} report */
export function nonconformanceState({ state, overdue, awaits_reply: awaited }) {
  if (state === 'closed') return badge('good', t('Closed'));
  if (overdue) return badge('bad', t('Overdue'));
  return awaited ? badge('plain', t('Awaiting a reply')) : badge('held', t('Answered'));
}

/**
 * @param {{ needs_action?: boolean, all?: boolean }} filter
 * @param {string} [empty]
 */
export function nonconformanceList(filter, empty) {
  return stationTable({
    path: '/nonconformances',
    filter,
    member: 'nonconformances',
    titles: [t('Number'), t('Model'), t('Supplier'), t('Owner'), t('Reply due'), t('Status')],
    empty,
    row: (/** @type {ListedNonconformance} */ report) => [
      linkTo(`#/lots/${report.lot}`, report.number),
      h('span', 'whole', report.model),
      h('span', 'breaks', report.supplier),
      h('span', 'breaks', report.owner),
      h('span', 'whole', report.due),
      nonconformanceState(report),
    ],
  });
}
