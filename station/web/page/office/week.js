// Asking for a week's summary of the dock.
import { get, query, ROOT } from '../api.js';
import { modal } from '../ui/dialog.js';
import { button, documentLink, h } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { t, term } from '../words.js';
import { table } from './tables.js';

const COUNTS = {
  received: term('Lots received'),
  accepted: term('Accepted'),
  rejected: term('Rejected'),
  not_inspected: term('Not inspected'),
  undecided: term('Still under inspection'),
  on_hold: term('Not rejected, yet on hold'),
};

async function showWeek() {
  const today = new Date().toLocaleDateString('sv');
  const week = await ask(t('The week at the dock'), {
    submit: t('Show'),
    fields: [{ name: 'week', label: t('Any day of the week'), type: 'date', value: today }],
    send: (values) => get(`/week${query(values)}`),
  });
  if (!week) return;
  const { week: name } = week;
  await modal(`${name}, ${week.from} – ${week.to}`, () => [
    h(
      'div',
      'row',
      documentLink('PDF', `${ROOT}/week.pdf${query({ week: name })}`),
      documentLink('JSON', `${ROOT}/week${query({ week: name })}`),
    ),
    table(
      [
        t("This week's lots"),
        `>${t('Lots')}`,
        `>${t('Quantity')}`,
        `>${t('Lots the week before')}`,
      ],
      Object.entries(COUNTS).map(([key, title]) => [
        t(title),
        week[key].lots,
        week[key].units,
        week.week_before[key].lots,
      ]),
    ),
  ]);
}

export function weekButton() {
  return button(t('The week at the dock'), showWeek);
}
