// The side panel: the last verdict, what is entered on the unit in hand, and what to look for.
/** @import { Bench, Criteria, Lot } from '../types' */
/** @import { Tone } from '../ui/dom.js' */
/** @import { Screen } from './screen.js' */
import { h, note, shape } from '../ui/dom.js';
import { notTested, photos, reasons, unitVerdict } from '../ui/verdict.js';
import { capital, t } from '../words.js';
import { checklist } from './checklist.js';
import { describeFinding } from './defect.js';
import { limitSamples } from './limit-samples.js';

/** @typedef {{ what: string, number: number, text: string }} Entered */

/**
 * @param {Bench} view
 * @param {Criteria} criteria
 */
export function clausesOfStep(view, criteria) {
  const ids = view.pattern === null ? null : criteria.patterns[view.pattern].clauses;
  return criteria.clauses.filter(({ id, unpowered }) => (ids ? ids.includes(id) : unpowered));
}

/**
 * A clause that belongs to no step would else never have its limit sample shown.
 * @param {Bench} view
 * @param {Criteria} criteria
 */
function clausesToCompare(view, criteria) {
  if (view.pattern !== null) return clausesOfStep(view, criteria);
  const lit = view.fixture === 'none' ? [] : criteria.patterns.flatMap(({ clauses }) => clauses);
  return criteria.clauses.filter(({ id, unpowered }) => unpowered || !lit.includes(id));
}

/**
 * @param {Lot} lot
 * @param {Criteria} criteria
 */
export function planWords(lot, criteria) {
  const strict = Object.entries(lot.classes).filter(([, { severity }]) => severity !== 'normal');
  return [
    (lot.skipped ? [] : lot.plan).map((sentence) => h('p', 'plan', capital(sentence))),
    strict.map(([name, { severity, why }]) => note(`${capital(t(name))}: ${t(severity)} (${why})`)),
    criteria.conditions.map((condition) => h('small', '', condition)),
    lot.warnings.map((warning) => note(capital(warning))),
  ];
}

/** The short forms, which are read once, before the first unit. */
function handling(/** @type {Criteria} */ { precautions }) {
  const words = precautions.filter((each) => each.for === 'handling').map((each) => each.short);
  return words.length > 0 && h('small', 'handling', words.join(' · '));
}

/**
 * @param {[Tone, string]} verdict
 * @param {string} subject
 * @param {string} [remark]
 */
export function banner([tone, word], subject, remark) {
  return h(
    'div',
    `verdict ${tone}`,
    shape(tone),
    h('div', '', h('span', '', subject), h('strong', '', word), remark && h('span', '', remark)),
  );
}

/**
 * What is entered on the unit in hand, each as the action "withdraw" names it.
 * @param {Bench} view
 * @param {Criteria} criteria
 * @returns {Entered[]}
 */
export function entriesOf(view, criteria) {
  const texts = {
    serial: view.serial ? [`${t('Serial')}: ${view.serial}`] : [],
    finding: view.finding_details.map((finding) => describeFinding(finding, criteria)),
    photo: view.photos.map((_, i) => t('Photo {number}', { number: i + 1 })),
    hold: view.hold ? [`${t('Hold')}: ${t(view.hold)}`] : [],
  };
  return Object.entries(texts).flatMap(([what, lines]) =>
    lines.map((text, i) => ({ what, number: i + 1, text })),
  );
}

/** @param {Screen} screen */
function skipped({ view: { unseen, unseen_class: worse }, criteria }) {
  const names = criteria.patterns.filter(({ id }) => unseen.includes(id)).map(({ title }) => title);
  return [
    worse && note(t('A {class} defect could hide in the patterns not seen.', { class: t(worse) })),
    names.length > 0 && note(t('Not tested: {names}', { names: names.join(', ') })),
  ];
}

/** @param {Screen} screen */
function entered(screen) {
  const { view, criteria, actions } = screen;
  const row = (/** @type {Entered} */ entry) => {
    const remove = { 'aria-label': t('Remove'), onclick: () => actions.inputs.withdraw(entry) };
    const cross = view.open.includes('withdraw') && h('button', remove, '✕');
    return h('li', '', h('span', '', entry.text), cross);
  };
  const rows = entriesOf(view, criteria).map(row);
  /** @type {[Tone, string]} */
  const judged = view.judgment.violations.length ? ['bad', t('Fail')] : ['good', t('Pass')];
  const settling = view.step === 'camera';
  const addPhoto = { class: 'add-photo', onclick: () => actions.inputs.addPhoto(true) };
  return [
    view.step === 'review' &&
      banner(view.hold ? ['held', t('Held')] : judged, t('Will be saved as')),
    view.step === 'failed' &&
      banner(['bad', t('Test failed')], t('Unit {number}', { number: view.number })),
    actions.camera?.notes(),
    !settling && reasons(view.judgment),
    view.step === 'review' && skipped(screen),
    rows.length > 0 && h('ul', 'entries', rows),
    actions.camera?.entries(),
    settling && reasons(view.judgment),
    photos(view.photos),
    view.open.includes('photo') &&
      view.finding_details.length > 0 &&
      h('button', addPhoto, t('Add a photo'), h('kbd', { 'aria-hidden': 'true' }, 'P')),
  ];
}

/** @param {Screen} screen */
function lastVerdict({ view: { last }, criteria, lastFaults }) {
  if (!last) return [];
  const titled = last.not_tested.map(
    (name) => criteria.patterns.find(({ id }) => name === `pattern ${id}`)?.title ?? name,
  );
  return [
    banner(unitVerdict(last), t('Unit {number}', { number: last.number })),
    last.pulled &&
      h(
        'p',
        'pull',
        h('strong', '', t('Pull this unit')),
        t("It is outside its class's sample, so that count does not change. Do not put it back."),
      ),
    reasons(last),
    titled.length > 0 && note(notTested({ not_tested: titled })),
    lastFaults.length > 0 &&
      note(t('That unit was dealt the fault {faults}', { faults: lastFaults.join(', ') }), 'plain'),
  ];
}

/** @param {Screen} screen */
export function panel(screen) {
  const { view, criteria, actions } = screen;
  const between =
    !view.retesting &&
    ['look', 'remove', 'seat', 'done', 'golden'].includes(view.step) &&
    !view.finding_details.length &&
    !view.camera?.seen?.findings.length;
  const looking = !actions.interrupted && ['look', 'pattern'].includes(view.step);
  // The lot's alerts would invite closing it on the word of a fixture that is in doubt.
  const doubting = view.golden && !['passed', 'failed'].includes(view.golden.stage);
  // Rows that changed with each pattern could be neither read nor hit.
  const list = view.cycling
    ? note(t('Watch the module. Touch the drawing to stop at a pattern.'), 'plain')
    : checklist(clausesOfStep(view, criteria), criteria, (clause) =>
        actions.inputs.pickClause(clause),
      );
  return h(
    'aside',
    { class: 'panel', tabindex: 0, 'aria-label': t('Details') },
    view.fault && note(capital(view.fault), 'bad'),
    h(
      'div',
      { class: 'stack', role: 'status' },
      ...(between ? lastVerdict(screen) : []),
      ...(view.golden ? [] : entered(screen)),
    ),
    view.clock && note(capital(view.clock)),
    !doubting && view.lot.alerts.map((alert) => note(capital(alert))),
    ...(between && !view.last ? [...planWords(view.lot, criteria), handling(criteria)] : []),
    looking &&
      !view.cycling &&
      limitSamples(clausesToCompare(view, criteria), (clause) =>
        actions.inputs.enterClause(clause),
      ),
    looking && list,
  );
}
