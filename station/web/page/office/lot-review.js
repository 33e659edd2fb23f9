// What becomes of a rejected or held lot: its disposition, its nonconformance and its resubmission.
/** @import { Disposition, Lot, Signature } from '../types' */
/** @import { Child } from '../ui/dom.js' */
/** @import { Field, Values } from '../ui/form.js' */
/** @import { Setting } from './lot-step.js' */
import { button, h, note } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';
import { capital, momentText, t, term } from '../words.js';
import { goToLot, nonconformanceState } from './lot-lists.js';
import { lotStep } from './lot-step.js';
import { card, facts, REASON, step } from './parts.js';

/** @type {['return' | 'sort' | 'rework' | 'scrap' | 'use-as-is', string][]} */
const ACTIONS = [
  ['return', term('Return')],
  ['sort', term('Sort')],
  ['rework', term('Rework')],
  ['scrap', term('Scrap')],
  ['use-as-is', term('Use as is')],
];

/** @param {Signature} by */
export function signed(by) {
  return [by.name, h('small', 'whole', momentText(by.at))];
}

/**
 * What somebody wrote, with its line breaks.
 * @param {Child} title
 * @param {string} text
 * @param {Signature} by
 */
function entry(title, text, by) {
  const who = `${by.name} · ${momentText(by.at)}`;
  return h('div', 'written', h('b', '', title), h('p', '', text), h('small', '', who));
}

/** @param {Disposition} disposition */
function sortingText({ sorted }) {
  return sorted && t('{good} good, {bad} bad', sorted);
}

/** @param {Setting} setting */
function dispositionStep(setting) {
  const { disposition: given, size, verdict, units_unfit: count } = setting.lot;
  /** @type {Field[]} */
  const parts = ACTIONS.map(([name, label]) => ({
    name,
    label: t(label),
    type: 'number',
    optional: true,
    value: given?.[name] || null,
  }));
  const sorting =
    given?.sorted &&
    t(
      'The sorting ({good} good, {bad} bad) is kept if Sort stays at {count}. With another number it no longer counts, and its good units are not released by it.',
      { ...given.sorted, count: given.sort },
    );
  return lotStep(setting, t('Approve a disposition'), 'disposition', [...parts, REASON], {
    style: given ? '' : 'primary',
    intro: [
      h('p', '', t('The parts must add up to {size}. The verdict stays as it is.', { size })),
      verdict === 'rejected' &&
        count > 0 &&
        note(
          t(
            'The sample has {count} defective or damaged {count|unit|units}. What must not be used cannot count under “Use as is”.',
            { count },
          ),
        ),
      sorting && note(sorting),
    ],
  });
}

/**
 * @param {Setting} setting
 * @param {Disposition} given
 */
function sortingStep(setting, { sort: count, sorted }) {
  /** @type {Field[]} */
  const fields = [
    { name: 'good', label: t('Good'), type: 'number', value: sorted?.good },
    { name: 'bad', label: t('Bad'), type: 'number', value: sorted?.bad },
  ];
  const label = sorted ? t('Correct the sorting') : t('Record the sorting');
  return lotStep(setting, label, 'sorting', fields, {
    style: sorted ? '' : 'primary',
    intro: h('p', '', t('Give the outcome for all {count} units to be sorted.', { count })),
  });
}

/** @param {Setting} setting */
function resubmitStep({ screen, lot }) {
  const count = lot.units_to_resubmit;
  /** @type {Field[]} */
  const fields = [
    { name: 'size', label: t('Units in the lot'), type: 'number', hint: `≤ ${count}` },
    { name: 'cartons', label: t('Cartons'), type: 'number', optional: true },
    { name: 'code', label: t('Lot code'), value: lot.code },
    { name: 'receipt', label: t('Receipt'), value: lot.receipt, optional: true },
    { name: 'po', label: t('Order'), value: lot.po, optional: true },
    { name: 'our_part', label: t('Our part'), value: lot.our_part, optional: true },
  ];
  const intro = t(
    'This opens a new lot, linked to this one, for the goods that came back. At most {count} can.',
    { count },
  );
  const same = { model: lot.model, supplier: lot.supplier, resubmits: lot.id };
  const send = (/** @type {Values} */ values, /** @type {string} */ key) =>
    postSigned('/lots', { ...values, ...same }, key);
  const run = async () => {
    const plan = { fields, intro: h('p', '', intro), submit: t('Open the lot'), send };
    const opening = ask(t('Resubmit lot {lot}', { lot: lot.id }), plan);
    await ((await opening) ? goToLot(opening) : screen.again());
  };
  return button(t('Resubmit'), run);
}

