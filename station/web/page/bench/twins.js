// Offers the lots that a delivery may have already. Enter takes the first; another lot takes a press.
/** @import { Twin } from '../types' */
/** @import { Tone } from '../ui/dom.js' */
import { modal, tiles } from '../ui/dialog.js';
import { badge, button, h, note } from '../ui/dom.js';
import { capital, t } from '../words.js';

/** @typedef {{ existing?: string, resubmits?: string }} Choice neither stands for another lot */

/**
 * @param {Twin} twin
 * @returns {[Tone, string]}
 */
function state({ kind }) {
  if (kind === 'rejected') return ['bad', t('Rejected')];
  if (kind === 'held') return ['held', t('Held')];
  if (kind === 'released') return ['good', t('Accepted')];
  return ['plain', kind === 'open' ? t('In progress') : t('Same receipt')];
}

/** @param {Twin} twin */
function card(twin) {
  return [
    h('b', '', t('Go to lot {lot}', { lot: twin.id })),
    badge(...state(twin)),
    h('span', '', `${twin.supplier} · ${twin.code} × ${twin.size}`),
    h('small', '', [twin.date, twin.receipt].filter(Boolean).join(' · ')),
  ];
}

/**
 * @param {Twin[]} twins the gravest first
 * @returns {Promise<Choice | undefined>}
 */
export function offerTwins(twins) {
  const [first] = twins;
  const rejected = first.kind === 'rejected';
  return modal(t('This delivery may have a lot already'), (done) => [
    (rejected || first.kind === 'held') && note(capital(first.warning), state(first)[0]),
    tiles(
      twins.map((twin) => [card(twin), { existing: twin.id }]),
      done,
      'lots bands',
    ),
    h(
      'div',
      'row',
      rejected &&
        button(t('Resubmit lot {lot}', { lot: first.id }), () => done({ resubmits: first.id })),
      button(t('Other goods: open another lot'), () => done({})),
    ),
  ]);
}
