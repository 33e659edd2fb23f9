// The lots that wait for someone, those that are settled, and their nonconformances.
/** @import { LabelField } from '../types' */
import { get } from '../api.js';
import { openFromModel } from '../bench/new-lot.js';
import { button, h } from '../ui/dom.js';
import { t } from '../words.js';
import { forTheStores } from './lot-changes.js';
import { goToLot, lotList, nonconformanceList } from './lot-lists.js';
import { card, heading, linkTo, sections, step } from './parts.js';
import { table } from './tables.js';

/** @param {import('./parts.js').Screen} screen */
async function taughtLabels(screen) {
  /** @type {{ layouts: { supplier: string, by: string, fields: LabelField[] }[] }} */
  const { layouts } = await get('/label-layouts');
  const rows = layouts.map(({ supplier, by, fields }) => [
    supplier,
    h('span', 'breaks', fields.flatMap(({ role, value }) => (role ? [value] : [])).join(' · ')),
    by,
    step(screen, t('Forget'), '/label-layouts/forget', [], {
      style: 'small',
      intro: h('p', '', t('The labels of {supplier} will have to be taught again.', { supplier })),
      body: () => ({ supplier }),
    }),
  ]);
  return (
    rows.length > 0 &&
    card(
      t('Taught labels'),
      table([t('Supplier'), t('Read from the label'), t('Taught by'), t('Change')], rows),
    )
  );
}

/** @param {import('./parts.js').Screen} screen */
async function waiting(screen) {
  const [held, sorting, closing, open, labels] = await Promise.all([
    lotList('decision', t('No lot waits for a decision.')),
    lotList('sorting'),
    lotList('closing'),
    lotList('inspection', t('No lot waits for inspection.')),
    taughtLabels(screen),
  ]);
  return [
    card(t('Held for a decision'), held),
    cardUnlessEmpty(t('Sorting not recorded'), sorting),
    cardUnlessEmpty(t('Decided, not yet closed'), closing),
    card(t('To be inspected'), open),
    labels,
  ];
}

/**
 * @param {string} title
 * @param {HTMLElement} list a table, or what stands in place of one with no rows
 */
export function cardUnlessEmpty(title, list) {
  return !list.matches('.empty') && card(title, list);
}

async function settled() {
  return card(
    t('Settled, newest first'),
    await lotList('settled'),
    linkTo('#/history/lots', t('All lots, with filters')),
  );
}

/** @param {import('./parts.js').Screen} screen */
async function nonconformances({ query }) {
  const all = query.has('all');
  const other = `#/lots?section=nonconformances${all ? '' : '&all=true'}`;
  return card(
    all ? t('All nonconformances') : t('Open nonconformances'),
    await nonconformanceList({ all }),
    linkTo(other, all ? t('Only the open ones') : t('Show the closed ones too')),
  );
}

/** @type {import('./office.js').DrawScreen} */
export async function lotsScreen(screen) {
  return [
    heading(
      t('Lots'),
      button(t('New lot'), () => goToLot(openFromModel()), 'primary'),
    ),
    await sections(screen, [
      { id: 'waiting', title: t('Waiting'), content: () => waiting(screen) },
      { id: 'settled', title: t('Settled'), content: settled },
      {
        id: 'nonconformances',
        title: t('Nonconformances'),
        content: () => nonconformances(screen),
      },
      { id: 'stores', title: t('For the stores'), content: () => forTheStores(screen) },
    ]),
  ];
}
