// The frame around every screen: who is signed in, the language, and which screen the address names.
/** @import { Session, Visit } from './types' */
import { get, link, persist, Refusal } from './api.js';
import { showBench } from './bench/bench.js';
import { benchLabel } from './bench/benches.js';
import { changePerson, showSignIn } from './sign-in.js';
import { closeDialogs } from './ui/dialog.js';
import { button, fill, h, note } from './ui/dom.js';
import { errorText, report } from './ui/notices.js';
import { t, useLanguage } from './words.js';

const DATABASE_AWAY = 503;
const RETRY_MS = 2000;
const top = /** @type {HTMLElement} */ (document.getElementById('top'));
const main = /** @type {HTMLElement} */ (document.getElementById('main'));

/** @type {Session} */
let session;
let visit = new AbortController();

/** @param {string} code */
async function loadLanguage(code) {
  useLanguage(code, code === 'en' ? {} : await persist(() => get(`/languages/${code}`)));
}

function languageMenu() {
  const menu = h(
    'select',
    { 'aria-label': t('Language') },
    Object.entries(session.languages).map(([code, name]) =>
      h(
        'option',
        { value: code, lang: code, selected: code === document.documentElement.lang },
        name,
      ),
    ),
  );
  menu.addEventListener('change', async () => {
    localStorage.setItem('language', menu.value);
    await loadLanguage(menu.value);
    show();
  });
  return menu;
}

/** @param {boolean} atBench */
function showTop(atBench) {
  const tab = (/** @type {string} */ href, /** @type {string} */ label, current = false) =>
    h('a', { href, 'aria-current': current && 'page' }, label);
  const bench = sessionStorage.getItem('bench') ?? '#/bench';
  fill(
    top,
    h('span', 'brand', h('img', { src: 'icon.svg', alt: '' }), h('b', '', 'lcmqc')),
    session.account &&
      h(
        'nav',
        { 'aria-label': t('Screens') },
        tab(bench, t('Bench'), atBench),
        tab('#/lots', t('Office'), !atBench),
      ),
    benchLabel(session, bench),
    session.fixture === 'simulated' && h('span', 'flag', t('Training: simulated')),
    languageMenu(),
    session.account &&
      button(session.account.name, async () => arrive(await changePerson()), 'person'),
  );
}

async function show() {
  const [path, search] = location.hash.replace(/^#\/?/, '').split('?');
  const words = (path || 'bench').split('/');
  const atBench = words[0] === 'bench';
  if (atBench) sessionStorage.setItem('bench', `#/${words.join('/')}`);
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  closeDialogs();
  showTop(atBench);
  main.className = !session.account ? 'outside' : atBench ? 'bench' : 'office';
  if (!session.account) return showSignIn(main, session, arrive);
  /** @type {Visit} */
  const given = { main, session, words, query: new URLSearchParams(search), signal };
  try {
    await (atBench ? showBench(given) : (await import('./office/office.js')).showOffice(given));
  } catch (error) {
    if (signal.aborted) return;
    fill(main, h('h1', '', 'lcmqc'), note(errorText(error), 'bad'));
    if (error instanceof Refusal && error.status === DATABASE_AWAY)
      setTimeout(() => signal.aborted || show(), RETRY_MS);
  }
}

/** @param {Session | undefined} next */
function arrive(next) {
  if (!next) return;
  session = next;
  show();
}

addEventListener('hashchange', show);
addEventListener('unhandledrejection', (event) => {
  report(event.reason);
  event.preventDefault();
});
link.addEventListener(
  'stranger',
  () => session.account && arrive({ ...session, account: null, benches: [] }),
);

session = await persist(() => get('/session'));
const chosen = localStorage.getItem('language') ?? '';
await loadLanguage(Object.hasOwn(session.languages, chosen) ? chosen : session.language);
show();
