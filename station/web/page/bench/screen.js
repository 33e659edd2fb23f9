// What the bench's screen shows for a view. It decides nothing.
/** @import { Bench, Criteria, Tally } from '../types' */
import { badge, button, h, shape } from '../ui/dom.js';
import { lotVerdict, notTested } from '../ui/verdict.js';
import { capital, t } from '../words.js';
import { drawModule } from './drawing.js';
import { banner, panel } from './panel.js';

/**
 * @typedef {object} Action
 * @property {string} label
 * @property {() => unknown} run
 * @property {string} [key] a letter, or "Enter"
 * @property {string} [style]
 * @property {string} [detail] what exactly it will do
 * @property {boolean} [idle] it can do nothing now, and only keeps its place
 */
/**
 * @typedef {object} Screen
 * @property {Bench} view
 * @property {Criteria} criteria
 * @property {import('./actions.js').Actions} actions
 * @property {string[]} lastFaults the faults that the last unit had, in training
 */

/** @param {Action} action */
export function actionButton({ label, run, key, style, detail, idle }) {
  const unspoken = { 'aria-hidden': 'true' };
  const words = h('span', '', label, detail && h('small', unspoken, detail));
  const hint = key && h('kbd', unspoken, key === 'Enter' ? '↵' : key.toUpperCase());
  const element = button([words, hint], run, key === 'Enter' ? 'primary go' : style);
  if (detail) element.setAttribute('aria-description', detail);
  if (idle) element.ariaDisabled = 'true';
  if (idle) element.classList.add('idle');
  return element;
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

/** @param {Screen} screen */
function strip({ view: { lot, cycles }, actions }) {
  const rejected = lot.verdict === 'rejected';
  const toggle = actions.cycle().map(actionButton);
  for (const element of toggle) element.ariaPressed = String(cycles);
  return h(
    'div',
    rejected ? 'strip rejected' : 'strip',
    h(
      'div',
      'lot',
      h('h1', '', `${lot.id} · ${lot.model}`),
      h('small', '', rejected && badge('bad', t('Rejected')), `${lot.supplier} · ${lot.code}`),
    ),
    toggle,
    Object.entries(lot.classes).map(tally),
  );
}

/** So many columns of dots fit twice across the small screen's stage, at a pixel each. */
const COLUMNS_BESIDE = 220;

/** @param {Criteria['glass']} glass */
function isSquarish(glass) {
  const width = glass.view_width || glass.columns * glass.cell_width;
  const height = glass.view_height || glass.rows * glass.cell_height;
  return width < 2.5 * height;
}

/** @param {Screen} screen */
function drawings({ view, criteria, actions }) {
  const glass = { ...criteria.glass, lit: criteria.patterns[view.pattern ?? 0].lit };
  // While the patterns cycle, a touch only stops them.
  const tap = (/** @type {import('../types').Position | undefined} */ at) =>
    view.cycling || actions.inputs.defect(at);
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
  return h(
    'div',
    {
      class: isSquarish(glass) ? 'drawings beside' : 'drawings',
      onpointerdown: () => actions.inputs.stop(),
    },
    figure(view.expected, should),
    view.simulated && figure(view.simulated, t('The simulated unit shows')),
  );
}

/** @param {Screen} screen */
function progress({ view, criteria }) {
  const index = view.pattern ?? -1;
  const shown = view.pattern === null ? -1 : view.patterns_shown;
  const stopped = view.cycles && !view.cycling && view.pattern !== null;
  const past = view.step === 'question' || view.step === 'review';
  const title =
    view.pattern === null
      ? view.step === 'look' && t('Unpowered')
      : `${index + 1}/${criteria.patterns.length} ${criteria.patterns[index].title}`;
  const seen = (/** @type {number} */ i) =>
    (past || i < Math.max(index, shown)) && !view.unseen.includes(criteria.patterns[i]?.id);
  const pip = (/** @type {number} */ i) =>
    h('i', i === index && !past ? 'now' : seen(i) ? 'seen' : '');
  return h('div', 'steps', h('b', '', title), stopped && badge('held', t('Stopped')), [
    pip(-1),
    ...criteria.patterns.map((_, i) => pip(i)),
  ]);
}

/** @param {Screen} screen */
function choices({ actions }) {
  const all = actions.choices();
  return all.length > 0 && h('div', 'choices', all.map(actionButton));
}

/** @param {Screen} screen */
function lotStage(screen) {
  const { lot, prompt, rejected_for: why } = screen.view;
  const early = t('The lot is rejected already. Close it now, or finish the sample.');
  return h(
    'section',
    'stage done',
    banner(lotVerdict(lot), t('Lot {id}', { id: lot.id }), why.length ? '' : notTested(lot)),
    h(
      'div',
      { class: 'why', tabindex: 0 },
      why.map((reason) => h('p', '', capital(reason))),
      why.length > 0 && h('small', '', notTested(lot)),
    ),
    h('p', { class: 'prompt', role: 'status' }, screen.actions.interrupted ? early : prompt),
    choices(screen),
  );
}

/**
 * It looks like no unit's screen, so that the next of the sample is not seated out of habit.
 * @param {Screen} screen
 * @param {NonNullable<Bench['golden']>} golden
 */
function goldenStage(screen, { stage, notes }) {
  /** @type {Record<string, [import('../ui/dom.js').Tone, string]>} */
  const results = { passed: ['good', t('Pass')], failed: ['bad', t('Fixture blocked')] };
  return h(
    'section',
    'stage done golden',
    results[stage]
      ? banner(results[stage], t('Golden unit'))
      : banner(['held', t('Golden unit')], t('It counts in no lot')),
    h(
      'div',
      { class: 'why', tabindex: 0 },
      notes.map((text) => h('p', '', capital(text))),
    ),
    h('p', { class: 'prompt', role: 'status' }, screen.view.prompt),
    choices(screen),
  );
}

/** @param {Screen} screen */
function stageOf(screen) {
  const { view, actions } = screen;
  if (view.golden) return goldenStage(screen, view.golden);
  return view.step === 'done' || actions.interrupted ? lotStage(screen) : unitStage(screen);
}

/** @param {Screen} screen */
function unitStage(screen) {
  const { view } = screen;
  const { camera } = screen.actions;
  const { number, carton, position } = view;
  const from = carton
    ? t('Carton {carton}, position {position}', { carton, position })
    : t('Position {position}', { position });
  const classes = view.counts_for.map((name) => t(name)).join(' + ');
  const { glass } = screen.criteria;
  const twice = view.fixture === 'simulated' && glass.driven && isSquarish(glass);
  return h(
    'section',
    twice && glass.columns > COLUMNS_BESIDE ? 'stage dense' : 'stage',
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
    camera?.pictures() ?? drawings(screen),
    camera?.caption() ?? progress(screen),
    h(
      'p',
      { class: 'prompt', role: 'status' },
      view.prompt,
      view.camera?.yours && h('span', 'yours', view.camera.yours),
    ),
    choices(screen),
  );
}

/**
 * The bar's right corner is for going on, and is empty where that is not open. So a tap too many
 * never lands on an answer, or on anything else.
 * @param {Screen} screen
 */
export function benchScreen(screen) {
  const { actions } = screen;
  const go = actions.go();
  return [
    strip(screen),
    stageOf(screen),
    panel(screen),
    h('div', 'bar', h('div', 'aids', actions.aids().map(actionButton)), go && actionButton(go)),
  ];
}
