// The office: its menu, and the screen that the address names. It is in English.
import { fill, h, note } from '../ui/dom.js';
import { errorText } from '../ui/notices.js';
import { accountsScreen } from './accounts.js';
import { historyScreen } from './history.js';
import { lotScreen } from './lot.js';
import { lotsScreen } from './lots.js';
import { receivingScreen } from './receiving.js';
import { reliabilityScreen } from './reliability.js';
import { firstArticleScreen, firstArticlesScreen } from './first-articles.js';
import { specScreen, specsScreen } from './specs.js';
import { suppliersScreen } from './suppliers.js';

/** @typedef {(screen: import('./parts.js').Screen) => Promise<import('../ui/dom.js').Child[]>} DrawScreen */

/** @type {{ word: string, title: string, all: DrawScreen, one?: DrawScreen }[]} */
const SCREENS = [
  { word: 'lots', title: 'Lots', all: lotsScreen, one: lotScreen },
  { word: 'receiving', title: 'Receiving', all: receivingScreen },
  { word: 'samples', title: 'First articles', all: firstArticlesScreen, one: firstArticleScreen },
  { word: 'reliability', title: 'Reliability', all: reliabilityScreen },
  { word: 'history', title: 'History', all: historyScreen },
  { word: 'suppliers', title: 'Suppliers', all: suppliersScreen },
  { word: 'specs', title: 'Specs', all: specsScreen, one: specScreen },
  { word: 'accounts', title: 'Accounts', all: accountsScreen },
];

/**
 * Someone may be typing in the next box while the last one's answer comes back.
 * @param {() => void} rebuild
 */
function keepingFocus(rebuild) {
  const old = document.activeElement;
  rebuild();
  const heir = old?.id ? document.getElementById(old.id) : null;
  heir?.focus();
  if (
    old instanceof HTMLInputElement &&
    heir instanceof HTMLInputElement &&
    old.value !== old.defaultValue
  )
    heir.value = old.value;
}

/** @param {import('../types').Visit} visit */
export async function showOffice(visit) {
  const { main, session, words, signal } = visit;
  const entry = SCREENS.find(({ word }) => word === words[0]) ?? SCREENS[0];
  const screen = (words[1] && entry.one) || entry.all;
  const offered = SCREENS.filter(
    ({ word }) => word !== 'accounts' || session.account?.role === 'admin',
  );
  const menu = offered.map(({ word, title }) =>
    h('a', { href: `#/${word}`, 'aria-current': word === entry.word && 'page' }, title),
  );
  const sheet = h('div', { class: 'sheet', lang: 'en', 'aria-busy': 'true' });
  const again = async () => {
    const content = await screen({ ...visit, again }).catch((error) => [
      h('h1', '', entry.title),
      note(errorText(error), 'bad'),
    ]);
    keepingFocus(() => fill(sheet, ...content).removeAttribute('aria-busy'));
  };
  if (signal.aborted) return;
  fill(main, h('nav', { 'aria-label': 'Office', lang: 'en' }, menu), sheet);
  await again();
}
