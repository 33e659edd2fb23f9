// Teaches a supplier's own label: somebody says what each field of a scanned one is.
/** @import { LabelField } from '../types' */
import { post } from '../api.js';
import { h } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';
import { t } from '../words.js';

const SHOWN_MAX = 60;

/** @returns {[string, string][]} */
function roles() {
  return [
    ['', '—'],
    ['part', t('Part number')],
    ['our-part', t('Our part')],
    ['quantity', t('Pieces in the carton')],
    ['lot', t('Lot code')],
    ['date-code', t('Date code')],
    ['order', t('Order')],
    ['package', t("The carton's own id")],
    ['mark', t('Always the same')],
  ];
}

/**
 * @param {string} scan
 * @returns {Promise<string | undefined>} the supplier for whom it was taught
 */
export async function teachLabel(scan) {
  /** @type {{ fields: LabelField[] }} */
  const { fields } = await post('/scans', { scan });
  return ask(t('Teach this label'), {
    intro: h('p', '', t('Say what each field is. Leave the others.')),
    fields: [
      { name: 'supplier', label: t('Supplier') },
      ...fields.map(({ identifier, value }, i) => ({
        name: `field-${i}`,
        label: `${identifier}: ${value}`.slice(0, SHOWN_MAX),
        choices: roles(),
        optional: true,
      })),
    ],
    async send({ supplier, ...chosen }, key) {
      const pointed = fields.flatMap(({ identifier }, i) =>
        chosen[`field-${i}`] ? [`${chosen[`field-${i}`]}=${identifier}`] : [],
      );
      await postSigned('/label-layouts', { supplier, scan, fields: pointed }, key);
      return supplier;
    },
  });
}
