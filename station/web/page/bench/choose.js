// A bench with no lot on it: scan a carton, pick a model, or go on with an open lot.
/** @import { Lot, LotSummary, Model } from '../types' */
import { get, post } from '../api.js';
import { modal, tiles } from '../ui/dialog.js';
import { button, h, note } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { capital, t } from '../words.js';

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

/** @param {string} bench its API path */
export async function checkFixture(bench) {
  let check = await post(`${bench}/check`, { begin: true });
  while (check && !check.verdict)
    check = await ask(t('Check the fixture'), {
      intro: h('p', 'prompt', check.prompt),
      fields: [],
      submit: t('Done'),
      send: () => post(`${bench}/check`),
    });
  const tone = check?.verdict === 'pass' ? 'good' : 'bad';
  if (check) await modal(t('Check the fixture'), () => note(capital(check.prompt), tone));
}

/**
 * @param {LotSummary[]} lots
 * @param {string | null} fault
 * @param {{ resume: (id: string) => void, open: () => void, check?: () => void }} actions
 */
export function chooser(lots, fault, { resume, open, check }) {
  const card = (/** @type {LotSummary} */ lot) => [
    h('b', '', lot.id),
    h('span', '', lot.model),
    h('small', '', `${lot.supplier} · ${lot.code}`),
    h('progress', { value: lot.units_done, max: lot.units_needed, 'aria-hidden': 'true' }),
    h(
      'small',
      '',
      t('{done} of {needed} {needed|unit|units}', {
        done: lot.units_done,
        needed: lot.units_needed,
      }),
    ),
  ];
  return h(
    'div',
    'chooser',
    h(
      'section',
      'card scan',
      h('div', 'barcode'),
      h('h1', '', t('Scan a carton label')),
      fault && note(capital(fault), 'bad'),
      button(t('Pick a model'), open, 'primary'),
      check && button(t('Check the fixture'), check),
    ),
    h(
      'section',
      'waiting',
      h('h2', '', t('Open lots')),
      lots.length
        ? tiles(
            lots.map((lot) => [card(lot), lot.id]),
            resume,
            'lots',
          )
        : h('p', '', t('No lot is open.')),
    ),
  );
}
