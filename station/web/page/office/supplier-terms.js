// Our own sampling terms for one supplier and model, in place of the spec's.
/** @import { SupplierDetail } from '../types' */
/** @import { Field } from '../ui/form.js' */
/** @import { Screen } from './parts.js' */
import { h, note } from '../ui/dom.js';
import { capital, momentText, t } from '../words.js';
import { card, facts, REASON, step } from './parts.js';
import { wholeTable } from './tables.js';

export const LEVELS = ['I', 'II', 'III', 'S-1', 'S-2', 'S-3', 'S-4'];
const AQL = 'aql-';
const STANDARD = 'standard-';

/**
 * @typedef {{ name: string, label: string, ours?: string | null, specs?: string | null,
 *   choices?: string[], say: (value: string) => string, usual?: string }} Term
 *   `usual` names the empty choice, where that is not the spec's value. With no `choices` it is a number
 */

/** @returns {Term[]} none where the spec has no use for them */
function samplingTerms(/** @type {SupplierDetail} */ status) {
  const { own_terms: ours, spec_terms: specs } = status;
  if (!status.switches || !specs) return [];
  const standard = {
    choices: status.standard_choices.map(({ id }) => id),
    say: (/** @type {string} */ wanted) =>
      status.standard_choices.find(({ id }) => id === wanted)?.title ?? '–',
  };
  return [
    {
      name: 'standard',
      label: t('Standard'),
      ours: ours.standard,
      specs: specs.standard,
      ...standard,
    },
    {
      name: 'level',
      label: t('Inspection level'),
      ours: ours.level,
      specs: specs.level,
      choices: LEVELS,
      say: String,
    },
    {
      name: 'sampling',
      label: t('Sampling'),
      ours: ours.sampling,
      specs: specs.sampling,
      choices: ['single', 'double'],
      say: (kind) => (kind === 'double' ? t('double sampling') : t('single sampling')),
    },
    {
      name: 'limit_numbers',
      label: t('Limit numbers of Z1.4'),
      ours: ours.limit_numbers,
      specs: specs.limit_numbers,
      choices: ['yes', 'no'],
      say: (used) => (used === 'yes' ? t('with limit numbers') : t('without limit numbers')),
    },
    ...Object.entries(specs.aql).flatMap(([name, aql]) => [
      {
        name: AQL + name,
        label: t('AQL, {name}', { name: t(name) }),
        ours: ours.aql[name],
        specs: aql,
        choices: ['0', ...status.aql_choices],
        say: (/** @type {string} */ value) => (value === '0' ? t('zero defects') : value),
      },
      {
        name: STANDARD + name,
        label: t('Standard, {name}', { name: t(name) }),
        ours: ours.class_standard[name],
        specs: specs.class_standard[name],
        usual: specs.class_standard[name] ? undefined : t('As for all classes'),
        ...standard,
      },
    ]),
  ];
}

/** @returns {Term[]} */
function termsOf(/** @type {SupplierDetail} */ status) {
  const { own_terms: ours, spec_terms: specs } = status;
  /** @type {(name: 'claim_days' | 'functional_claim_days', label: string) => Term} */
  const days = (name, label) => ({
    name,
    label,
    ours: ours[name],
    specs: specs?.[name],
    say: (count) => count || '–',
  });
  return [
    ...samplingTerms(status),
    {
      name: 'certificate',
      label: t('Certificate of conformance'),
      ours: ours.certificate,
      specs: 'no',
      usual: status.certificate_shared ? capital(status.certificate_shared) : undefined,
      choices: ['yes', 'no'],
      say: (needed) =>
        needed === 'yes' ? t('certificate required') : t('no certificate required'),
    },
    days('claim_days', t('Days for a claim')),
    days('functional_claim_days', t('Days for a claim for electrical failures')),
  ];
}

/**
 * The form's values as the station takes them: those of classes gathered, the rest as they are.
 * @param {import('../ui/form.js').Values} values
 */
