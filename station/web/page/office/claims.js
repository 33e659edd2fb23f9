// Claims against suppliers: by when they must be made, and that they were.
/** @import { Claim } from '../types/papers' */
/** @import { Setting } from './lot-step.js' */
import { badge, h } from '../ui/dom.js';
import { capital, momentText, t } from '../words.js';
import { card, facts, linkTo, REASON, step } from './parts.js';
import { table } from './tables.js';

/** @type {Record<Claim['state'], 'plain' | 'held' | 'bad'>} */
const TONES = { open: 'plain', lapsing: 'held', lapsed: 'bad' };

/** @param {Claim} claim */
function deadline({ functional, last_day: day, state, text }) {
  return [
    capital(functional ? t('electrical failures') : t('defects')),
    h('span', 'whole', day),
    badge(TONES[state], capital(text)),
  ];
}

/** @param {Claim[]} claims */
export function claimList(claims) {
  return table(
    [t('Lot'), t('Supplier'), t('Claim for'), t('Last day'), t('Time left')],
    claims.map((claim) => [
      [
        linkTo(`#/lots/${claim.lot}`, claim.lot),
        claim.lot_open && h('small', '', t('In progress')),
      ],
      [h('span', 'breaks', claim.supplier), h('small', '', claim.model)],
      ...deadline(claim),
    ]),
  );
}

/** @param {Setting} setting */
export function lotClaim({ screen, lot }) {
  const { claim, claims, steps } = lot;
  if (claim)
    return card(
      t('Claim'),
      facts([
        [capital(claim.waived ? t('no claim will be made') : t('claim made')), claim.reason],
        [t('When'), `${claim.by.name}, ${momentText(claim.by.at)}`],
      ]),
    );
  if (!claims.length) return null;
  const path = `/lots/${lot.id}/claim`;
  const reference = { name: 'reason', label: t('How it was made, or its reference') };
  return card(
    t('Claim'),
    table([t('Claim for'), t('Last day'), t('Time left')], claims.map(deadline)),
    h(
      'div',
      'row',
      steps.claim && step(screen, t('Record the claim'), path, [reference]),
      steps['waive-claim'] &&
        step(screen, t('Make no claim'), path, [REASON], {
          body: (values) => ({ ...values, waived: true }),
        }),
    ),
  );
}
