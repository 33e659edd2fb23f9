// The webhooks that tell an ERP of each change, for an admin.
/** @import { Webhook } from '../types' */
import { get } from '../api.js';
import { modal } from '../ui/dialog.js';
import { badge, button, h, note } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';
import { momentText, t, term } from '../words.js';
import { card, facts, heading, step } from './parts.js';

/** @type {Record<string, [import('../ui/dom.js').Tone, string]>} tone and title */
const STATES = {
  'up-to-date': ['good', term('Up to date')],
  sending: ['plain', term('Sending')],
  stuck: ['bad', term('Stuck')],
  paused: ['held', term('Paused')],
  foreign: ['bad', term('From another database')],
};

/**
 * A button for a step whose reply may hold a secret, which is then shown.
 * @param {import('./parts.js').Screen} screen
 * @param {string} label
 * @param {import('../ui/form.js').Form<Webhook>} plan
 * @param {string} [style]
 */
function stepWithSecret(screen, label, plan, style) {
  const run = async () => {
    const made = await ask(label, { ...plan, submit: label });
    await screen.again();
    if (!made?.secret) return;
    await modal(t('Secret for {name}', { name: made.name }), () => [
      h('p', '', t('Copy it now: it is not shown again.')),
      h('input', { readonly: true, value: made.secret, 'aria-label': t('Secret') }),
    ]);
  };
  return button(label, run, style);
}

/** @param {import('./parts.js').Screen} screen */
function addButton(screen) {
  /** @type {import('../ui/form.js').Form<Webhook>} */
  const plan = {
    fields: [
      { name: 'name', label: t('Name') },
      { name: 'address', label: t('Address'), hint: 'https://' },
      {
        name: 'after',
        label: t('What to send'),
        value: 'now',
        choices: [
          ['now', t('Changes from now on')],
          ['start', t('All changes so far too')],
        ],
      },
    ],
    send: (values, key) => postSigned('/webhooks', values, key),
  };
  return stepWithSecret(screen, t('Add a webhook'), plan, 'primary');
}

/**
 * @param {import('./parts.js').Screen} screen
 * @param {Webhook} webhook
 */
function changeButton(screen, { name, address }) {
  return stepWithSecret(screen, t('Change'), {
    intro: h('b', '', name),
    fields: [
      { name: 'address', label: t('Address'), value: address },
      { name: 'after', label: t('Go on after this cursor'), optional: true, hint: t('Unchanged') },
      { name: 'again', label: t('Send all changes again'), type: 'checkbox' },
      { name: 'secret', label: t('Replace the secret'), type: 'checkbox' },
    ],
    send: (values, key) => {
      const after = values.again ? 'start' : values.after;
      const body = { name, address: values.address, after, new_secret: Boolean(values.secret) };
      return postSigned('/webhooks/change', body, key);
    },
  });
}

/** @param {Webhook} webhook */
function testButton({ name }) {
  const label = t('Send a test message');
  return button(label, async () => {
    const outcome = await ask(label, {
      fields: [],
      intro: h('b', '', name),
      submit: label,
      send: (_, key) => postSigned('/webhooks/test', { name }, key),
    });
    if (!outcome) return;
    await modal(name, () => [
      outcome.delivered
        ? note(t('The receiver took the test message.'), 'good')
        : note(t('Not delivered: {why}', { why: outcome.error }), 'bad'),
    ]);
  });
}

/**
 * @param {import('./parts.js').Screen} screen
 * @param {Webhook} webhook
 */
function webhookCard(screen, webhook) {
  const { name, state, trouble, last_error: error, last_error_at: failedAt } = webhook;
  const [tone, title] = STATES[state];
  /** @type {(label: string, path: string, fields: object) => HTMLElement} */
  const order = (label, path, fields) =>
    step(screen, label, path, [], { intro: h('b', '', name), body: () => ({ name, ...fields }) });
  return card(
    name,
    trouble && note(trouble, 'bad'),
    facts([
      [t('State'), badge(tone, t(title))],
      [t('Address'), h('span', 'breaks', webhook.address)],
      [t('Unsent'), webhook.backlog],
      [t('Last error'), failedAt && `${momentText(failedAt)}: ${error}`],
    ]),
    h(
      'div',
      'row',
      testButton(webhook),
      changeButton(screen, webhook),
      state !== 'paused' && order(t('Pause sending'), '/webhooks/change', { pause: true }),
      ['paused', 'foreign'].includes(state) &&
        order(t('Resume sending'), '/webhooks/change', { resume: true }),
      order(t('Remove'), '/webhooks/remove', {}),
    ),
  );
}

/** @type {import('./office.js').DrawScreen} */
export async function webhooksScreen(screen) {
  /** @type {{ webhooks: Webhook[] }} */
  const { webhooks } = await get('/webhooks');
  return [
    heading(t('Webhooks'), button(t('Look again'), screen.again), addButton(screen)),
    webhooks.length
      ? webhooks.map((webhook) => webhookCard(screen, webhook))
      : note(t('None. With one, an ERP is sent each change of a lot as it happens.')),
  ];
}
