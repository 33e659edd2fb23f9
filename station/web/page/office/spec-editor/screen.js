// The editor: its steps, the form of one, and the datasheet beside it.
/** @import { Choices, Context, Path, Problem, Step } from '../../types/spec-editor' */
import { get, query } from '../../api.js';
import { badge, button, fill, h, note } from '../../ui/dom.js';
import { pressEnded } from '../../ui/hands.js';
import { t, term } from '../../words.js';
import { revisionsAddress } from '../revisions.js';
import { drawBlocks } from './blocks.js';
import { Draft } from './draft.js';
import { fetchStored, Keeper } from './keeping.js';
import { stepHas, STEPS } from './layout.js';
import { Marks, slot } from './marks.js';
import { drawNotices, drawSheet } from './surroundings.js';
import { drawTrials } from './trials.js';
import { drawYaml } from './yaml.js';

/** @type {Step} */
const YAML = { id: 'yaml', title: 'YAML', blocks: [] };
/** @type {Step} */
const TRIALS = { id: 'try', title: term('Try it'), blocks: [] };

class Editor {
  marks = new Marks();
  form = h('div', 'form');
  menu = h('nav', { 'aria-label': t('Sections') });
  state = h('div', { class: 'row', role: 'status' });
  banner = h('div', 'stack');
  sheet = h('aside', { 'aria-label': t('Datasheet') });
  /** What the step was drawn from besides the values that are typed in it. */
  drawnFrom = '';

  /**
   * @param {Keeper} keeper
   * @param {Choices} choices
   * @param {string | null} section
   */
  constructor(keeper, choices, section) {
    const { draft } = keeper;
    this.keeper = keeper;
    this.draft = draft;
    /** @type {Context} */
    this.context = { draft, choices, marks: this.marks, redraw: (focus) => this.draw(focus) };
    const isUsed = (/** @type {Step} */ step) =>
      !draft.shared || step.shared || [...draft.own.keys()].some((key) => stepHas(step, key));
    this.steps = [...STEPS.filter(isUsed), YAML, TRIALS];
    this.step = this.steps.find(({ id }) => id === section) ?? this.steps[0];
    this.undo = button(t('Undo'), () => this.after(async () => draft.undo()));
    this.counts = new Map(this.steps.map((step) => [step, h('span', 'count')]));
    draft.addEventListener('typed', () => this.refresh());
    draft.addEventListener('read', () => this.onRead());
  }

  /** @param {Problem} problem */
  stepOf({ path }) {
    return (this.draft.hasValues && this.steps.find((step) => stepHas(step, path[0]))) || YAML;
  }

  get mistakes() {
    return this.draft.reading?.problems.filter(({ warning }) => !warning) ?? [];
  }

  /** @returns {import('./surroundings.js').Editing} */
  get editing() {
    return { keeper: this.keeper, after: (work) => this.after(work) };
  }

  get basis() {
    return JSON.stringify([this.draft.reading?.inherited, this.draft.hasValues]);
  }

  async onRead() {
    // A problem that comes or goes moves what is below it.
    await pressEnded();
    if (this.step.blocks.length && this.basis !== this.drawnFrom) this.draw();
    this.showProblems();
    this.refresh();
  }

  /** Does something that may replace the whole draft, and shows what came of it. */
  async after(/** @type {() => Promise<unknown>} */ work) {
    const taken = this.draft.taken;
    await work();
    await this.draft.settled();
    if (taken !== this.draft.taken) this.draw();
    this.refresh();
  }

  /**
   * @param {Step} step
   * @param {Path} [focus]
   */
  async go(step, focus) {
    this.step = step;
    history.replaceState(null, '', location.hash.split('?')[0] + query({ section: step.id }));
    // The YAML and the trials need the text of the last change, and a form its values.
    if (!step.blocks.length || !this.draft.hasValues) await this.draft.settled();
    if (this.step !== step) return;
    this.draw(focus);
    if (!focus) this.form.scrollTop = 0;
  }

  showMistake() {
    const [first] = this.mistakes;
    if (first) this.go(this.stepOf(first), first.path);
  }

  content() {
    const { context, draft, step } = this;
    if (step === YAML) return drawYaml(context);
    if (!draft.hasValues) return note(t('The YAML cannot be read. Mend it there first.'), 'bad');
    if (step === TRIALS && !draft.reading?.usable)
      return note(t('The draft can be tried once it has no mistakes.'));
    if (step === TRIALS) return drawTrials(context, this.keeper.base.name);
    const said = slot();
    this.marks.add([], { slot: said });
    const next = this.steps.slice(this.steps.indexOf(step) + 1).find((each) => each !== YAML);
    const onward = () => next && this.go(next, []);
    const label = t('Next: {step}', { step: t(next?.title ?? '') });
    return [said, ...drawBlocks(context, step.blocks), h('div', '', button(label, onward))];
  }

