// How strictly each supplier's models are inspected, and the approvals that change it.
/** @import { FilterChoices, SupplierDetail, SupplierStatus } from '../types' */
/** @import { Screen } from './parts.js' */
import { get, query } from '../api.js';
import { badge, button, h, note } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { capital, momentText, t, term } from '../words.js';
import { card, heading, linkTo, modelChoices, REASON, step } from './parts.js';
import { skipLotCard } from './skip-lot.js';
import { termsCard } from './supplier-terms.js';
import { stationTable, table } from './tables.js';

/** @type {Record<string, import('../ui/dom.js').Tone>} */
const TONES = { reduced: 'good', normal: 'plain', tightened: 'held', discontinued: 'bad' };

/** @type {Record<string, { label: string, awaited?: boolean }>} */
const STEPS = {
  reduce: { label: term('Approve reduced inspection'), awaited: true },
  resume: { label: term('Record corrective action'), awaited: true },
  normal: { label: term('End reduced inspection') },
  tighten: { label: term('Tighten') },
};

function severityBadge(/** @type {string} */ severity) {
  return badge(TONES[severity], capital(t(severity)));
}

function supplierAddress(/** @type {{ model: string, supplier: string }} */ { model, supplier }) {
  return `#/suppliers${query({ model, supplier })}`;
}

/**
 * @param {Screen} screen
 * @param {SupplierStatus} status
 * @param {string} name
 */
function severityStep(screen, { model, supplier, classes }, name) {
  const { label, awaited } = STEPS[name];
  /** @type {[string, string][]} */
  const open = Object.keys(classes)
    .filter((id) => classes[id].steps.includes(name))
    .map((id) => [id, capital(t(id))]);
  /** @type {[string, string][]} */
  const choices =
    open.length > 1 ? [['', open.map(([, title]) => title).join(' + ')], ...open] : open;
  const which = { name: 'class', label: t('Class'), optional: true, choices };
  return step(screen, t(label), '/supplies/steps', [which, REASON], {
    style: awaited ? 'primary' : '',
    intro: h('p', '', `${supplier}, ${model}`),
    body: (values) => ({ ...values, model, supplier, step: name }),
  });
}

/**
 * @param {Screen} screen
 * @param {SupplierDetail} status
 */
function severityCard(screen, status) {
  const steps = Object.keys(STEPS).filter((name) => status.steps.includes(name));
  return card(
    t('Severity'),
    table(
      [t('Class'), '>AQL', t('Severity'), t('Why'), t('What would change it')],
      Object.entries(status.classes).map(
        ([name, { aql, standard_title: title, score, severity, why, next }]) => [
          [h('span', 'whole', capital(t(name))), title && h('small', '', capital(t(title)))],
          aql,
          [
            severityBadge(severity),
            score !== null && h('small', '', t('Switching score: {score}', { score })),
          ],
          capital(why),
          capital(next),
        ],
      ),
      status.spec_terms
        ? t('Its spec does not use the standard’s plans, so nothing switches.')
        : t('The spec of this model is missing, or cannot be read.'),
    ),
    steps.length > 0 &&
      h(
        'div',
        'row',
        steps.map((name) => severityStep(screen, status, name)),
      ),
  );
}

/**
 * @param {Screen} screen
 * @param {{ model: string, supplier: string }} wanted
 */
async function oneSupplier(screen, wanted) {
  /** @type {SupplierDetail} */
  const status = await get(`/supplies/detail${query(wanted)}`);
  const { model, supplier, namesake } = status;
  const history = (/** @type {string} */ question, /** @type {string} */ label) =>
    h('a', { class: 'button', href: `#/history/${question}${query({ model, supplier })}` }, label);
  const changes = status.changes.map(({ at, by, what, reason }) => [
    h('span', 'whole', momentText(at)),
    by,
    capital(what),
    reason,
  ]);
  return [
    heading(
      `${supplier}: ${model}`,
      status.delivered && [history('trend', t('Trend')), history('lots', t('Past lots'))],
    ),
    !status.delivered &&
      note(
        t(
          'No lot of this model has come from this supplier yet. Its first gets the terms below, if the name is spelt the same.',
        ),
        'plain',
      ),
    namesake &&
      h(
        'p',
        '',
        linkTo(
          supplierAddress({ model, supplier: namesake }),
          t('Is this the supplier known as {name}?', { name: namesake }),
        ),
      ),
    severityCard(screen, status),
    termsCard(screen, status),
    status.spec_terms && status.delivered && (await skipLotCard(screen, { model, supplier })),
    changes.length > 0 &&
      card(
        t('Engineers’ steps'),
        table([t('When'), t('Who'), t('What'), t('Reason')], changes.reverse()),
      ),
  ];
}

async function chooseSupplier() {
  /** @type {[[string, string][], FilterChoices]} */
  const [choices, known] = await Promise.all([modelChoices(), get('/history-choices')]);
  const chosen = await ask(t('Terms for a new supplier or model'), {
    fields: [
      {
        name: 'supplier',
        label: t('Supplier'),
        suggestions: known.supplier.map(({ value }) => value),
      },
      { name: 'model', label: t('Model'), choices },
    ],
    submit: t('Go on'),
    send: ({ model, supplier }) => ({ model, supplier: supplier.trim() }),
  });
  if (chosen) location.hash = supplierAddress(chosen);
}

/** @type {import('./office.js').DrawScreen} */
export async function suppliersScreen(screen) {
  const { model, supplier } = Object.fromEntries(screen.query);
  if (model && supplier) return oneSupplier(screen, { model, supplier });
  const list = await stationTable({
    path: '/supplies',
    member: 'supplies',
    titles: [t('Supplier'), t('Model'), t('Severity'), t('Our terms'), t('For an engineer')],
    row: (/** @type {SupplierStatus} */ status) => [
      h('span', 'words', linkTo(supplierAddress(status), status.supplier)),
      h('span', 'whole', status.model),
      [
        severityBadge(status.severity),
        status.skipping && h('small', '', capital(t(status.skipping))),
      ],
      status.terms_said,
      status.steps.flatMap((name) =>
        STEPS[name]?.awaited ? h('div', '', t(STEPS[name].label)) : [],
      ),
    ],
    empty: t('No lot has been closed yet. Inspection starts on normal.'),
  });
  return [
    heading(
      t('Suppliers'),
      button(t('Terms for a new supplier or model'), chooseSupplier),
      h('a', { class: 'button', href: '#/history/suppliers' }, t('Scorecard')),
    ),
    h('section', 'card answer', list),
  ];
}