/** @param {Disposition} given */
function dispositionFacts(given) {
  /** @type {[string, Child][]} */
  const parts = ACTIONS.map(([name, label]) => [t(label), given[name] || null]);
  return [
    facts([
      ...parts,
      [t('Sorting'), given.sorted_by && [sortingText(given), h('small', '', given.sorted_by.name)]],
    ]),
    entry(t('Reason'), given.reason, given.by),
  ];
}

/** @param {Disposition[]} all */
function earlierDispositions(all) {
  const rows = all.map((given) =>
    entry(
      [capital(given.text), sortingText(given)].filter(Boolean).join(' · '),
      given.reason,
      given.by,
    ),
  );
  return all.length > 0 && [h('h3', '', t('Earlier, and no longer in force')), ...rows];
}

/** @param {Setting} setting */
function disposition(setting) {
  const { disposition: given, earlier_dispositions: earlier, steps } = setting.lot;
  const mayResubmit = setting.lot.units_to_resubmit > 0;
  if (!given && !steps.dispose && !earlier.length && !mayResubmit) return null;
  const awaited =
    setting.lot.waits_for === 'certificate'
      ? h('p', '', t('If the certificate never comes, a disposition can return the goods.'))
      : note(t('This lot waits for an engineer to say what happens to it.'));
  return card(
    t('Disposition'),
    given ? dispositionFacts(given) : steps.dispose && awaited,
    h(
      'div',
      'row',
      given && steps['record-sorting'] && sortingStep(setting, given),
      steps.dispose && dispositionStep(setting),
      mayResubmit && resubmitStep(setting),
    ),
    earlierDispositions(earlier),
  );
}

/** @param {NonNullable<Lot['nonconformance']>} report */
function nonconformanceFacts(report) {
  const { replies, closure, closed_by: closer } = report;
  const title = (/** @type {number} */ number) =>
    replies.length > 1 ? t('Supplier’s reply {number}', { number }) : t("Supplier's reply");
  return [
    facts([
      [t('Number'), h('span', 'whole', report.number)],
      [t('Owner'), report.owner],
      [t('Reply due'), report.due],
      [t('Status'), nonconformanceState(report)],
    ]),
    ...replies.map(({ text, by }, i) => entry(title(i + 1), text, by)),
    closure && closer && entry(t('Closure'), closure, closer),
  ];
}

/** @param {Setting} setting */
function nonconformance(setting) {
  const { id, steps, nonconformance: report } = setting.lot;
  if (!report && !steps['open-nonconformance']) return null;
  /** @type {Field[]} */
  const terms = [
    { name: 'owner', label: t('Owner'), value: report?.owner },
    { name: 'due', label: t('Reply due'), type: 'date', value: report?.due },
  ];
  const assign = report && !report.closure ? t('Change owner or date') : t('Raise one');
  const another =
    report?.reply && !report.closure && t('A new due date asks the supplier for another reply.');
  return card(
    t('Nonconformance'),
    report
      ? nonconformanceFacts(report)
      : h('p', 'empty', t('None has been raised with the supplier.')),
    h(
      'div',
      'row',
      steps['open-nonconformance'] &&
        lotStep(setting, assign, 'nonconformance', terms, {
          intro: another && h('p', '', another),
        }),
      steps['record-reply'] &&
        step(
          setting.screen,
          report?.reply ? t('Record another reply') : t('Record the reply'),
          `/lots/${id}/nonconformance/reply`,
          [{ name: 'reply', label: t('Reply'), type: 'lines' }],
        ),
      steps['close-nonconformance'] &&
        lotStep(setting, t('Close it'), 'nonconformance/close', [REASON]),
    ),
  );
}

/** @param {Setting} setting */
export function review(setting) {
  const cards = [disposition(setting), nonconformance(setting)];
  return cards.some(Boolean) && h('div', 'pair', cards);
}
