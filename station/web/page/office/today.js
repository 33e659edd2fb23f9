// What needs a person today, each with the way to its step.
/** @import { Today } from '../types' */
import { get, query } from '../api.js';
import { badge, h, note } from '../ui/dom.js';
import { momentText, t } from '../words.js';
import { claimList } from './claims.js';
import { decisionBadge } from './first-article/results.js';
import { lotList, nonconformanceList } from './lot-lists.js';
import { cardUnlessEmpty } from './lots.js';
import { card, heading, linkTo } from './parts.js';
import { table } from './tables.js';
import { weekButton } from './week.js';

/** @param {Today['reliability']} tests */
function reliability(tests) {
  return table(
    [t('First article'), t('Model'), t('Test'), t('Due'), t('Next step')],
    tests.map(({ id, model, title, action, at, now, failed }) => [
      linkTo(`#/samples/${id}`, id),
      h('span', 'whole', model),
      t(title),
      failed ? badge('bad', t('Failed')) : badge(now ? 'held' : 'plain', momentText(at)),
      linkTo(
        '#/reliability',
        failed
          ? t('Record the result')
          : action === 'check'
            ? t('Check the pieces')
            : t('Take the pieces out'),
      ),
    ]),
  );
}

/** @param {Today['first_articles']} articles */
function firstArticles(articles) {
  return table(
    [t('First article'), t('Model'), t('Supplier'), t('Opened'), t('Decision')],
    articles.map(({ id, model, supplier, date, ...standing }) => [
      linkTo(`#/samples/${id}`, id),
      h('span', 'whole', model),
      h('span', 'breaks', supplier),
      h('span', 'whole', date),
      decisionBadge(standing),
    ]),
  );
}

/** @param {Today['suppliers']} waiting */
function suppliers(waiting) {
  return table(
    [t('Supplier'), t('Model'), t('Why'), t('Next step')],
    waiting.map(({ supplier, model, step }) => [
      h('span', 'breaks', supplier),
      h('span', 'whole', model),
      step === 'resume'
        ? badge('bad', t('Inspection is discontinued'))
        : badge('good', t('Qualifies for reduced inspection')),
      linkTo(
        `#/suppliers${query({ supplier, model })}`,
        step === 'resume' ? t('Record corrective action') : t('Approve reduced inspection'),
      ),
    ]),
  );
}

/** @type {import('./office.js').DrawScreen} */
export async function todayScreen() {
  const [today, { troubles }, { claims }, { total: count }, held, sorting, closing, reports] =
    await Promise.all([
      /** @type {Promise<Today>} */ (get('/today')),
      /** @type {Promise<{ troubles: string[] }>} */ (get('/webhooks/troubles')),
      /** @type {Promise<{ claims: import('../types/papers').Claim[] }>} */ (get('/claims')),
      get('/lots?state=inspection&limit=1'),
      lotList('decision'),
      lotList('sorting'),
      lotList('closing'),
      nonconformanceList({ needs_action: true }),
    ]);
  const cards = [
    troubles.length > 0 &&
      card(
        t('The ERP is not being told'),
        troubles.map((text) => note(text, 'bad')),
      ),
    cardUnlessEmpty(t('Held for a decision'), held),
    cardUnlessEmpty(
      t('Claims about to lapse'),
      claimList(claims.filter(({ state }) => state !== 'lapsed')),
    ),
    cardUnlessEmpty(t('Nonconformances, overdue or answered'), reports),
    cardUnlessEmpty(t('Reliability tests that are due'), reliability(today.reliability)),
    cardUnlessEmpty(t('Suppliers that wait for an engineer'), suppliers(today.suppliers)),
    cardUnlessEmpty(t('Sorting not recorded'), sorting),
    cardUnlessEmpty(t('Decided, not yet closed'), closing),
    cardUnlessEmpty(t('First articles to decide'), firstArticles(today.first_articles)),
    cardUnlessEmpty(
      t('Claims that have lapsed'),
      claimList(claims.filter(({ state }) => state === 'lapsed')),
    ),
  ].flatMap((each) => each || []);
  // A long list must not hide those below it.
  const jumps = cards.map((each) =>
    h(
      'button',
      { type: 'button', class: 'small', onclick: () => each.scrollIntoView() },
      each.querySelector('h2')?.textContent,
    ),
  );
  return [
    heading(t('Today'), [
      weekButton(),
      count > 0 &&
        h(
          'a',
          { class: 'button', href: '#/lots' },
          t('{count} {count|lot waits|lots wait} for inspection', { count }),
        ),
    ]),
    cards.length > 2 && h('div', 'row', jumps),
    cards.length ? cards : note(t('Nothing waits for a decision today.'), 'good'),
  ];
}
