// A lot's tags for a label printer.
/** @import { Lot } from '../types' */
import { get, query } from '../api.js';
import { h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { t } from '../words.js';

const KEPT = 'label-printer';
const USUAL_SIZES = ['100x50', '100x75', '100x150', '75x50', '4x2in', '4x6in'];

/**
 * @param {Blob} file
 * @param {string} name
 */
function save(file, name) {
  const href = URL.createObjectURL(file);
  h('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/**
 * This browser remembers the printer, which seldom changes.
 * @param {Lot} lot
 * @param {string} language
 */
export function printLabels(lot, language) {
  const kept = JSON.parse(localStorage.getItem(KEPT) ?? '{}');
  /** @type {[string, string][]} */
  const formats = [
    ['pdf', 'PDF'],
    ['203', 'ZPL, 203 dpi'],
    ['300', 'ZPL, 300 dpi'],
    ['600', 'ZPL, 600 dpi'],
  ];
  return ask(t('Labels'), {
    intro: h('p', '', t('One label for each carton, or for each part of a split lot.')),
    submit: t('Download'),
    fields: [
      {
        name: 'paper',
        label: t('Width x height, mm'),
        value: kept.paper ?? USUAL_SIZES[0],
        suggestions: USUAL_SIZES,
      },
      { name: 'format', label: t('Printer'), value: kept.format ?? 'pdf', choices: formats },
      {
        name: 'cartons',
        label: t('Cartons'),
        type: 'number',
        optional: true,
        hint: lot.delivery.find(({ field }) => field === 'cartons')?.text,
      },
      { name: 'only', label: t('Only label number'), type: 'number', optional: true },
    ],
    async send({ paper, format, cartons, only }) {
      const dpi = format !== 'pdf' && format;
      const name = dpi ? 'tag.zpl' : 'tag.pdf';
      const choices = query({ paper, dpi, cartons, only, language });
      save(await get(`/lots/${lot.id}/${name}${choices}`, { asFile: true }), `${lot.id}-${name}`);
      localStorage.setItem(KEPT, JSON.stringify({ paper, format }));
    },
  });
}
