// The bench: shows each view that the station sends, and turns keys and scans into actions.
/** @import { Bench, Criteria, EmptyBench, Lot, Visit } from '../types' */
import { get, persist } from '../api.js';
import { dialogIsOpen, dialogs } from '../ui/dialog.js';
import { fill } from '../ui/dom.js';
import { listenToKeys } from '../ui/keys.js';
import { clearNotice, notify, report } from '../ui/notices.js';
import { unitVerdict } from '../ui/verdict.js';
import { t } from '../words.js';
import { Actions } from './actions.js';
import { commonestClauses } from './checklist.js';
import { learnLimitSamples } from './limit-samples.js';
import { aimCamera, checkFixture, chooser } from './choose.js';
import { Connection } from './connection.js';
import { offerLetters } from './letters.js';
import { openFromLabel, openFromModel } from './new-lot.js';
import { benchScreen } from './screen.js';
import { play } from './sound.js';

class BenchPage {
  /** @type {Bench | undefined} */
  #shown;
  /** @type {{ lot: string, criteria: Criteria } | undefined} */
  #known;
  /** @type {Actions | undefined} */
  #actions;
  /** @type {string[]} */
  #lastFaults = [];
  #tapped = 0;
  /** Until then a press is one too many at the step before. */
  #readyAt = 0;

  /** @param {Visit} visit */
  constructor(visit) {
    this.visit = visit;
    this.line = new Connection(visit, () => this.#show());
    listenToKeys(
      {
        key: (key) => this.#press(key),
        scan: (text, kind) => this.#scan(text, kind),
        lot: (id) => this.#scanTag(id),
      },
      visit.signal,
    );
    offerLetters(visit.signal);
    dialogs.addEventListener('change', () => this.#focus(), { signal: visit.signal });
    document.addEventListener('click', (event) => this.#swallowSecondTap(event), {
      capture: true,
      signal: visit.signal,
    });
  }

  /**
   * It would answer the next question too, or press what lay behind the dialog that the first closed.
   * @param {MouseEvent} event
   */
  #swallowSecondTap(event) {
    const soon = event.timeStamp - this.#tapped < (this.line.view?.settle_ms ?? 0);
    if (event.detail > 1 && soon && !dialogIsOpen()) event.stopPropagation();
    else this.#tapped = event.timeStamp;
  }

