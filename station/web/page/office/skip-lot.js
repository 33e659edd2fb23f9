// Skip-lot and dock-to-stock for one supplier's model: where it stands, what it saves and costs.
/** @import { SkipLot } from '../types' */
/** @import { Screen } from './parts.js' */
import { get, query } from '../api.js';
import { badge, button, h, note } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';
import { capital, momentText, t } from '../words.js';
import { card, REASON, step } from './parts.js';
import { table } from './tables.js';

/** @param {string[]} words */
function sentences(words) {
  return words.map((text) => h('p', '', capital(text)));
}

/** @param {SkipLot} view */
function figures({ saving, cost }) {
  return h(
    'div',
    'stack',
    h('h3', '', t('What it saves')),
    sentences(saving.words),
    h('h3', '', t('What it costs')),
    sentences(cost.words),
  );
}

/**
 * Gives the plan as it was typed, with the station's figures for it.
 * @param {SkipLot} view
 */
function choosePlan({ model, supplier, plan }) {
  /** @type {[string, string][]} */
  const fractions = [...new Set([2, 3, 4, 5, 10, 20, plan.one_in || 2])].map((n) => [
    String(n),
    t('1 lot in {n}', { n }),
  ]);
  return ask(t('Choose a skip-lot plan'), {
    fields: [
      { name: 'after', label: t('Accepted lots in a row'), type: 'number', value: plan.after },
      {
        name: 'one_in',
        label: t('Drawn for inspection'),
        value: String(plan.one_in),
        choices: [...fractions, ['0', t('One in each gap (dock-to-stock)')]],
      },
      { name: 'gap_lots', label: t('Longest gap in lots'), type: 'number', value: plan.gap_lots },
      { name: 'gap_days', label: t('Longest gap in days'), type: 'number', value: plan.gap_days },
      { name: 'untested', label: t('Count lots that had tests left out'), type: 'checkbox' },
    ],
    submit: t('Go on'),
    send: async ({ one_in: oneIn, untested, ...typed }) => {
      const fraction = oneIn === '0' ? { dock_to_stock: true } : { one_in: oneIn };
      const asked = { model, supplier, ...typed, ...fraction, allow_untested: untested === 'true' };
      /** @type {SkipLot} */
      const preview = await get(`/skip-lot${query(asked)}`);
      return { asked, preview };
    },
  });
}

/**
 * @param {Screen} screen
 * @param {SkipLot} view
 */
async function approve(screen, view) {
  const chosen = await choosePlan(view);
  if (!chosen) return;
  const { asked, preview } = chosen;
  await ask(t('Approve skip-lot'), {
    intro: [
      preview.refusal && note(capital(preview.refusal)),
      h('p', '', h('b', '', capital(preview.plan_said))),
      figures(preview),
    ],
    fields: [REASON],
    submit: t('Approve skip-lot'),
    send: (values, key) => postSigned('/skip-lot/approve', { ...asked, ...values }, key),
  });
  await screen.again();
}

/**
 * @param {Screen} screen
 * @param {{ model: string, supplier: string }} which
 */
export async function skipLotCard(screen, which) {
  /** @type {SkipLot} */
  const view = await get(`/skip-lot${query(which)}`);
  const { in_force: kind } = view;
  const changes = view.changes.map(({ at, by, what, reason }) => [
    h('span', 'whole', momentText(at)),
    by,
    capital(what),
    reason,
  ]);
  return card(
    t('Skip-lot and dock-to-stock'),
    h(
      'p',
      '',
      kind ? badge('good', capital(t(kind))) : badge('plain', t('Every lot is inspected')),
    ),
    sentences(view.words),
    kind && figures(view),
    h(
      'div',
      'row',
      button(
        t('Choose a skip-lot plan'),
        () => approve(screen, view),
        view.may_approve && !kind ? 'primary' : '',
      ),
      kind &&
        step(screen, t('End skip-lot'), '/skip-lot/end', [REASON], {
          body: (values) => ({ ...values, ...which }),
        }),
    ),
    changes.length > 0 && table([t('When'), t('Who'), t('What'), t('Reason')], changes.reverse()),
  );
}
