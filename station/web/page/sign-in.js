// The first visit, signing in, and changing who is at the station.
/** @import { Session } from './types' */
import { get, link, post, Refusal, request, shown } from './api.js';
import { dialogs, dialogsHoldEntries, modal } from './ui/dialog.js';
import { button, fill, h, note } from './ui/dom.js';
import { ask, credentialFields, form } from './ui/form.js';
import { report } from './ui/notices.js';
import { t } from './words.js';

/** @typedef {(session: Session) => void} Arrival */

/** All tabs of a browser share one sign-in, so each tells the others of a change. */
const tabs = new BroadcastChannel('lcmqc-person');
tabs.addEventListener('message', followPerson);
link.addEventListener('replaced', followPerson);

/** Loads the page anew if it shows another name than the one signed in, but not over a form. */
async function followPerson() {
  /** @type {Session | undefined} */
  const session = await get('/session').catch(() => undefined);
  if (!session || (session.account?.name ?? '') === shown.person) return;
  if (dialogsHoldEntries()) dialogs.addEventListener('change', followPerson, { once: true });
  else location.reload();
}

/** @param {Session} session */
function told(session) {
  tabs.postMessage('changed');
  return session;
}

/**
 * @param {Arrival} done
 * @param {string} [badge] that was scanned
 */
function signInForm(done, badge) {
  const element = form(
    {
      fields: credentialFields(),
      digits: true,
      submit: t('Sign in'),
      send: (values) =>
        post('/session', values).then(told, (error) => {
          secret.value = '';
          throw error;
        }),
    },
    done,
  );
  const [who, secret] = element.querySelectorAll('input');
  who.value = badge ?? '';
  if (badge) queueMicrotask(() => secret.focus());
  who.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    secret.focus();
  });
  return element;
}

/** @param {Arrival} done */
function setupForm(done) {
  return form(
    {
      intro: h('p', '', t('Make the first account. It is the admin, who then adds the others.')),
      fields: [
        { name: 'name', label: t('Name') },
        { name: 'password', label: t('Password (10 characters or more)'), type: 'password' },
        { name: 'again', label: t('Once more'), type: 'password' },
      ],
      submit: t('Set up'),
      send: ({ name, password, again }) => {
        if (password !== again) throw new Refusal(400, t('The two are not the same.'));
        return post('/setup', { name, password }).then(told);
      },
    },
    done,
  );
}

/**
 * @param {HTMLElement} main
 * @param {Session} session
 * @param {Arrival} done
 */
export function showSignIn(main, session, done) {
  const title = session.setup ? t('Welcome') : t('Sign in');
  const content = session.setup ? setupForm(done) : signInForm(done);
  fill(main, h('section', 'card welcome', h('h1', '', title), content));
  main.querySelector('input')?.focus();
}

/** @returns {Promise<Session | undefined>} */
export function signInAgain() {
  const text = t('You were signed out, so this was not saved. Sign in, and send it again.');
  return modal(t('Sign in'), (done) => [note(text), signInForm(done)]);
}

/** @returns {Promise<Session | undefined>} */
function changeSecret() {
  return ask(t('Change PIN or password'), {
    fields: [...credentialFields(), { name: 'new_secret', label: t('New one'), type: 'password' }],
    digits: true,
    send: (values) => post('/session/secret', values).then(told),
  });
}

/**
 * The next person signs in over the last, and the bench stays as it is.
 * @param {string} [badge] that was scanned
 * @returns {Promise<Session | undefined>}
 */
function changePerson(badge) {
  return modal(t('Change operator'), (done) => [
    signInForm(done, badge),
    h(
      'div',
      'row',
      button(t('Sign out'), () => request('DELETE', '/session').then(told).then(done, report)),
      button(t('Change PIN or password'), async () => {
        const session = await changeSecret();
        if (session) done(session);
      }),
    ),
  ]);
}

/** @type {Arrival | undefined} */
let welcome;

/** @param {Arrival} listener gets whoever takes over in this tab, or nobody after a sign-out */
export function onChangeOfPerson(listener) {
  welcome = listener;
}

/** @param {string} [badge] that was scanned */
export async function offerChangeOfPerson(badge) {
  const next = await changePerson(badge);
  if (next) welcome?.(next);
}
