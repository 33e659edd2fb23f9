// A pin list, pasted from a datasheet. The page only cuts it up; the station says what each name means.
/** @import { Context, Path } from '../../types/spec-editor' */
import { button, h } from '../../ui/dom.js';
import { ask } from '../../ui/form.js';
import { t } from '../../words.js';

const PINS_MAX = 64;
const RANGE = String.raw`\s*(?:[-~–—]|\.\.+|to)\s*`;
const NUMBERS = new RegExp(String.raw`^(?:pin\s*)?(\d+)(?:${RANGE}(\d+))?[\s.:)|,;]+(.*)`, 'i');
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
  const lines = text
    .normalize('NFKC')
    .split(/\n|[,;](?=\s*\d+\s*[\s:]\s*[^\s\d,;])/)
    .map((line) => line.replace(/^[\s|]+/, ''));
  const rows = lines.flatMap((line) => [line.match(NUMBERS) ?? []]).filter((row) => row[3]);
  const pins = new Map();
  if (!rows.length) {
    const names = text.split(/[\s,;|]+/).flatMap((word) => (word ? namesIn(word) : []));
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

/** @type {(context: Context, path: Path) => HTMLElement} */
export function pastePins({ draft, redraw }, path) {
  const paste = async () => {
    const pins = await ask(t('Paste a pin list'), {
      intro: h(
        'p',
        '',
        t('Paste the table from the datasheet, or the names in their order. It replaces all pins.'),
      ),
      fields: [
        { name: 'pins', label: t('Pins'), type: 'lines', hint: '1 VSS\n2 VDD\n7-14 DB0-DB7' },
      ],
      submit: t('Use these pins'),
      check: (values) => {
        const read = pinsIn(values.pins);
        return typeof read === 'string' && read;
      },
      send: (values) => pinsIn(values.pins),
    });
    if (!pins) return;
    draft.remember();
    draft.put(path, pins);
    redraw(path);
  };
  return h('div', 'row', button(t('Paste a pin list'), paste, 'small'));
}
