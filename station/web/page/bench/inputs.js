// The operator's inputs that take a dialog or a choice, and sending each to the unit that it is for.
/** @import { Bench, Clause, Criteria, Finding, Position } from '../types' */
import { persist, post } from '../api.js';
import { confirm } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { notify, report } from '../ui/notices.js';
import { t } from '../words.js';
import { describeFinding, enterDefect, enterKind } from './defect.js';
import { clausesOfStep, entriesOf } from './panel.js';

/** An entry that takes longer to show is named meanwhile, or it would be entered again. */
const SLOW_MS = 1000;

export class Inputs {
  /**
   * @param {import('./connection.js').Connection} line
   * @param {Bench} view
   * @param {Criteria} criteria
   */
  constructor(line, view, criteria) {
    this.line = line;
    this.view = view;
    this.criteria = criteria;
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
  sendEntered(action, text, number) {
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
      await this.sendEntered('withdraw', what, number);
  }

  async restart() {
    const { view, criteria } = this;
    const entries = entriesOf(view, criteria).map(({ text }) => text);
    const loses = !view.retesting && entries.length > 0;
    const title = t('Remove all that is entered on this unit?');
    if (!loses || (await confirm(title, entries.join(' · '), t('Remove'))))
      await this.sendEntered('restart');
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
      await this.sendEntered('photo', id);
    };
    input.addEventListener(
      'change',
      () => input.files?.[0] && upload(input.files[0]).catch(report),
    );
    input.click();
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
      send: ({ text }) => this.sendEntered(action, text),
    });
  }

  async skipRest() {
    const { unseen_class: worse } = this.view;
    await this.stop();
    const warning = t(
      "The other patterns could show a {class} defect, which would count for more. Skipped patterns are named as not tested in the lot's verdict.",
      { class: t(worse ?? '') },
    );
    if (!worse || (await confirm(t('Skip the rest'), warning, t('Skip them'))))
      await this.sendEntered('skip-rest');
  }
}
