// A bench with no lot on it: scan a carton, pick a model, or go on with an open lot.
/** @import { LotSummary } from '../types' */
import { newKey, persist, post } from '../api.js';
import { modal, tiles } from '../ui/dialog.js';
import { button, h, note } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { capital, t } from '../words.js';

/** @param {string} bench its API path */
export async function checkFixture(bench) {
  const first = { key: newKey() };
  let check = await persist(() => post(`${bench}/check`, { begin: true }, first));
  while (check && !check.verdict)
    check = await ask(t('Check the fixture'), {
      intro: h('p', 'prompt', check.prompt),
      fields: [],
      submit: t('Done'),
      send: (_, key) => post(`${bench}/check`, {}, { key }),
    });
  const tone = check?.verdict === 'pass' ? 'good' : 'bad';
  if (check)
    await modal(t('Check the fixture'), () =>
      h(
        'div',
        'stack',
        note(capital(check.prompt), tone),
        check.retest && note(capital(check.retest)),
      ),
    );
}

/**
 * @param {import('./connection.js').Connection} line
 * @param {string} [model] of the module in the nest
 */
export async function aimCamera(line, model) {
  const { setUpCamera } = await import('./camera/set-up.js');
  await setUpCamera(line.path, model);
  await line.refresh();
}

/**
 * @param {{ lots: LotSummary[], total: number }} list
 * @param {string | null} fault
 * @param {{ resume: (id: string) => void, open: () => void, check?: () => void, aim?: () => void }} actions
 */
export function chooser({ lots, total }, fault, { resume, open, check, aim }) {
  const card = (/** @type {LotSummary} */ lot) => [
    h('b', '', lot.id),
    h('span', '', lot.model),
    h('small', '', `${lot.supplier} · ${lot.code}`),
    h('progress', { value: lot.units_done, max: lot.units_needed, 'aria-hidden': 'true' }),
    h(
      'small',
      '',
      t('{done} of {needed} {needed|unit|units}', {
        done: lot.units_done - lot.units_beyond,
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
      aim && button(t('Camera set-up'), aim),
    ),
    h(
      'section',
      'waiting',
      h('h2', '', t('Open lots')),
      total > lots.length &&
        h(
          'a',
          { href: '#/lots' },
          t('Only the newest {shown} of {total} are listed.', { shown: lots.length, total }),
        ),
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
