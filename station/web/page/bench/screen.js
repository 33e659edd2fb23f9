// What the bench's screen shows for a view. It decides nothing.
/** @import { Bench, Clause, Criteria, Lot, Position, Tally } from '../types' */
/** @import { Tone } from '../ui/dom.js' */
import { button, h, note, shape } from '../ui/dom.js';
import { lotVerdict, notTested, photos, reasons, unitVerdict } from '../ui/verdict.js';
import { capital, t } from '../words.js';
import { clauseLabel, describeFinding } from './defect.js';
import { drawModule } from './drawing.js';

/**
 * @typedef {object} Action
 * @property {string} label
 * @property {() => unknown} run
 * @property {string} [key] a letter, or "Enter"
 * @property {string} [style]
 */
/**
 * @typedef {object} Screen
 * @property {Bench} view
 * @property {Criteria} criteria
 * @property {Action[]} actions
 * @property {(position: Position) => void} tap
 * @property {(clause: Clause) => void} pickClause
 * @property {() => void} addPhoto
 * @property {string[]} lastFaults the faults that the last unit had, in training
 */

/** @param {Action} action */
export function actionButton({ label, run, key, style }) {
  const hint =
    key && h('kbd', { 'aria-hidden': 'true' }, key === 'Enter' ? '↵' : key.toUpperCase());
  return button([h('span', '', label), hint], run, key === 'Enter' ? 'primary go' : style);
}

/**
 * @param {Bench} view
 * @param {Criteria} criteria
 */
export function clausesOfStep(view, criteria) {
  const ids = view.pattern === null ? null : criteria.patterns[view.pattern].clauses;
  return criteria.clauses.filter(({ id, unpowered }) => (ids ? ids.includes(id) : unpowered));
}

/**
 * @param {Lot} lot
 * @param {Criteria} criteria
 */
export function planWords(lot, criteria) {
  const strict = Object.entries(lot.classes).filter(([, { severity }]) => severity !== 'normal');
  return [
    lot.plan.map((sentence) => h('p', 'plan', capital(sentence))),
    strict.map(([name, { severity, why }]) => note(`${capital(t(name))}: ${t(severity)} (${why})`)),
    criteria.conditions.map((condition) => h('small', '', condition)),
    lot.warnings.map((warning) => note(capital(warning))),
  ];
}

/** @param {[string, Tally]} entry */
function tally([name, { count, accept, reject, inspected, sample_size: size, verdict }]) {
  const tone = verdict === 'rejected' ? 'bad' : verdict ? 'good' : '';
  return h(
    'div',
    `tally ${tone}`,
    h('strong', '', count),
    h('span', '', capital(t(name)), tone && shape(tone), h('small', '', `${inspected}/${size}`)),
    h('small', '', `Ac ${accept} · Re ${reject}`),
    h('progress', { value: inspected, max: size, 'aria-hidden': 'true' }),
  );
}

/** @param {Lot} lot */
function strip(lot) {
  return h(
    'div',
    'strip',
    h(
      'div',
      'lot',
      h('h1', '', `${lot.id} · ${lot.model}`),
      h('small', '', `${lot.supplier} · ${lot.code}`),
    ),
    Object.entries(lot.classes).map(tally),
  );
}

/**
 * @param {[Tone, string]} verdict
 * @param {string} subject
 * @param {string} [remark]
 */
function banner([tone, word], subject, remark) {
  return h(
    'div',
    `verdict ${tone}`,
    shape(tone),
    h('div', '', h('span', '', subject), h('strong', '', word), remark && h('span', '', remark)),
  );
}

/** @param {Screen} screen */
function drawings({ view, criteria, tap }) {
  const { glass } = criteria;
  const figure = (/** @type {Bench['expected']} */ dots, /** @type {string} */ label) =>
    h(
      'figure',
      '',
      h('figcaption', '', label),
      drawModule(glass, dots, { label, findings: view.finding_details, tap }),
    );
  if (!view.expected)
    return h('div', 'drawings', figure(null, t('See a defect? Tap where it is.')));
  const should = view.expected.stand_ins
    ? t("The glass should show (a frame stands for a letter of the module's own font)")
    : t('The glass should show');
  const squarish = glass.view_width < 2.5 * glass.view_height;
  return h(
    'div',
    squarish ? 'drawings beside' : 'drawings',
    figure(view.expected, should),
    view.simulated && figure(view.simulated, t('The simulated unit shows')),
  );
}

