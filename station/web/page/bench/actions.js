// What an operator can do at each step: the buttons of the bar, and the rest under "More".
/** @import { Bench, Clause, Criteria, Finding, Position } from '../types' */
/** @import { Action } from './screen.js' */
import { newKey, persist, post, Refusal, ROOT } from '../api.js';
import { modal } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { ask, askReason } from '../ui/form.js';
import { report } from '../ui/notices.js';
import { t } from '../words.js';
import { checkFixture } from './choose.js';
import { enterDefect, enterKind } from './defect.js';
import { addLotFinding, typeMeasurement } from './lot-steps.js';
import { actionButton, clausesOfStep, planWords } from './screen.js';
import { HOLD_REASONS, pickUnit, RETEST_REASONS } from './units.js';

export class Actions {
  /**
   * @param {import('./connection.js').Connection} line
   * @param {Bench} view
   * @param {Criteria} criteria
   * @param {import('../types').Session['fixture']} fixture
   */
  constructor(line, view, criteria, fixture) {
    this.line = line;
    this.view = view;
    this.criteria = criteria;
    this.fixture = fixture;
  }

  /** It names its unit, as the bench may have gone on while the defect was being entered. */
  #sendFinding(/** @type {Finding} */ finding) {
    if (this.line.view?.lot?.id === this.view.lot.id)
      return this.line.send('finding', finding, this.view.number || this.view.lost);
    return Promise.reject(new Refusal(409, t('The bench has moved on, so this was not entered.')));
  }

  /** @param {Position} [position] */
  #entry(position) {
    const { view, criteria } = this;
    const send = (/** @type {Finding} */ finding) => this.#sendFinding(finding);
    return { criteria, kinds: view.kinds, classes: Object.keys(view.lot.classes), send, position };
  }

  /** @param {Position} [position] */
  defect(position) {
    return enterDefect(this.#entry(position), clausesOfStep(this.view, this.criteria));
  }

  /** @param {Clause} clause */
  pickClause(clause) {
    const kinds = this.view.kinds.filter((kind) => kind.clause === clause.id);
    if (clause.use !== 'measured')
      return this.line.send('finding', { kind: 'clause', clause: clause.id });
    return kinds.length === 1 ? enterKind(this.#entry(), kinds[0]) : this.defect();
  }

  /** @param {boolean} camera */
  addPhoto(camera) {
    const input = h('input', {
      type: 'file',
      accept: 'image/jpeg,image/png',
      capture: camera && 'environment',
    });
    const upload = async (/** @type {File} */ file) => {
      const { id } = await persist(() => post('/photos', file));
      await this.line.send('photo', id);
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
   * An event whose text is typed.
   * @param {string} label
   * @param {string} key
   * @param {string} action
   * @returns {Action}
   */
  #typed(label, key, action) {
    const send = (/** @type {Record<string, string>} */ { text }) => this.line.send(action, text);
    const title = action === 'answer' ? this.view.prompt : label;
    return {
      label,
      key,
      run: () => ask(title, { fields: [{ name: 'text', label }], digits: true, send }),
    };
  }

  /**
   * @param {string} label
   * @param {string} key
   * @param {string} action
   * @param {string[]} usual
   * @returns {Action}
   */
  #reasoned(label, key, action, usual) {
    return { label, key, run: () => askReason(label, usual, (why) => this.line.send(action, why)) };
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

  #closeLot(/** @type {string} */ key) {
    const close = () => post(`/lots/${this.view.lot.id}/close`, {}, { key: newKey() });
    return this.#aside(t('Close the lot'), key, close);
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

  /** @returns {Action[]} */
  #whenDone() {
    const { lot } = this.view;
    const openDocument = (/** @type {string} */ name) => () =>
      open(`${ROOT}/lots/${lot.id}/${name}.pdf?language=${document.documentElement.lang}`);
    const { idle_elsewhere: idle, lost } = this.view;
    const late = { label: t('Defect'), key: 'd', run: () => this.defect(), style: 'danger' };
    const takeOver = this.#event(t('Take over unit {number}', { number: idle }), 'o', 'take-over');
    // The key and the corner that pass a good unit, which the operator is still tapping, must be
    // harmless here.
    if (lot.steps.inspect)
      return [
        ...(lot.steps.close ? [{ ...this.#closeLot('x'), style: 'primary' }] : []),
        ...(idle ? [takeOver] : []),
        ...(lost ? [late] : []),
        ...this.#measurements(),
        this.#units(),
      ];
    return [
      ...(lost ? [late] : []),
      { label: t('Tag'), key: 't', run: openDocument('tag') },
      { label: t('Report'), key: 'r', run: openDocument('report') },
      { label: t('Next lot'), key: 'Enter', run: () => this.line.chooseLot(null) },
    ];
  }

  /** @returns {Action[]} */
  #forStep() {
    const defect = { label: t('Defect'), key: 'd', run: () => this.defect(), style: 'danger' };
    const undo = this.#event(t('Undo'), 'u', 'undo');
    const skip = this.#event(t('Skip'), 's', 'skip');
    const next = (/** @type {string} */ label) => this.#event(label, 'Enter', 'next');
    const retest = this.#reasoned(t('Retest'), 'r', 'retest', RETEST_REASONS);
    switch (this.view.step) {
      case 'look':
      case 'pattern':
        return [
          undo,
          defect,
          next(this.view.finding_details.length ? t('Go on') : t('Looks good')),
        ];
      case 'reading':
        return [undo, skip, this.#typed(t('Reading'), 'Enter', 'answer')];
      case 'failed':
        return [
          { ...this.#event(t('Confirm the failure'), 'c', 'next'), style: 'danger' },
          ...(this.view.retests_left > 0 ? [{ ...retest, style: 'primary' }] : []),
        ];
      case 'question':
        return [
          undo,
          this.#event(t('Yes'), 'y', 'answer', 'yes'),
          this.#event(t('No'), 'n', 'answer', 'no'),
        ];
      case 'review':
        return [undo, defect, next(t('Save the unit'))];
      case 'done':
        return this.#whenDone();
      default:
        return [undo, defect, next(t('Done'))];
    }
  }

  /** @returns {Action[]} */
  #forUnit() {
    const { step, run, retesting } = this.view;
    const maySetFaults = this.fixture === 'simulated' && (!run || step === 'seat');
    const entries = [
      this.#typed(t('Serial'), 'e', 'serial'),
      this.#reasoned(t('Hold'), 'h', 'hold', HOLD_REASONS),
      { label: t('Take a photo'), key: 'p', run: () => this.addPhoto(true) },
      { label: t('Upload a photo'), run: () => this.addPhoto(false) },
    ];
    return [
      ...(retesting ? [] : entries),
      ...(step === 'pattern' || step === 'question' ? [this.#event(t('Skip'), 's', 'skip')] : []),
      // It has no key, since it drops what was entered and cannot be undone.
      {
        label: retesting ? t('End the retest') : t('Begin this unit again'),
        run: () => this.line.send('restart'),
      },
      ...(maySetFaults ? [this.#event(t('Deal a faulty unit'), 'f', 'deal', 'random')] : []),
      this.#units(),
      ...this.#measurements(),
      ...(this.view.lot.steps.close ? [this.#closeLot('x')] : []),
    ];
  }

  /** @returns {Action[]} */
  more() {
    const { view, criteria, line } = this;
    const { lot } = view;
    const check = this.#aside(t('Check the fixture'), undefined, () => checkFixture(line.path));
    const finding = this.#aside(t('Defect of the whole lot'), undefined, () =>
      addLotFinding(lot, criteria),
    );
    return [
      ...(view.step === 'done' ? [] : this.#forUnit()),
      { label: t('Plan'), key: 'i', run: () => modal(t('Plan'), () => planWords(lot, criteria)) },
      ...(lot.steps['add-finding'] ? [finding] : []),
      ...(this.fixture === 'none' ? [] : [check]),
      { label: t('Another lot'), run: () => line.chooseLot(null) },
    ];
  }

  async #showMore() {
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

  /** @returns {Action[]} */
  bar() {
    return [{ label: t('More'), key: 'm', run: () => this.#showMore() }, ...this.#forStep()];
  }
}
