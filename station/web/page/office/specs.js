// The models, and each one's spec in sections.
/** @import { Model, Spec, SpecEntry, SpecRevisions } from '../types' */
import { get, query, Refusal, ROOT } from '../api.js';
import { documentLink, h, note } from '../ui/dom.js';
import { capital, t, term } from '../words.js';
import { limitSamplesSection } from './limit-samples.js';
import { card, facts, heading, linkTo, sections } from './parts.js';
import { revisionsSection, sourceOf, uploadButton } from './revisions.js';
import { clausesCard, samplingCards } from './spec-criteria.js';
import { limitCard, pinList, timeText, timingCard } from './spec-limits.js';
import { table, wholeTable } from './tables.js';

/**
 * Keys that several families have. Any other is shown as the spec's file has it.
 * @type {Record<string, string | undefined>}
 */
const KEY_TITLES = {
  'row-addresses': term('Row addresses'),
  selects: term('Chip selects'),
  address: term('I2C address'),
  'start-up': term('Start-up sequence'),
  contrast: term('Contrast setting'),
  mounting: term('Mounting of the glass'),
};

/**
 * @param {import('./parts.js').Screen} screen
 * @param {string} label
 * @param {string} [name] of the spec; none begins a new one
 */
function editorLink({ session }, label, name = '') {
  const href = `#/spec-editor/${encodeURIComponent(name)}`;
  return session.account?.role !== 'operator' && h('a', { class: 'button primary', href }, label);
}

/** @type {import('./office.js').DrawScreen} */
export async function specsScreen(screen) {
  /** @type {[{ models: Model[] }, { specs: SpecEntry[] }]} */
  const [{ models }, { specs }] = await Promise.all([get('/models'), get('/specs')]);
  const link = (/** @type {string} */ name) => linkTo(`#/specs/${encodeURIComponent(name)}`, name);
  const notices = (/** @type {SpecEntry} */ entry) =>
    entry.notices.map((text) => h('p', 'notice', capital(text)));
  const modelRow = (/** @type {SpecEntry} */ entry) => {
    const model = models.find(({ id }) => id.toLowerCase() === entry.name.toLowerCase());
    const about = model?.problem ? note(model.problem, 'bad') : model?.description;
    return [link(entry.name), model?.vendor, sourceOf(entry), [about, notices(entry)]];
  };
  const sharedRow = (/** @type {SpecEntry} */ entry) => [
    link(entry.name),
    sourceOf(entry),
    notices(entry),
  ];
  const titles = [t('Model'), t('Vendor'), t('In force'), t('Description')];
  return [
    heading(t('Specs'), uploadButton(screen), editorLink(screen, t('New spec'))),
    card(t('Models'), table(titles, specs.filter(({ shared }) => !shared).map(modelRow))),
    card(
      t('Shared criteria'),
      table(
        [t('Name'), t('In force'), t('Remark')],
        specs.filter(({ shared }) => shared).map(sharedRow),
      ),
    ),
  ];
}

/** @param {Spec} spec */
function overview(spec) {
  const { controller, font_rom: font, pins, family, interface: bus, negative, keys } = spec.module;
  const hasPins = pins.length > 0;
  return card(
    t(spec.description),
    facts([
      [t('Vendor'), spec.vendor],
      [t('Spec version'), spec.version],
      [t('Other part numbers'), spec.part_numbers.join(', ')],
      [t('Controller'), t(controller)],
      [t('Controller family'), hasPins ? `${family}, ${bus}` : family],
      [t('Image'), negative ? t('Light dots on a dark ground') : null],
      [t('Font'), font && t(font)],
      ...spec.facts.map(({ title, text }) => /** @type {[string, string]} */ ([t(title), t(text)])),
    ]),
    pinList(pins),
    keys.length > 0 && [
      h('h3', '', t('Controller settings')),
      facts(keys.map(({ key, text }) => [t(KEY_TITLES[key] ?? key), text])),
    ],
  );
}

/**
 * @param {string} title
 * @param {string[]} sentences
 */
function sentenceCard(title, sentences) {
  const lines = sentences.map((sentence) => h('p', '', sentence));
  return lines.length > 0 && card(title, lines);
}

/** @param {Spec} spec */
function inspection(spec) {
  const conditions = spec.inspection_conditions.map((text) => t(text));
  const patterns = spec.patterns.map(({ title, look_for: lookFor, clauses }) => [
    t(title),
    t(lookFor),
    clauses.join(', '),
  ]);
  return [
    h('div', 'pair', samplingCards(spec), sentenceCard(t('Inspection conditions'), conditions)),
    card(t('Patterns'), wholeTable([t('Pattern'), t('Look for'), t('Clauses')], patterns)),
  ];
}

