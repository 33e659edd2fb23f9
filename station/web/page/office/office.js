// The office: its menu, and the screen that the address names.
import { DATABASE_AWAY, persist, Refusal } from '../api.js';
import { fill, h, note } from '../ui/dom.js';
import { redraw } from '../ui/hands.js';
import { listenToKeys } from '../ui/keys.js';
import { errorText } from '../ui/notices.js';
import { t, term } from '../words.js';
import { accountsScreen } from './accounts.js';
import { capturesScreen } from './captures.js';
import { fixturesScreen } from './fixtures.js';
import { historyScreen } from './history.js';
import { lotScreen } from './lot.js';
import { lotsScreen } from './lots.js';
import { maintenanceScreen } from './maintenance.js';
import { receivingScreen } from './receiving.js';
import { reliabilityScreen } from './reliability.js';
import { firstArticleScreen, firstArticlesScreen } from './first-articles.js';
import { followScan, searchBox, searchScreen } from './search.js';
import { specScreen, specsScreen } from './specs.js';
import { suppliersScreen } from './suppliers.js';
import { todayScreen } from './today.js';
import { webhooksScreen } from './webhooks.js';

/** @typedef {(screen: import('./parts.js').Screen) => Promise<import('../ui/dom.js').Child[]>} DrawScreen */

/**
 * The menu offers a screen to the roles that it names, or else to everybody.
 * @type {{ word: string, title: string, all: DrawScreen, one?: DrawScreen, roles?: string[] }[]}
 */
const SCREENS = [
  { word: 'office', title: term('Today'), all: todayScreen },
  { word: 'lots', title: term('Lots'), all: lotsScreen, one: lotScreen },
  { word: 'receiving', title: term('Receiving'), all: receivingScreen },
  {
    word: 'samples',
    title: term('First articles'),
    all: firstArticlesScreen,
    one: firstArticleScreen,
  },
  { word: 'reliability', title: term('Reliability'), all: reliabilityScreen },
  { word: 'history', title: term('History'), all: historyScreen },
  { word: 'suppliers', title: term('Suppliers'), all: suppliersScreen },
  {
    word: 'plans',
    title: term('Sampling plans'),
    all: async () => (await import('./plan-calculator.js')).planScreen(),
  },
  { word: 'specs', title: term('Specs'), all: specsScreen, one: specScreen },
  {
    word: 'captures',
    title: term('Bus captures'),
    all: capturesScreen,
    roles: ['engineer', 'admin'],
  },
  { word: 'fixtures', title: term('Fixtures'), all: fixturesScreen, roles: ['engineer', 'admin'] },
  { word: 'accounts', title: term('Accounts'), all: accountsScreen, roles: ['admin'] },
  { word: 'webhooks', title: term('Webhooks'), all: webhooksScreen, roles: ['admin'] },
  {
    word: 'database',
    title: term('Database'),
    all: maintenanceScreen,
    roles: ['engineer', 'admin'],
  },
  {
    word: 'spec-editor',
    title: term('Specs'),
    all: async (screen) => (await import('./spec-editor/start.js')).startScreen(screen),
    one: async (screen) => (await import('./spec-editor/screen.js')).editorScreen(screen),
    roles: [],
  },
  { word: 'search', title: term('Search'), all: searchScreen, roles: [] },
];

const RETRY_MS = 2000;

/** The bench does without the office's styles. */
const styled = new Promise((resolve) => {
  const sheet = { rel: 'stylesheet', href: 'office/office.css', onload: resolve, onerror: resolve };
  document.head.append(h('link', sheet));
});

/** @param {import('../types').Visit} visit */
export async function showOffice(visit) {
  const { main, session, words, signal } = visit;
  const entry = SCREENS.find(({ word }) => word === words[0]) ?? SCREENS[0];
  const screen = (words[1] && entry.one) || entry.all;
  const offered = SCREENS.filter(
    ({ roles }) => roles?.includes(session.account?.role ?? '') ?? true,
  );
  const menu = offered.map(({ word, title }) =>
    h('a', { href: `#/${word}`, 'aria-current': word === entry.word && 'page' }, t(title)),
  );
  const sheet = h('div', { class: 'sheet', 'aria-busy': 'true' });
  /** @type {AbortController | undefined} */
  let drawing;
  const again = async () => {
    drawing?.abort();
    drawing = new AbortController();
    const mine = AbortSignal.any([signal, drawing.signal]);
    const draw = () =>
      mine.aborted ? Promise.resolve([]) : screen({ ...visit, signal: mine, again });
    const content = await persist(draw).catch((error) => {
      if (error instanceof Refusal && error.status === DATABASE_AWAY)
        setTimeout(() => mine.aborted || again(), RETRY_MS);
      return mine.aborted ? [] : [h('h1', '', t(entry.title)), note(errorText(error), 'bad')];
    });
    if (mine.aborted) return;
    redraw(sheet, ...content);
    sheet.removeAttribute('aria-busy');
  };
  await styled;
  if (signal.aborted) return;
  const box = searchBox(entry.word === 'search' ? visit.query.get('text') : null);
  fill(main, h('nav', { 'aria-label': t('Office') }, box, menu), sheet);
  main.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  listenToKeys({ scan: (text, kind) => followScan(text, kind, entry.word === 'lots') }, signal);
  await again();
}
