// A pin list as it is copied from a datasheet. This only cuts it up; the station says what each name
// means.
import { t } from '../../words.js';

const PINS_MAX = 64;
const RANGE = String.raw`\s*(?:[-~–—]|\.\.+|to)\s*`;
const NUMBERS = new RegExp(
  String.raw`^(?:pin\s*)?(\d+)(?:${RANGE}(\d+))?(?!\.\d)[\s.:)|,;]+(.*)`,
  'i',
);
const LONE_NUMBER = new RegExp(String.raw`^(\d+(?:${RANGE}\d+)?)[ \t]*\r?\n`, 'gm');
const NAMES = new RegExp(String.raw`^([A-Z]+)(\d+)${RANGE}(?:\1)?(\d+)\b`, 'i');

/** DB0~DB7 is eight names. Of anything else, the first word is the name and the rest describes it. */
function namesIn(/** @type {string} */ text) {
  const range = text.match(NAMES);
  if (!range) return [text.split(/[\s|,;]/)[0]];
  const [from, to] = [Number(range[2]), Number(range[3])];
  const length = Math.min(Math.abs(to - from) + 1, PINS_MAX);
  return Array.from({ length }, (_, i) => range[1] + (from + i * Math.sign(to - from)));
}

/**
 * Numbered lines, of which others are headings; or names alone, in their order.
 * @param {string} text
 * @returns {Map<string, string> | string} or why it cannot be taken
 */
export function pinsIn(text) {
  // Copying from a PDF may give each cell a line of its own, or put all of them on one.
  const joined = text.normalize('NFKC').trim().replace(LONE_NUMBER, '$1 ');
  const breaks = joined.includes('\n') ? '\n' : /[\s,;]+(?=\d+(?:[-~]\d+)?[\s:]+[A-Z/])/i;
  const lines = joined.split(breaks).map((line) => line.replace(/^[\s|]+/, ''));
  const rows = lines.flatMap((line) => [line.match(NUMBERS) ?? []]).filter((row) => row[3]);
  const pins = new Map();
  if (!rows.length) {
    const names = joined.split(/[\s,;|]+/).flatMap((word) => (word ? namesIn(word) : []));
    return new Map(names.map((name, i) => [String(i + 1), name]));
  }
  for (const [line, first, last = first, rest] of rows) {
    const names = namesIn(rest);
    const count = Number(last) - Number(first) + 1;
    if (count < 1 || count > PINS_MAX || (names.length > 1 && names.length !== count))
      return t('The numbers and the names do not match in “{line}”.', { line });
    for (let i = 0; i < count; i++) {
      const number = String(Number(first) + i);
      if (pins.has(number)) return t('Pin {number} is there twice.', { number });
      pins.set(number, names[i] ?? names[0]);
    }
  }
  return new Map([...pins].sort(([a], [b]) => a - b));
}