/** @param {Spec} spec */
function reliability({ reliability: tests }) {
  const rows = tests.map((test) => [
    t(test.title),
    t(test.condition),
    timeText(test.duration_ms * 1e6),
    timeText(test.recovery_ms * 1e6),
  ]);
  const titles = [t('Test'), t('Condition'), `>${t('Duration')}`, `>${t('Recovery')}`];
  return card(t('Reliability tests'), wholeTable(titles, rows));
}

/** @param {Spec} spec */
function claimPeriods({ claim_days: days, functional_claim_days: functional }) {
  const sentences = [
    days && t('claims within {count} {count|day|days}', { count: days }),
    functional &&
      t('claims for electrical failures within {count} {count|day|days}', { count: functional }),
  ];
  return sentenceCard(
    t('Claim'),
    sentences.flatMap((text) => (text ? capital(text) : [])),
  );
}

/** @param {Spec} spec */
function storage({ storage_conditions: conditions, max_age_months: months }) {
  const sentences = conditions.map((text) => t(text));
  if (months)
    sentences.push(t('A date code may be up to {months} {months|month|months} old.', { months }));
  return sentenceCard(t('Storage'), sentences);
}

/** @param {Spec} spec */
function assumptions({ assumptions: all }) {
  const rows = all.map(({ about, value, reason }) => [t(about), capital(t(value)), t(reason)]);
  return card(
    t('What the datasheet left open'),
    table([t('About'), t('Taken as'), t('Because')], rows),
  );
}

/** @type {import('./office.js').DrawScreen} */
export async function specScreen(screen) {
  /** @type {SpecRevisions} */
  const entry = await get(
    `/specs/revisions${query({ name: decodeURIComponent(screen.words[1]) })}`,
  );
  const revisions = () => revisionsSection(screen, entry);
  const edit = editorLink(screen, t('Edit'), entry.name);
  if (entry.shared || entry.source === 'none')
    return [heading(entry.name, sourceOf(entry), edit), await revisions()];
  /** @type {Spec | Refusal} */
  const spec = await get(`/models/${screen.words[1]}`).catch((error) => {
    // A file with a mistake can still be replaced from here.
    if (error instanceof Refusal && error.status === 400) return error;
    throw error;
  });
  if (spec instanceof Refusal)
    return [heading(entry.name, edit), note(spec.message, 'bad'), await revisions()];
  const limits = (/** @type {string} */ name) => spec.limits.filter(({ group }) => group === name);
  const electrical = () =>
    h(
      'div',
      'pair',
      limitCard(t('Electrical'), limits('electrical')),
      limitCard(t('Absolute maximum ratings'), spec.absolute_maximums),
      spec.module.pins.length > 0 && timingCard(spec.module.timing_ns),
    );
  const physical = () =>
    h(
      'div',
      'pair',
      limitCard(t('Optical'), limits('optical')),
      limitCard(t('Mechanical'), limits('mechanical')),
    );
  const environment = () => [
    reliability(spec),
    h(
      'div',
      'pair',
      limitCard(t('Environment'), limits('environment')),
      limitCard(t('Substances'), spec.substances),
      storage(spec),
      claimPeriods(spec),
      sentenceCard(
        t('Precautions'),
        spec.precautions.map(({ text }) => t(text)),
      ),
    ),
  ];
  const sheet = `${ROOT}/models/${screen.words[1]}/feedback.pdf`;
  return [
    heading(spec.id, sourceOf(entry), documentLink(t('Blank feedback sheet'), sheet), edit),
    await sections(screen, [
      { id: 'overview', title: t('Overview'), content: () => overview(spec) },
      { id: 'criteria', title: t('Criteria'), content: () => clausesCard(spec) },
      {
        id: 'limit-samples',
        title: t('Limit samples'),
        content: () => limitSamplesSection(screen, spec),
      },
      { id: 'inspection', title: t('Sampling and patterns'), content: () => inspection(spec) },
      { id: 'electrical', title: t('Electrical'), content: electrical },
      { id: 'physical', title: t('Optical and mechanical'), content: physical },
      { id: 'environment', title: t('Environment'), content: environment },
      { id: 'assumptions', title: t('Assumptions'), content: () => assumptions(spec) },
      { id: 'revisions', title: t('Revisions'), content: revisions },
    ]),
  ];
}
