// What the stores see: the lots of a receipt or a standing, and the feed of changes.
/** @import { Feed } from '../types' */
import { get, query } from '../api.js';
import { h } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { momentText, t } from '../words.js';
import { lotList } from './lot-lists.js';
import { card, linkTo } from './parts.js';
import { wholeTable } from './tables.js';

const PAGE_ROWS = '50';

/** @param {import('./parts.js').Screen} screen */
async function lotChanges({ query: given }) {
  const after = given.get('after');
  /** @type {Feed} */
  const feed = await get(
    `/changes${query(after ? { after, limit: PAGE_ROWS } : { newest: true, limit: PAGE_ROWS })}`,
  );
  const rows = feed.changes.map(({ at, lot, receipt, size, quantities }) => {
    const { released, held, returned } = quantities;
    const other = size - released - held - returned;
    const when = h('span', 'whole', momentText(at));
    return [when, linkTo(`#/lots/${lot}`, lot), receipt, released, held, returned, other];
  });
  if (!after) rows.reverse();
  const counts = [t('Released units'), t('Units on hold'), t('Returned units'), t('Other units')];
  const from = (/** @type {string} */ cursor) =>
    `#/lots${query({ section: 'stores', after: cursor })}`;
  return card(
    t('What the ERP is told'),
    wholeTable([t('When'), t('Lot'), t('Receipt'), ...counts.map((title) => `>${title}`)], rows),
    h(
      'div',
      'row',
      after !== 'start' && linkTo(from('start'), t('From the first change')),
      feed.more && linkTo(from(feed.cursor), t('Later changes')),
    ),
  );
}

/** @param {import('./parts.js').Screen} screen */
async function lotsFound({ query: given }) {
  const only = { receipt: given.get('receipt') ?? '', standing: given.get('standing') ?? '' };
  const finder = form({
    fields: [
      { name: 'receipt', label: t('Receipt'), value: only.receipt, optional: true },
      {
        name: 'standing',
        label: t('Standing'),
        value: only.standing,
        optional: true,
        choices: [
          ['', t('All')],
          ['hold', t('Held')],
          ['released', t('Released')],
          ['not-inspected', t('Not inspected')],
          ['rejected', t('Rejected')],
          ['cancelled', t('Cancelled')],
        ],
      },
    ],
    submit: t('Search'),
    send: (values) => (location.hash = `#/lots${query({ section: 'stores', ...values })}`),
  });
  const isAsked = Boolean(only.receipt || only.standing);
  return card(t('Lots'), finder, isAsked && (await lotList('all', undefined, only)));
}

/** @param {import('./parts.js').Screen} screen */
export function forTheStores(screen) {
  return Promise.all([lotsFound(screen), lotChanges(screen)]);
}