  /** @param {string} key */
  #press(key) {
    if (key !== 'Enter')
      return this.#actions
        ?.keyed()
        .find((action) => action.key === key)
        ?.run();
    const go = this.#actions?.go();
    return go && !go.idle && performance.now() >= this.#readyAt ? go.run() : undefined;
  }

  /** @param {Promise<{ id: string } | undefined>} opening */
  async #take(opening) {
    const lot = await opening;
    if (lot) await this.line.chooseLot(lot.id);
  }

  /** @param {string} id */
  async #scanTag(id) {
    if (id !== this.line.view?.lot?.id) await this.line.chooseLot(id);
    else notify(t('Lot {id} is on the bench already.', { id }), 'plain');
  }

  /**
   * @param {string} text
   * @param {import('../types').ScanKind} kind
   */
  async #scan(text, kind) {
    const view = this.line.view;
    if (!view?.lot || view.lot.closed) return this.#take(openFromLabel(text));
    if (kind === 'carton' || kind === 'part') {
      const isFree =
        view.step === 'done' || (view.step === 'look' && !view.open.includes('withdraw'));
      if (isFree) return this.#take(openFromLabel(text));
      return notify(t("That was a carton's label. Finish this unit first."), 'held');
    }
    const action = [view.step, view.golden?.stage].includes('reading') ? 'answer' : 'serial';
    if (view.step === 'pattern' || !view.open.includes(action) || this.line.isInterrupted())
      return notify(t('A scan was ignored. Scan the serial before the test.'), 'held');
    // With the database away nobody can tell a badge from a serial, so the operator must look.
    return kind === 'text'
      ? this.line.send(action, text)
      : this.#actions?.inputs.type(action, text);
  }

  /** Wherever a finger left the focus, the next Enter or pedal must mean "go on". */
  #focus() {
    const { main } = this.visit;
    const target = main.querySelector('.go') ?? main.querySelector('.panel');
    if (target instanceof HTMLElement && !dialogIsOpen()) target.focus({ preventScroll: true });
  }

  /** @param {EmptyBench} view */
  async #showChooser(view) {
    const { main, signal } = this.visit;
    const { line } = this;
    const list = await persist(() => get('/lots?state=open', { signal }));
    if (line.view !== view) return;
    const check = () => checkFixture(line.path).finally(() => line.refresh());
    this.#shown = undefined;
    this.#actions = undefined;
    main.dataset.step = 'choose';
    fill(
      main,
      chooser(list, view.fault ?? view.clock, {
        resume: (id) => line.chooseLot(id),
        open: () => this.#take(openFromModel()),
        aim: view.has_camera ? () => aimCamera(line) : undefined,
        check: view.fixture === 'none' ? undefined : check,
      }),
    );
  }

  /** @param {Bench} view */
  #announce(view) {
    const before = this.#shown;
    if (before?.lot.id !== view.lot.id) return;
    if (view.last && view.finished !== before.finished) {
      this.#lastFaults = before.faults;
      play(unitVerdict(view.last)[0]);
    } else if (view.golden?.stage === 'failed') {
      if (before.golden?.stage !== 'failed') play('bad');
    } else if (view.step === 'failed') {
      if (before.step !== 'failed' || before.retests_left !== view.retests_left) play('bad');
    } else if (view.step !== before.step && view.camera?.seen) {
      // The operator has looked away, and expects the sound of a verdict.
      if (['look', 'seat'].includes(before.step) && view.step !== 'seat') play('held');
    }
  }

  /** @param {Lot} lot */
  async #learn(lot) {
    const { signal } = this.visit;
    const [criteria, commonest] = await Promise.all([
      persist(() => get(`/lots/${lot.id}/criteria`, { signal })),
      commonestClauses(lot),
      learnLimitSamples(lot.id),
    ]);
    this.#known = { lot: lot.id, criteria: { ...criteria, commonest } };
    return this.#known;
  }

  /** The buttons that a press too many could reach show that they would ignore it. */
  #holdButtons(/** @type {Bench} */ view) {
    const left = this.#readyAt - performance.now();
    const reached = view.step === 'question' ? '.choices button' : '.go:not(.idle)';
    for (const element of left > 0 ? this.visit.main.querySelectorAll(reached) : []) {
      element.ariaDisabled = 'true';
      element.animate({ opacity: [0.3, 0.6] }, left);
      setTimeout(() => (element.ariaDisabled = null), left);
    }
  }

  /** @returns {Promise<void>} */
  async #show() {
    const { main } = this.visit;
    const { view } = this.line;
    if (!view) return;
    if (!view.lot) return this.#showChooser(view);
    const { criteria } =
      this.#known?.lot === view.lot.id ? this.#known : await this.#learn(view.lot);
    const camera = view.camera
      ? new (await import('./camera/camera.js')).Camera(this.line, view, view.camera)
      : undefined;
    if (this.line.view !== view) return;
    const before = this.#shown;
    const actions = new Actions(this.line, view, criteria, camera);
    const place = (/** @type {Bench} */ at) =>
      [
        at.lot.id,
        at.lot.closed,
        at.number,
        at.finished,
        at.step,
        at.golden?.stage,
        at.cycles ? null : at.pattern,
      ].join();
    const stays =
      before && place(before) === place(view) && this.#actions?.interrupted === actions.interrupted;
    const scrolled = stays ? (main.querySelector('.panel')?.scrollTop ?? 0) : 0;
    if (!stays) this.#readyAt = performance.now() + view.pause_ms;
    this.#announce(view);
    if (before?.turn !== view.turn && !(before?.cycling && view.cycling)) clearNotice();
    this.#shown = view;
    this.#actions = actions;
    Object.assign(main.dataset, { step: view.step, turn: view.turn });
    fill(main, benchScreen({ view, criteria, actions, lastFaults: this.#lastFaults }));
    // A new entry shows at the panel's top.
    if (scrolled && before?.turn === view.turn) main.querySelector('.panel')?.scrollTo(0, scrolled);
    this.#holdButtons(view);
    if (!view.cycling || !document.activeElement?.closest('#top')) this.#focus();
  }
}

/** @param {Visit} visit */
export async function showBench(visit) {
  const { line } = new BenchPage(visit);
  const wanted = visit.query.get('lot');
  await line.refresh();
  line.follow();
  if (!wanted) return;
  history.replaceState(null, '', `#/${visit.words.join('/')}`);
  const retest = Number(visit.query.get('retest'));
  line
    .chooseLot(wanted)
    .then(() =>
      retest ? line.send('retest-saved', visit.query.get('reason') ?? '', retest) : undefined,
    )
    .catch(report);
}
