// The buttons for what the station says is open: the one that goes on, the aids beside it, a step's
// own choices, and the rest under "More".
/** @import { Bench, Criteria } from '../types' */
/** @import { Action } from './screen.js' */
import { newKey, persist, post, ROOT } from '../api.js';
import { modal } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { askReason } from '../ui/form.js';
import { notify } from '../ui/notices.js';
import { t } from '../words.js';
import { aimCamera, checkFixture } from './choose.js';
import { Inputs } from './inputs.js';
import { addLotFinding, typeMeasurement } from './lot-steps.js';
import { entriesOf, planWords } from './panel.js';
import { actionButton } from './screen.js';
import { HOLD_REASONS, pickUnit, RETEST_REASONS } from './units.js';

export class Actions {
  /**
   * @param {import('./connection.js').Connection} line
   * @param {Bench} view
   * @param {Criteria} criteria
   * @param {import('./camera/camera.js').Camera} [camera]
   */
  constructor(line, view, criteria, camera) {
    this.camera = camera;
    this.line = line;
    this.view = view;
    this.criteria = criteria;
    this.inputs = new Inputs(line, view, criteria);
    this.interrupted = line.isInterrupted();
  }

  /**
   * @param {string} action
   * @param {Action[]} actions
   */
  #ifOpen(action, ...actions) {
    return this.view.open.includes(action) && !this.interrupted ? actions : [];
  }

  /**
   * @param {string} label
   * @param {string} key
   * @param {string} action
   * @param {string} [text]
   * @returns {Action}
   */
  #event(label, key, action, text) {
    return { label, key, run: () => this.line.send(action, text) };
  }

  /**
   * @param {string} label
   * @param {string} key
   * @param {string} action
   * @param {string[]} usual
   * @returns {Action}
   */
  #reasoned(label, key, action, usual) {
    return {
      label,
      key,
      run: () => askReason(label, usual, (why) => this.inputs.sendEntered(action, why)),
    };
  }

  /**
   * A step that changes the lot by another way than the bench's events.
   * @param {string} label
   * @param {string | undefined} key
   * @param {() => Promise<unknown>} step
   * @returns {Action}
   */
  #aside(label, key, step) {
    return { label, key, run: () => step().finally(() => this.line.refresh()) };
  }

  #closeLot() {
    const { id, steps } = this.view.lot;
    const key = newKey();
    const close = () => persist(() => post(`/lots/${id}/close`, {}, { key }));
    return steps.close
      ? [{ ...this.#aside(t('Close the lot'), 'x', close), style: 'primary' }]
      : [];
  }

  #units() {
    /** @type {import('./units.js').Setting} */
    const setting = {
      lot: this.view.lot,
      criteria: this.criteria,
      retest: (number, reason) => this.line.send('retest-saved', reason, number),
    };
    return this.#aside(t('Saved units'), 'l', () => pickUnit(setting));
  }

  #measurements() {
    const { lot } = this.view;
    const open = lot.steps.measure && lot.measurements.length;
    return open ? [this.#aside(t('Measurements'), 'v', () => typeMeasurement(lot))] : [];
  }

  /** @returns {Action} */
  #undo() {
    const { view, criteria, line } = this;
    const { undo } = view;
    const plain = this.#event(t('Undo'), 'u', 'undo');
    if (!undo) return { ...plain, idle: true, style: 'wide' };
    if (undo.what === 'decision')
      return { ...plain, detail: t("The camera's finding"), style: 'wide' };
    if (undo.what === 'step') {
      const places = { reading: t('Reading'), question: t('Question'), failed: t('Test failed') };
      const detail =
        undo.step === 'pattern' ? criteria.patterns[undo.index].title : Object(places)[undo.step];
      return { ...plain, label: t('Step back'), detail, style: 'wide' };
    }
    const entries = entriesOf(view, criteria).filter(({ what }) => what === undo.what);
    const detail = entries.at(-1)?.text ?? '';
    const run = async () => {
      if (await line.takeBack()) notify(t('Taken back: {entry}', { entry: detail }), 'plain');
    };
    return { ...plain, detail, run, style: 'wide' };
  }

  /** @returns {Action[]} */
  cycle() {
    const { cycles, step } = this.view;
    const toggle = this.#event(t('Auto patterns'), 'a', 'cycle', cycles ? 'off' : 'on');
    const detail = cycles ? t('On') : t('Off');
    return step === 'done' ? [] : this.#ifOpen('cycle', { ...toggle, detail, style: 'cycle' });
  }

  /** @returns {Action | undefined} */
  #goWithGolden() {
    const { golden, open } = this.view;
    if (open.includes('answer'))
      return { label: t('Reading'), key: 'Enter', run: () => this.inputs.type('answer') };
    const labels = { seat: t('Test the golden unit'), storing: t('Try again') };
    const label = Object(labels)[golden?.stage ?? ''] ?? t('Done');
    return this.#ifOpen('next', this.#event(label, 'Enter', 'next'))[0];
  }

  #checkFixture() {
    return this.#aside(t('Check the fixture'), undefined, () => checkFixture(this.line.path));
  }

  #goldenChoices() {
    const stage = this.view.golden?.stage;
    if (stage === 'failed') return [{ ...this.#checkFixture(), style: 'primary' }];
    const label = stage === 'reading' ? t('Skip') : t('It is not at hand');
    return this.#ifOpen('skip', this.#event(label, 's', 'skip'));
  }

  /** @returns {Action | undefined} what Enter and the bar's right corner do */
  go() {
    const { view, criteria, line } = this;
    const startsTest =
      view.step === 'seat' || (view.step === 'look' && view.fixture === 'simulated');
    const press = () => line.send('next');
    const run = () => (startsTest && this.camera ? this.camera.looking(press) : press());
    const next = (/** @type {string} */ label) => ({ label, key: 'Enter', run });
    if (this.interrupted) return undefined;
    if (view.cycling && !view.open.includes('next')) {
      const counts = { shown: view.patterns_shown, count: criteria.patterns.length };
      return { ...next(t('Watch: {shown} of {count}', counts)), idle: true };
    }
    switch (view.step) {
      case 'look':
      case 'pattern': {
        const resumes = view.step === 'pattern' && view.cycles && !view.cycling;
        return next(resumes || view.finding_details.length ? t('Go on') : t('Looks good'));
      }
      case 'reading':
        return { label: t('Reading'), key: 'Enter', run: () => this.inputs.type('answer') };
      case 'review':
        return next(t('Save the unit'));
      case 'remove':
      case 'seat':
        return next(t('Done'));
      case 'golden':
        return this.#goWithGolden();
      case 'done':
        if (view.lot.steps.inspect) return undefined;
        return { label: t('Next lot'), key: 'Enter', run: () => line.chooseLot(null) };
      default:
        return undefined;
    }
  }

  /** @returns {Action[]} what takes a decision, and so lies away from the bar */
  choices() {
    const { step, idle_elsewhere: number } = this.view;
    const finish = { label: t('Finish the sample'), key: 'g', run: () => this.line.carryOn() };
    const takeOver = this.#event(t('Take over unit {number}', { number }), 'o', 'take-over');
    const retest = this.#reasoned(t('Retest'), 'r', 'retest', RETEST_REASONS);
    if (this.interrupted) return [...this.#closeLot(), finish];
    switch (step) {
      case 'look':
        return [
          ...this.#ifOpen('power-on', this.#event(t('Look with power on'), 'o', 'power-on')),
          ...this.#ifOpen('readings', this.#event(t('Read the meters'), 'r', 'readings')),
        ];
      case 'failed':
        return [
          { ...this.#event(t('Confirm the failure'), 'c', 'next'), style: 'danger' },
          ...this.#ifOpen('retest', { ...retest, style: 'primary' }),
        ];
      case 'question':
        return [
          this.#event(t('Yes'), 'y', 'answer', 'yes'),
          this.#event(t('No'), 'n', 'answer', 'no'),
        ];
      case 'camera':
        return this.camera?.choices() ?? [];
      case 'golden':
        return this.#goldenChoices();
      case 'done':
        return [
          ...this.#closeLot(),
          ...this.#ifOpen('take-over', takeOver),
          ...this.#measurements(),
        ];
      default:
        return [];
    }
  }

  /** @returns {Action[]} the bar's left part */
  aids() {
    const { lot, step } = this.view;
    const more = { label: t('More'), key: 'm', run: () => this.#showMore() };
    const defect = {
      label: t('Defect'),
      key: 'd',
      run: () => this.inputs.defect(),
      style: 'danger',
    };
    const rest = { label: t('Skip the rest'), key: 'k', run: () => this.inputs.skipRest() };
    const openDocument = (/** @type {string} */ name) => () =>
      open(`${ROOT}/lots/${lot.id}/${name}.pdf?language=${document.documentElement.lang}`);
    const documents = [
      { label: t('Tag'), key: 't', run: openDocument('tag') },
      { label: t('Report'), key: 'r', run: openDocument('report') },
    ];
    if (step === 'golden') return [more, this.#units()];
    if (step === 'done' || this.interrupted)
      return [
        more,
        ...this.#ifOpen('finding', defect),
        ...(lot.steps.inspect ? [this.#units()] : documents),
      ];
    return [
      more,
      this.#undo(),
      ...this.#ifOpen('skip-rest', rest),
      ...(step === 'reading'
        ? [this.#event(t('Skip'), 's', 'skip')]
        : this.#ifOpen('finding', defect)),
    ];
  }

  /** @returns {Action[]} */
  #forUnit() {
    // It has no key, since it drops what was entered and cannot be undone.
    const restart = {
      label: this.view.retesting ? t('End the retest') : t('Begin this unit again'),
      run: () => this.inputs.restart(),
    };
    return [
      ...this.#ifOpen('serial', {
        label: t('Serial'),
        key: 'e',
        run: () => this.inputs.type('serial'),
      }),
      ...this.#ifOpen('hold', this.#reasoned(t('Hold'), 'h', 'hold', HOLD_REASONS)),
      ...this.#ifOpen(
        'photo',
        { label: t('Take a photo'), key: 'p', run: () => this.inputs.addPhoto(true) },
        { label: t('Upload a photo'), run: () => this.inputs.addPhoto(false) },
      ),
      ...this.#ifOpen('skip', this.#event(t('Skip'), 's', 'skip')),
      ...this.#ifOpen('restart', restart),
      ...this.#ifOpen('deal', this.#event(t('Deal a faulty unit'), 'f', 'deal', 'random')),
      this.#units(),
      ...this.#measurements(),
      ...this.#closeLot(),
    ];
  }

  /** @returns {Action[]} */
  more() {
    const { view, criteria, line } = this;
    const { lot } = view;
    const finding = this.#aside(t('Defect of the whole lot'), undefined, () =>
      addLotFinding(lot, criteria),
    );
    const attach = this.#aside(t('Attach a paper or photo'), undefined, async () =>
      (await import('./attach.js')).attachToLot(lot),
    );
    const sentences = () => criteria.precautions.map(({ text }) => h('p', '', text));
    const precautions = { label: t('Precautions'), run: () => modal(t('Precautions'), sentences) };
    return [
      ...(this.camera?.more() ?? []),
      ...(view.number ? this.#forUnit() : []),
      { label: t('Plan'), key: 'i', run: () => modal(t('Plan'), () => planWords(lot, criteria)) },
      ...(criteria.precautions.length ? [precautions] : []),
      ...(lot.steps['add-finding'] ? [finding] : []),
      ...(lot.steps.attach ? [attach] : []),
      ...(view.fixture === 'none' ? [] : [this.#checkFixture()]),
      ...(this.camera
        ? [{ label: t('Camera set-up'), run: () => aimCamera(line, lot.model) }]
        : []),
      { label: t('Another lot'), run: () => line.chooseLot(null) },
    ];
  }

  async #showMore() {
    this.inputs.stop();
    /** @type {Action | undefined} */
    const chosen = await modal(t('More'), (done) =>
      h(
        'div',
        'tiles',
        this.more().map((action) => actionButton({ ...action, run: () => done(action) })),
      ),
    );
    await chosen?.run();
  }

  /** @returns {Action[]} all that a key may stand for, but for Enter */
  keyed() {
    return [...this.choices(), ...this.aids(), ...this.cycle(), ...this.more()];
  }
}
