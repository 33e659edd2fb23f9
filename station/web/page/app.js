// The frame around every screen: who is signed in, the language, and which screen the address names.
/** @import { Session, Visit } from './types' */
import { DATABASE_AWAY, get, link, persist, Refusal, shown } from './api.js';
import { showBench } from './bench/bench.js';
import { benchLabel } from './bench/benches.js';
import { chooseLanguage, languageOf, loadLanguage } from './language.js';
import { offerChangeOfPerson, onChangeOfPerson, showSignIn, signInAgain } from './sign-in.js';
import { closeDialogs, dialogsHoldEntries } from './ui/dialog.js';
import { button, fill, h, note } from './ui/dom.js';
import { errorText, report } from './ui/notices.js';
import { t } from './words.js';

const RETRY_MS = 2000;
const top = /** @type {HTMLElement} */ (document.getElementById('top'));
const main = /** @type {HTMLElement} */ (document.getElementById('main'));

/** @type {Session} */
let session;
let visit = new AbortController();
let signingInAgain = false;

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
  menu.addEventListener('change', () => {
    chooseLanguage(menu.value);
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
        tab('#/office', t('Office'), !atBench),
      ),
    benchLabel(session, bench),
    session.fixture === 'simulated' && h('span', 'flag', t('Training: simulated')),
    languageMenu(),
    session.account && button(session.account.name, () => offerChangeOfPerson(), 'person'),
  );
}

async function show() {
  shown.person = session.account?.name ?? '';
  const [path, search] = location.hash.replace(/^#\/?/, '').split('?');
  const words = (path || 'bench').split('/');
  const atBench = words[0] === 'bench';
  if (atBench) sessionStorage.setItem('bench', `#/${words.join('/')}`);
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  closeDialogs();
  // The bench's step and turn hold for its own visit alone.
  delete main.dataset.step;
  delete main.dataset.turn;
  await loadLanguage(languageOf(session), atBench);
  if (signal.aborted) return;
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

/** @param {Session} next */
function arrive(next) {
  session = next;
  show();
}

/** When a session ends in the middle of a form, the form stays for whoever signs in over it. */
async function onStranger() {
  if (!session.account || signingInAgain) return;
  signingInAgain = true;
  const next = dialogsHoldEntries() ? await signInAgain() : undefined;
  signingInAgain = false;
  if (!next) return arrive({ ...session, account: null, benches: [] });
  session = next;
  shown.person = next.account?.name ?? '';
  showTop(main.classList.contains('bench'));
}

addEventListener('hashchange', ({ oldURL }) => {
  // A dialog covers every link, so this is the browser's Back button.
  if (dialogsHoldEntries()) history.pushState(null, '', oldURL);
  else show();
});
addEventListener('unhandledrejection', (event) => {
  report(event.reason);
  event.preventDefault();
});
link.addEventListener('stranger', onStranger);
onChangeOfPerson(arrive);

session = await persist(() => get('/session'));
show();
