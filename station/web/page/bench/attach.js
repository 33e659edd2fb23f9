// Attaching a paper or a photo to a lot, at the bench or in the office.
/** @import { Lot } from '../types' */
/** @import { LotAttachment } from '../types/papers' */
import { post, query } from '../api.js';
import { h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { t, term } from '../words.js';

/** @type {Record<LotAttachment['kind'], string>} */
export const ATTACHMENT_KINDS = {
  certificate: term('Certificate of conformance'),
  'packing-list': term('Packing list'),
  photo: term('Photo'),
  other: term('Other paper'),
};

/**
 * No kind is chosen beforehand, or a hurried packing list would release the goods.
 * @param {Lot} lot
 * @returns {Promise<Lot | undefined>}
 */
export function attachToLot(lot) {
  /** @type {[string, string][]} */
  const kinds = Object.entries(ATTACHMENT_KINDS).map(([kind, title]) => [kind, t(title)]);
  const names = lot.attachments.filter((each) => !each.withdrawn_by).map(({ name }) => name);
  return ask(t('Attach a paper or photo'), {
    submit: t('Attach'),
    intro: names.length > 0 && h('p', 'breaks', `${t('Attachments')}: ${names.join(', ')}`),
    fields: [
      { name: 'kind', label: t('Kind'), choices: [['', '–'], ...kinds] },
      { name: 'file', label: t('File'), type: 'file' },
      { name: 'note', label: t('Remark'), optional: true },
    ],
    send: ({ kind, note }, key, form) => {
      const file = /** @type {File} */ (new FormData(form).get('file'));
      const given = query({ kind, name: file.name, note });
      return post(`/lots/${lot.id}/attachments${given}`, file, { key });
    },
  });
}
