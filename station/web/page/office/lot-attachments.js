// The papers and photos that came with a lot's goods.
/** @import { LotAttachment } from '../types/papers' */
/** @import { Setting } from './lot-step.js' */
import { ROOT } from '../api.js';
import { ATTACHMENT_KINDS, attachToLot } from '../bench/attach.js';
import { badge, button, h } from '../ui/dom.js';
import { photos } from '../ui/verdict.js';
import { momentText, t } from '../words.js';
import { card, REASON, step } from './parts.js';
import { table } from './tables.js';

/** @param {LotAttachment['by']} by */
function signed({ name, at }) {
  return `${name}, ${momentText(at)}`;
}

/**
 * @param {Setting} setting
 * @param {LotAttachment} attachment
 */
function row({ screen, lot }, { number, kind, name, note, file, by, withdrawn_by: gone, reason }) {
  const path = `/lots/${lot.id}/attachments/${number}`;
  return [
    t(ATTACHMENT_KINDS[kind]),
    [
      h('a', { class: 'breaks', href: ROOT + path, download: name }, name),
      note && h('small', 'breaks', note),
      kind === 'photo' && !gone && photos([file]),
    ],
    signed(by),
    gone
      ? [badge('plain', t('Withdrawn')), h('small', 'breaks', `${signed(gone)}: ${reason}`)]
      : lot.steps.attach &&
        step(screen, t('Withdraw'), `${path}/withdraw`, [REASON], {
          intro: h('p', 'breaks', name),
        }),
  ];
}

/** @param {Setting} setting */
export function attachments(setting) {
  const { screen, lot } = setting;
  const attach = () => attachToLot(lot).then(screen.again);
  return card(
    t('Attachments'),
    table(
      [t('Kind'), t('File'), t('Attached by'), t('Actions')],
      lot.attachments.map((each) => row(setting, each)),
      t('Nothing is attached.'),
    ),
    lot.steps.attach && h('div', 'row', button(t('Attach a paper or photo'), attach)),
  );
}
