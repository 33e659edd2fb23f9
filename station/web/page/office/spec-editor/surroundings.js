// What stands around the editor's form: its notices, and the datasheet.
import { query, ROOT } from '../../api.js';
import { button, documentLink, fill, h, note } from '../../ui/dom.js';
import { t } from '../../words.js';
import { itemsOf, valueAt } from './values.js';

/**
 * @typedef {object} Editing
 * @property {import('./keeping.js').Keeper} keeper
 * @property {(work: () => Promise<unknown>) => Promise<void>} after does what may replace the draft
 */

/** @param {Editing & { redraw: () => void }} editing */
export function drawNotices({ keeper, after, redraw }) {
  const { draft } = keeper;
  /** @type {(text: string, label: string, action: () => unknown) => Element} */
  const offer = (text, label, action) => {
    const said = note(text);
    said.append(button(label, action, 'small'));
    return said;
  };
  const confirmFigures = () => {
    const all = itemsOf(draft.own.get('assumptions'));
    draft.remember();
    draft.put(
      ['assumptions'],
      all.filter((item) => valueAt(item, ['value']) !== 'placeholders'),
    );
    redraw();
  };
  keeper.restored &&= !keeper.isSaved;
  return [
    draft.refusal && offer(draft.refusal, t('Try again'), () => draft.retry()),
    keeper.unkept && note(t('This browser cannot keep your changes. Save them now.'), 'bad'),
    keeper.restored &&
      offer(t('Your unsaved changes are back.'), t('Discard them'), () =>
        after(() => keeper.discard()),
      ),
    draft.template.size > 0 &&
      offer(
        t("Striped boxes still hold the template's placeholders."),
        t('All are checked against the datasheet'),
        confirmFigures,
      ),
  ];
}

/**
 * @param {HTMLElement} sheet
 * @param {Editing} editing
 */
export function drawSheet(sheet, { keeper, after }) {
  const { name, datasheet, revision } = keeper.stored;
  const input = h('input', { type: 'file', accept: '.pdf,application/pdf', hidden: true });
  input.addEventListener('change', async () => {
    const [file] = input.files ?? [];
    input.value = '';
    if (file) await after(() => keeper.attach(file));
    drawSheet(sheet, { keeper, after });
  });
  const isPdf = /\.pdf$/i.test(datasheet ?? '');
  const href = `${ROOT}/specs/datasheet${query({ name, revision })}`;
  const label = datasheet ? t('Replace') : t('Attach the datasheet');
  const choose = button(label, () => input.click(), 'small');
  const frame = { src: `${href}#view=FitH&navpanes=0`, title: t('Datasheet') };
  sheet.classList.toggle('attached', isPdf);
  fill(
    sheet,
    h('div', 'row', datasheet && documentLink(datasheet, href), choose, input),
    isPdf && h('iframe', frame),
  );
}
