// The buttons for what the station says is open: the one that goes on, the aids beside it, a step's
// own choices, and the rest under "More".
/** @import { Bench, Clause, Criteria, Finding, Position } from '../types' */
/** @import { Action } from './screen.js' */
import { newKey, persist, post, ROOT } from '../api.js';
import { confirm, modal } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { ask, askReason } from '../ui/form.js';
import { notify, report } from '../ui/notices.js';
import { t } from '../words.js';
import { aimCamera, checkFixture } from './choose.js';
import { describeFinding, enterDefect, enterKind } from './defect.js';
import { addLotFinding, typeMeasurement } from './lot-steps.js';
import { clausesOfStep, entriesOf, planWords } from './panel.js';
import { actionButton } from './screen.js';
import { HOLD_REASONS, pickUnit, RETEST_REASONS } from './units.js';

/** An entry that takes longer to show is named meanwhile, or it would be entered again. */
const SLOW_MS = 1000;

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
    this.interrupted = line.isInterrupted();
  }

  /**
   * @param {string} action
   * @param {Action[]} actions
   */
  #ifOpen(action, ...actions) {
    return this.view.open.includes(action) && !this.interrupted ? actions : [];
  }

  /** It names its unit, as the bench may have gone on while the defect was being entered. */
  async #sendFinding(/** @type {Finding} */ finding) {
    const { lot, number, lost } = this.view;
    const entry = describeFinding(finding, this.criteria);
    const tell = () => notify(t('Waiting to be stored: {entry}', { entry }), 'plain');
    const timer = setTimeout(tell, SLOW_MS);
    try {
      await this.line.send('finding', finding, number || lost, (now) => now.lot.id === lot.id);
    } finally {
      clearTimeout(timer);
    }
  }

  /**
   * What a dialog asked for is meant for the unit, or the very step, at which it was opened.
   * @param {string} action
   * @param {string} [text]
   * @param {number} [number]
   */
  #sendEntered(action, text, number) {
    const then = this.view;
    const listed = (/** @type {Bench} */ view) => JSON.stringify(entriesOf(view, this.criteria));
    const applies = (/** @type {Bench} */ now) =>
      now.lot.id === then.lot.id &&
      now.number === then.number &&
      (action !== 'answer' || now.prompt === then.prompt) &&
      (!['withdraw', 'restart'].includes(action) || listed(now) === listed(then));
    return this.line.send(action, text, number, applies);
  }

  stop() {
    return this.view.cycling ? this.line.send('stop').catch(report) : undefined;
  }

  /** @param {Position} [position] */
  #entry(position) {
    const { view, criteria } = this;
    const send = (/** @type {Finding} */ finding) => this.#sendFinding(finding);
    return { criteria, kinds: view.kinds, classes: Object.keys(view.lot.classes), send, position };
  }

  /** @param {Position} [position] */
  defect(position) {
    this.stop();
    return enterDefect(this.#entry(position), clausesOfStep(this.view, this.criteria));
  }

  /** @param {Clause} clause */
  enterClause(clause) {
    return this.#sendFinding({ kind: 'clause', clause: clause.id });
  }

  /** @param {Clause} clause */
  pickClause(clause) {
    const kinds = this.view.kinds.filter((kind) => kind.clause === clause.id);
    if (clause.use !== 'measured') return this.enterClause(clause);
    return kinds.length === 1 ? enterKind(this.#entry(), kinds[0]) : this.defect();
  }

  /** @param {import('./panel.js').Entered} entry */
  async withdraw({ what, number, text }) {
    if (await confirm(t('Remove this entry?'), text, t('Remove')))
      await this.#sendEntered('withdraw', what, number);
  }

  async #restart() {
    const { view, criteria } = this;
    const entries = entriesOf(view, criteria).map(({ text }) => text);
    const loses = !view.retesting && entries.length > 0;
    const title = t('Remove all that is entered on this unit?');
    if (!loses || (await confirm(title, entries.join(' · '), t('Remove'))))
      await this.#sendEntered('restart');
  }

  /** @param {boolean} camera */
  addPhoto(camera) {
    this.stop();
    const input = h('input', {
      type: 'file',
      accept: 'image/jpeg,image/png',
      capture: camera && 'environment',
    });
    const upload = async (/** @type {File} */ file) => {
      const { id } = await persist(() => post('/photos', file));
      await this.#sendEntered('photo', id);
    };
    input.addEventListener(
      'change',
      () => input.files?.[0] && upload(input.files[0]).catch(report),
    );
    input.click();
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
   * @param {'serial' | 'answer'} action
   * @param {string} [value] to begin with
   */
  type(action, value) {
    const reading = action === 'answer';
    return ask(reading ? this.view.prompt : t('Serial'), {
      fields: [{ name: 'text', label: reading ? t('Reading') : t('Serial'), value }],
      digits: true,
      send: ({ text }) => this.#sendEntered(action, text),
    });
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
      run: () => askReason(label, usual, (why) => this.#sendEntered(action, why)),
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

  async #skipRest() {
    const { unseen_class: worse } = this.view;
    await this.stop();
    const warning = t(
      "The other patterns could show a {class} defect, which would count for more. Skipped patterns are named as not tested in the lot's verdict.",
      { class: t(worse ?? '') },
    );
    if (!worse || (await confirm(t('Skip the rest'), warning, t('Skip them'))))
      await this.#sendEntered('skip-rest');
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
      return { label: t('Reading'), key: 'Enter', run: () => this.type('answer') };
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
        return { label: t('Reading'), key: 'Enter', run: () => this.type('answer') };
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
      case 'pattern':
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
    const defect = { label: t('Defect'), key: 'd', run: () => this.defect(), style: 'danger' };
    const rest = { label: t('Skip the rest'), key: 'k', run: () => this.#skipRest() };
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
      run: () => this.#restart(),
    };
    return [
      ...this.#ifOpen('serial', { label: t('Serial'), key: 'e', run: () => this.type('serial') }),
      ...this.#ifOpen('hold', this.#reasoned(t('Hold'), 'h', 'hold', HOLD_REASONS)),
      ...this.#ifOpen(
        'photo',
        { label: t('Take a photo'), key: 'p', run: () => this.addPhoto(true) },
        { label: t('Upload a photo'), run: () => this.addPhoto(false) },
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
    this.stop();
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
