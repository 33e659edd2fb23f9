// Pasting a pin list.
/** @import { Context, Path } from '../../types/spec-editor' */
import { button, h } from '../../ui/dom.js';
import { ask } from '../../ui/form.js';
import { t } from '../../words.js';
import { pinsIn } from './pin-list.js';

/** @type {(context: Context, path: Path) => HTMLElement} */
export function pastePins({ draft, redraw }, path) {
  const paste = async () => {
    const pins = await ask(t('Paste a pin list'), {
      intro: h(
        'p',
        '',
        t('Paste the table from the datasheet, or the names in their order. It replaces all pins.'),
      ),
      fields: [
        { name: 'pins', label: t('Pins'), type: 'lines', hint: '1 VSS\n2 VDD\n7-14 DB0-DB7' },
      ],
      submit: t('Use these pins'),
      check: (values) => {
        const read = pinsIn(values.pins);
        return typeof read === 'string' && read;
      },
      send: (values) => pinsIn(values.pins),
    });
    if (!pins) return;
    draft.remember();
    draft.put(path, pins);
    redraw(path);
  };
  return h('div', 'row', button(t('Paste a pin list'), paste, 'small'));
}