  /** The box that has the focus keeps it, and its caret, unless `focus` names another. */
  draw(/** @type {Path} */ focus = ['']) {
    const { form } = this;
    const before = /** @type {HTMLInputElement | null} */ (form.querySelector(':focus'));
    const { scrollTop } = form;
    this.drawnFrom = this.basis;
    this.marks.clear();
    form.toggleAttribute('data-redrawing', true);
    fill(form, this.content()).scrollTop = scrollTop;
    form.toggleAttribute('data-redrawing', false);
    const wanted = this.marks.boxAt(focus);
    const again = form.querySelector(`[data-path="${CSS.escape(before?.dataset.path ?? '')}"]`);
    if (wanted) wanted.focus();
    else if (again instanceof HTMLElement) again.focus({ preventScroll: true });
    if (!wanted && again instanceof HTMLInputElement && before)
      again.setSelectionRange(before.selectionStart, before.selectionEnd);
    for (const link of this.menu.querySelectorAll('a'))
      link.ariaCurrent = link.dataset.step === this.step.id ? 'step' : null;
    this.showProblems();
    this.refresh();
  }

  showProblems() {
    const all = this.draft.reading?.problems ?? [];
    for (const [step, count] of this.counts) {
      const here = all.filter((problem) => this.stepOf(problem) === step);
      const mistakes = here.filter(({ warning }) => !warning).length;
      count.className = `count ${mistakes ? 'bad' : 'held'}`;
      count.textContent = here.length ? String(mistakes || '!') : '';
      if (step === this.step) this.marks.show(this.context, here);
    }
  }

  refresh() {
    const { draft, keeper } = this;
    const count = this.mistakes.length;
    this.marks.refresh();
    this.undo.disabled = !draft.earlier.length;
    this.form.dataset.state = draft.ahead ? 'typed' : 'read';
    const key = JSON.stringify([count, keeper.isSaved, keeper.unkept, keeper.restored]);
    const whole = key + draft.refusal + draft.template.size;
    if (this.state.dataset.shown === whole) return;
    this.state.dataset.shown = whole;
    const mistakes = badge('bad', t('{count} {count|mistake|mistakes}', { count }));
    fill(
      this.state,
      count ? button(mistakes, () => this.showMistake(), 'link') : badge('good', t('No mistakes')),
      h('small', '', keeper.isSaved ? t('Nothing to save') : t('Not saved yet')),
    );
    fill(this.banner, drawNotices({ ...this.editing, redraw: () => this.draw() }));
  }

  save() {
    return this.after(() => this.keeper.save());
  }

  async approve() {
    await this.draft.settled();
    if (this.mistakes.length) return this.showMistake();
    const { keeper } = this;
    await this.after(async () => {
      if (!(await keeper.save())) return;
      location.assign(revisionsAddress(keeper.base.name));
    });
  }

  /** @param {AbortSignal} signal */
  build(signal) {
    const links = this.steps.map((step) => {
      const onclick = (/** @type {Event} */ event) => (event.preventDefault(), this.go(step));
      const href = location.hash.split('?')[0] + query({ section: step.id });
      return h('a', { href, onclick, 'data-step': step.id }, t(step.title), this.counts.get(step));
    });
    fill(this.menu, links);
    const onKey = (/** @type {KeyboardEvent} */ event) => {
      if (!(event.ctrlKey || event.metaKey) || event.key !== 's') return;
      event.preventDefault();
      this.save();
    };
    addEventListener('keydown', onKey, { signal });
    const onLeaving = (/** @type {Event} */ event) => this.keeper.unkept && event.preventDefault();
    addEventListener('beforeunload', onLeaving, { signal });
    this.draw();
    drawSheet(this.sheet, this.editing);
    const title = h(
      'h1',
      '',
      h('a', { href: '#/specs' }, t('Specs')),
      ' › ',
      this.keeper.base.name,
    );
    const steps = [
      this.undo,
      button(t('Save the draft'), () => this.save()),
      button(t('Review and approve'), () => this.approve(), 'primary'),
    ];
    const whole = h(
      'div',
      'spec-editor',
      h('div', 'heading', h('div', 'row', title, this.state), h('div', 'row', steps)),
      this.menu,
      h('div', 'work', this.banner, this.form),
      this.sheet,
    );
    // It stays in view until the next screen has come, but what is typed then would not be kept.
    signal.addEventListener('abort', () => (whole.inert = true));
    return whole;
  }
}

/** @type {import('../office.js').DrawScreen} */
export async function editorScreen({ words, query: given, signal, session }) {
  const name = decodeURIComponent(words[1]);
  const [stored, { shared }, offered] = await Promise.all([
    fetchStored(name),
    get(`/specs/revisions${query({ name })}`),
    get('/spec-editor/choices'),
  ]);
  const choices = { ...offered, languages: session.languages };
  const draft = new Draft(shared ? stored.name : null);
  const keeper = new Keeper(draft, stored, signal);
  await draft.settled();
  return signal.aborted ? [] : [new Editor(keeper, choices, given.get('section')).build(signal)];
}
