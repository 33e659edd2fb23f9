// The dialogs that lead from a scanned carton, or a picked model, to its lot.
/** @import { Lot, LotSummary, Model } from '../types' */
import { get, post } from '../api.js';
import { modal, tiles } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { t } from '../words.js';

/** @typedef {{ model: string, code?: string, size?: number, po?: string }} Known */

/**
 * @param {Known} known
 * @param {string[]} labels
 * @returns {Promise<Lot | undefined>}
 */
async function askDelivery(known, labels) {
  /** @type {{ lots: LotSummary[] }} */
  const { lots } = await get('/lots');
  const suppliers = [...new Set(lots.reverse().map(({ supplier }) => supplier))];
  const usual = lots.find(({ model }) => model === known.model)?.supplier;
  return ask(`${t('New lot')}: ${known.model}`, {
    digits: true,
    submit: t('Open the lot'),
    intro:
      known.size && h('p', '', t('The label counts {size} in this carton.', { size: known.size })),
    fields: [
      { name: 'supplier', label: t('Supplier'), suggestions: suppliers, value: usual },
      { name: 'code', label: t('Lot code'), value: known.code },
      // Never taken from one label alone: a carton's count would plan too small a sample.
      { name: 'size', label: t('Units in the lot'), type: 'number', optional: Boolean(known.size) },
      { name: 'cartons', label: t('Cartons'), type: 'number', optional: !known.size },
      { name: 'receipt', label: t('Receipt'), optional: true },
      { name: 'po', label: t('Order'), value: known.po, optional: true },
    ],
    send: (values, key) => post('/lots', { ...values, model: known.model, labels }, { key }),
  });
}

/** @param {string} scan */
export async function openFromLabel(scan) {
  return askDelivery(await post('/labels', { labels: [scan] }), [scan]);
}

export async function openFromModel() {
  /** @type {{ models: Model[] }} */
  const { models } = await get('/models');
  /** @type {string | undefined} */
  const model = await modal(t('Pick a model'), (done) =>
    tiles(
      models.map((m) => [
        [h('b', '', m.id), h('small', '', m.problem ?? t(m.description ?? ''))],
        m.id,
      ]),
      done,
      'bands',
    ),
  );
  return model ? askDelivery({ model }, []) : undefined;
}
