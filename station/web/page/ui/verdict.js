// How verdicts read, wherever they are shown. What was not tested is always named with them.
/** @import { Judgment, LotSummary, Unit } from '../types' */
/** @import { Tone } from './dom.js' */
import { ROOT } from '../api.js';
import { capital, t } from '../words.js';
import { badge, h, note } from './dom.js';

/**
 * @param {Unit} unit
 * @returns {[Tone, string]}
 */
export function unitVerdict(unit) {
  if (unit.voided) return ['plain', t('Voided')];
  if (unit.held) return ['held', t('Held')];
  return unit.verdict === 'pass' ? ['good', t('Pass')] : ['bad', t('Fail')];
}

/**
 * @param {LotSummary} lot
 * @returns {[Tone, string]}
 */
export function lotVerdict(lot) {
  if (lot.cancelled) return ['plain', t('Cancelled')];
  if (lot.skipped)
    return lot.standing === 'hold'
      ? ['held', t('Not inspected, on hold')]
      : ['plain', t('Not inspected')];
  if (lot.verdict === 'rejected') return ['bad', t('Rejected')];
  if (!lot.verdict) return lot.units_held ? ['held', t('Held')] : ['plain', t('In progress')];
  return lot.closed && lot.standing === 'hold'
    ? ['held', t('Accepted, on hold')]
    : ['good', t('Accepted')];
}

/** @param {string} id of a check, such as "logic-current" */
export function checkName(id) {
  const words = t(id).replaceAll('-', ' ');
  return words.replace(/\b(lcd|(dd|cg)?ram)\b/g, (acronym) => acronym.toUpperCase());
}

/** More of them would crowd out the verdict. */
const PATTERNS_NAMED = 2;

/** @param {{ not_tested: string[] }} subject */
export function notTested({ not_tested: ids }) {
  const patterns = ids.filter((id) => id.startsWith('pattern '));
  const counted = patterns.length > PATTERNS_NAMED ? patterns : [];
  const names = ids.filter((id) => !counted.includes(id)).map(checkName);
  if (counted.length) names.push(t('{count} patterns', { count: counted.length }));
  return names.length ? t('Not tested: {names}', { names: names.join(', ') }) : '';
}

/**
 * @param {[Tone, string]} verdict
 * @param {{ not_tested: string[] }} subject
 */
export function verdictBadge(verdict, subject) {
  return [badge(...verdict), subject.not_tested.length > 0 && h('small', '', notTested(subject))];
}

/** @param {Judgment} judgment */
export function reasons(judgment) {
  return [
    ...judgment.violations.map(({ clause, class: name, reason }) =>
      note(`${capital(reason)} (${t('clause {id}', { id: clause })}, ${t(name)})`, 'bad'),
    ),
    ...(judgment.observations ?? []).map((text) => note(capital(text), 'good')),
  ];
}

/** @param {string[]} ids */
export function photos(ids) {
  const picture = (/** @type {string} */ id) => {
    const src = `${ROOT}/attachments/${id}`;
    return h('a', { href: src, target: '_blank' }, h('img', { src, alt: t('Photo') }));
  };
  return ids.length > 0 && h('div', 'photos', ids.map(picture));
}

/** "1 … 1.5 mA", "≤ 27 mA" or "> 1, < 2 V"; empty for one with no bound. */
export function limitText(/** @type {import('../types').Bounds} */ bounds) {
  const { min, max, unit = '', min_excluded: above, max_excluded: below } = bounds;
  const sides = [
    min !== undefined && `${above ? '>' : '≥'} ${min}`,
    max !== undefined && `${below ? '<' : '≤'} ${max}`,
  ].filter(Boolean);
  if (!sides.length) return '';
  const range = sides.length === 2 && !above && !below ? `${min} … ${max}` : sides.join(', ');
  const limit = `${range} ${unit}`.trim();
  return bounds.advisory ? t('{limit}, for reference only', { limit }) : limit;
}
