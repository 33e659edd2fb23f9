// Entering a defect: its kind from pictures, then a size band or a measured size. The result is a
// finding; the station does the judging.
/** @import { Clause, Criteria, Finding, Kind, Position } from '../types' */
import { modal, tiles } from '../ui/dialog.js';
import { button, h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { capital, t } from '../words.js';
import { yesNoClauses } from './checklist.js';
import { picture } from './pictures.js';

/**
 * @typedef {object} Entry
 * @property {Criteria} criteria
 * @property {Kind[]} kinds
 * @property {string[]} classes
 * @property {(finding: Finding) => Promise<unknown>} send a refusal is shown where it was typed
 * @property {Position} [position]
 * @property {string} [zone]
 * @property {boolean} [lit] whether it shows only with the power on, where the criteria care
 */

const YES = ['yes', 'y', 'true'];

/**
 * @param {Kind} kind
 * @param {string} [name]
 */
function zoneOf({ zones }, name) {
  return zones.find((zone) => zone.name.toLowerCase() === name?.toLowerCase());
}

/**
 * @param {Kind} kind
 * @param {string} [zone]
 */
function bandsOf(kind, zone) {
  const own = zoneOf(kind, zone)?.bands;
  return own?.length ? own : kind.bands;
}

/**
 * @param {Kind} kind
 * @param {{ zone?: string, lit?: boolean }} setting
 */
function titleOf(kind, { zone, lit }) {
  const parts = [capital(kind.title), zoneOf(kind, zone)?.label, lit && t('Only with power on')];
  return parts.filter(Boolean).join(' · ');
}

/**
 * @param {Entry} entry
 * @param {Finding} finding
 */
async function enter({ send, position, zone, lit }, finding) {
  const values = { ...finding.values };
  if (zone) values.zone = zone;
  if (lit !== undefined) values.lit = lit ? 'yes' : 'no';
  await send({ ...finding, values, position });
  return true;
}

/**
 * @param {Entry} entry
 * @param {Kind} kind
 */
function measure(entry, kind) {
  /** @type {[string, string][]} */
  const yesNo = [
    ['', ''],
    ['no', t('No')],
    ['yes', t('Yes')],
  ];
  return ask(titleOf(kind, entry), {
    digits: true,
    submit: t('Enter defect'),
    fields: kind.fields.map(({ key, title, yes_no, glass, plain }) => ({
      name: key,
      label: yes_no || plain ? capital(title) : `${capital(title)} (mm)`,
      type: 'number',
      optional: glass,
      choices: yes_no ? yesNo : undefined,
    })),
    send: (values) => {
      const given = Object.entries(values).filter(([, value]) => value.trim());
      return enter(entry, { kind: kind.name, values: Object.fromEntries(given) });
    },
  });
}

/**
 * @param {Entry} entry
 * @param {Kind} kind
 * @returns {Promise<unknown>}
 */
export async function enterKind(entry, kind) {
  if (kind.by_power && entry.lit === undefined) return enterKind({ ...entry, lit: kind.lit }, kind);
  if (!kind.bands.length) return measure(entry, kind);
  /** @type {[string, () => Promise<unknown>][]} */
  const choices = bandsOf(kind, entry.zone).map(({ label, sizes }) => [
    label,
    () => enter(entry, { kind: kind.name, values: sizes }),
  ]);
  choices.push([t('Type its size'), () => measure(entry, kind)]);
  for (const { name, label } of entry.zone ? [] : kind.zones)
    choices.push([label, () => enterKind({ ...entry, zone: name }, kind)]);
  // First, so that a long list of sizes never hides what the bench has taken for granted.
  const power = entry.lit ? t('Shows with power off too') : t('Only with power on');
  /** @type {(() => Promise<unknown>) | undefined} */
  const next = await modal(titleOf(kind, entry), (done) => [
    kind.by_power &&
      button(power, () => done(() => enterKind({ ...entry, lit: !entry.lit }, kind))),
    tiles(choices, done, 'bands'),
  ]);
  return next?.();
}

/** @param {Entry} entry */
function enterOther(entry) {
  return ask(t('Other defect'), {
    submit: t('Enter defect'),
    fields: [
      { name: 'note', label: t('What did you see?') },
      { name: 'class', label: t('Class'), choices: entry.classes.map((name) => [name, t(name)]) },
    ],
    send: (values) =>
      enter(entry, { kind: 'other', values: { class: values.class }, note: values.note }),
  });
}

/**
 * @param {Entry} entry
 * @param {Clause[]} likely the clauses of this step, which are offered first
 */
export async function enterDefect(entry, likely) {
  /** @type {(() => Promise<unknown>) | undefined} */
  const next = await modal(t('What kind of defect?'), (done) => [
    h(
      'div',
      'tiles kinds',
      entry.kinds.map((kind) =>
        button([picture(kind.picture), capital(kind.title)], () =>
          done(() => enterKind(entry, kind)),
        ),
      ),
      button([picture(''), t('Other defect')], () => done(() => enterOther(entry))),
    ),
    yesNoClauses(likely, entry.criteria, ({ id }) =>
      done(() => enter(entry, { kind: 'clause', clause: id })),
    ),
  ]);
  await next?.();
}

/**
 * The size band that these sizes were picked from, or else each with its title.
 * @param {Kind} kind
 * @param {Record<string, string>} sizes
 * @param {string} [zone]
 */
function describeSizes(kind, sizes, zone) {
  const given = Object.entries(sizes);
  const band = bandsOf(kind, zone).find(
    (each) =>
      Object.keys(each.sizes).length === given.length &&
      given.every(([key, value]) => each.sizes[key] === value),
  );
  if (band) return band.label;
  const titled = given.map(([key, value]) => {
    const field = kind.fields.find((each) => each.key === key);
    return `${field?.title ?? (key === 'd' ? 'Ø' : key)} ${value}`;
  });
  return titled.join('; ');
}

/**
 * A finding in the operator's words.
 * @param {Finding} finding
 * @param {Criteria} criteria
 */
export function describeFinding({ kind: name, clause, values = {}, note, text = '' }, criteria) {
  if (name === 'spacing') {
    const answer = YES.includes(values.close.toLowerCase())
      ? t('Close together')
      : t('Not close together');
    return values.rule ? `${answer} (${values.rule})` : answer;
  }
  if (name === 'other') return `${t('Other defect')}: ${note}`;
  const kind = criteria.kinds.find((each) => each.name === name);
  if (!kind) return criteria.clauses.find(({ id }) => id === clause)?.title ?? text;
  const { zone, lit = '', ...sizes } = values;
  const title = titleOf(kind, { zone, lit: YES.includes(lit.toLowerCase()) });
  return `${title}: ${describeSizes(kind, sizes, zone)}`;
}