function termsBody(values) {
  const given = Object.entries(values).filter(([, value]) => value);
  const byClass = (/** @type {string} */ prefix) =>
    Object.fromEntries(
      given.flatMap(([name, value]) =>
        name.startsWith(prefix) ? [[name.slice(prefix.length), value]] : [],
      ),
    );
  const whole = given.filter(([name]) => !name.startsWith(AQL) && !name.startsWith(STANDARD));
  return { ...Object.fromEntries(whole), aql: byClass(AQL), class_standard: byClass(STANDARD) };
}

/** @returns {Field} */
function fieldOf(/** @type {Term} */ { name, label, ours, specs, choices, say, usual }) {
  const empty = usual ?? t('As the spec: {value}', { value: say(specs ?? '') });
  if (!choices)
    return { name, label, value: ours ?? '', optional: true, type: 'number', hint: empty };
  /** @type {[string, string][]} */
  const own = choices.map((value) => [value, capital(say(value))]);
  return { name, label, value: ours ?? '', optional: true, choices: [['', empty], ...own] };
}

/** The terms of ours that the spec, as it is now, has no place for. */
function lapsedNote(/** @type {SupplierDetail} */ status) {
  const { aql, class_standard: standards } = status.own_terms;
  const lapsed = [
    ...Object.entries(aql).map(([name, value]) => [name, `AQL ${value}`]),
    ...Object.entries(standards),
  ]
    .filter(([name]) => !status.spec_terms?.aql[name])
    .map(([name, value]) => `${t(name)} ${value}`);
  const { level, sampling, standard, limit_numbers: limits } = status.own_terms;
  const ofPlans = [
    level,
    sampling,
    standard,
    limits,
    ...Object.values(aql),
    ...Object.values(standards),
  ];
  const terms = (status.switches ? lapsed : ofPlans.filter(Boolean)).join(', ');
  return (
    terms &&
    note(
      t('The spec has no place for these terms any more, and saving removes them: {terms}.', {
        terms,
      }),
    )
  );
}

/**
 * The form holds every term, and sends them all.
 * @param {Screen} screen
 * @param {SupplierDetail} status
 */
function termsStep(screen, status) {
  const { model, supplier, terms_stamp: replacing } = status;
  const terms = termsOf(status);
  const lapsed = lapsedNote(status);
  return step(screen, t('Set our own terms'), '/supplies/terms', [...terms.map(fieldOf), REASON], {
    intro: [
      h('p', '', `${supplier}, ${model}`),
      h(
        'p',
        '',
        t(
          'A demand for a certificate holds for the supplier’s other models too, unless they are exempted.',
        ),
      ),
      lapsed,
    ],
    check: (values) =>
      !lapsed &&
      terms.every(({ name, ours }) => values[name] === (ours ?? '')) &&
      t('No term has been changed.'),
    body: (values) => ({ ...termsBody(values), model, supplier, clear: true, replacing }),
  });
}

/**
 * @param {Screen} screen
 * @param {SupplierDetail} status
 */
export function termsCard(screen, status) {
  const { terms_set: set, terms_said: said } = status;
  const shared = status.own_terms.certificate ? null : status.certificate_shared;
  const terms = [said, shared].filter(Boolean).join(', ');
  const rows = termsOf(status).map(({ name, label, ours, specs, say }) => [
    label,
    capital(say(specs ?? '')),
    ours
      ? h('b', '', capital(say(ours)))
      : (name === 'certificate' && shared && capital(shared)) || '–',
  ]);
  return card(
    t('Sampling terms'),
    h('p', '', terms ? t('Our terms: {terms}.', { terms }) : t('The spec’s terms hold.')),
    rows.length > 0 && wholeTable([t('Item'), t('The spec’s'), t('Ours')], rows),
    set &&
      facts([
        [t('Set by'), set.by],
        [t('When'), momentText(set.at)],
        [t('Reason'), set.reason],
      ]),
    status.steps.includes('terms') && h('div', 'row', termsStep(screen, status)),
  );
}