/** @param {Screen} screen */
function progress({ view, criteria }) {
  const index = view.pattern ?? -1;
  const past = view.step === 'question' || view.step === 'review';
  const title =
    view.pattern === null
      ? view.step === 'look' && t('Unpowered')
      : `${index + 1}/${criteria.patterns.length} ${criteria.patterns[index].title}`;
  const pip = (/** @type {number} */ i) =>
    h('i', past || i < index ? 'seen' : i === index ? 'now' : '');
  return h('div', 'steps', h('b', '', title), [
    pip(-1),
    ...criteria.patterns.map((_, i) => pip(i)),
  ]);
}

/** @param {Screen} screen */
function stage(screen) {
  const { view } = screen;
  const { lot, number, carton, position } = view;
  const prompt = h('p', { class: 'prompt', role: 'status' }, view.prompt);
  if (view.step === 'done')
    return h(
      'section',
      'stage done',
      banner(lotVerdict(lot), t('Lot {id}', { id: lot.id }), notTested(lot)),
      prompt,
    );
  const from = carton
    ? t('Carton {carton}, position {position}', { carton, position })
    : t('Position {position}', { position });
  const classes = view.counts_for.map((name) => t(name)).join(' + ');
  return h(
    'section',
    'stage',
    h(
      'div',
      'unit',
      h(
        'h2',
        '',
        view.retesting ? t('Retest of unit {number}', { number }) : t('Unit {number}', { number }),
      ),
      h('b', '', from),
      h('span', 'counts', t('Counts for {classes}', { classes })),
    ),
    drawings(screen),
    progress(screen),
    prompt,
  );
}

/** @param {Screen} screen */
function entered({ view, criteria, addPhoto }) {
  const lines = [
    view.serial && `${t('Serial')}: ${view.serial}`,
    ...view.finding_details.map((finding) => describeFinding(finding, criteria)),
    view.hold && `${t('Hold')}: ${t(view.hold)}`,
  ].filter(Boolean);
  const failing = view.judgment.violations.length > 0;
  /** @type {[Tone, string]} */
  const verdict = view.hold
    ? ['held', t('Held')]
    : failing
      ? ['bad', t('Fail')]
      : ['good', t('Pass')];
  return [
    view.step === 'review' && banner(verdict, t('Will be saved as')),
    view.step === 'failed' &&
      banner(['bad', t('Test failed')], t('Unit {number}', { number: view.number })),
    reasons(view.judgment),
    lines.length > 0 &&
      h(
        'ul',
        'entries',
        lines.map((line) => h('li', '', line)),
      ),
    photos(view.photos),
    !view.retesting &&
      view.finding_details.length > 0 &&
      actionButton({ label: t('Add a photo'), key: 'p', run: addPhoto }),
  ];
}

/** @param {Screen} screen */
function lastVerdict({ view: { last }, lastFaults }) {
  if (!last) return [];
  return [
    banner(unitVerdict(last), t('Unit {number}', { number: last.number })),
    reasons(last),
    last.not_tested.length > 0 && note(notTested(last)),
    lastFaults.length > 0 &&
      note(t('That unit was dealt the fault {faults}', { faults: lastFaults.join(', ') }), 'plain'),
  ];
}

/** @param {Screen} screen */
function panel(screen) {
  const { view, criteria, pickClause } = screen;
  const between =
    !view.retesting &&
    ['look', 'remove', 'seat', 'done'].includes(view.step) &&
    !view.finding_details.length;
  const looking = view.step === 'look' || view.step === 'pattern';
  return h(
    'aside',
    { class: 'panel', tabindex: 0, 'aria-label': t('Details') },
    view.fault && note(capital(view.fault), 'bad'),
    h(
      'div',
      { class: 'stack', role: 'status' },
      ...(between ? lastVerdict(screen) : []),
      ...entered(screen),
    ),
    view.clock && note(capital(view.clock)),
    view.lot.alerts.map((alert) => note(capital(alert))),
    between && !view.last && planWords(view.lot, criteria),
    looking && h('h3', '', t('Look for')),
    looking &&
      h(
        'div',
        'clauses',
        clausesOfStep(view, criteria).map((clause) => {
          const element = button(clauseLabel(clause), () => pickClause(clause));
          // The keyboard has them under Defect; here they would stand between Tab and the bar.
          element.tabIndex = -1;
          return element;
        }),
      ),
  );
}

/** @param {Screen} screen */
export function benchScreen(screen) {
  return [
    strip(screen.view.lot),
    stage(screen),
    panel(screen),
    h('div', 'bar', screen.actions.map(actionButton)),
  ];
}
