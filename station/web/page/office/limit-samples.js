// A model's limit samples: those in force, and those before them.
/** @import { LimitSample, Spec } from '../types' */
/** @import { Screen } from './parts.js' */
import { get, post } from '../api.js';
import { signedWords } from '../bench/limit-samples.js';
import { button, h, note } from '../ui/dom.js';
import { ask, postSigned } from '../ui/form.js';
import { photos } from '../ui/verdict.js';
import { t } from '../words.js';
import { card, REASON, step } from './parts.js';
import { table } from './tables.js';

/**
 * @param {Screen} screen
 * @param {string} path
 * @param {Spec['clauses']} clauses to choose from
 * @param {string} label
 */
function attachButton(screen, path, clauses, label) {
  return button(label, async () => {
    await ask(label, {
      submit: label,
      fields: [
        {
          name: 'clause',
          label: t('Clause'),
          choices: clauses.map(({ id, title }) => [id, `${id} ${t(title)}`]),
        },
        { name: 'photo', label: t('Photo'), type: 'file' },
        { name: 'signer', label: t('Who signed the sample') },
        { name: 'signed_on', label: t('Signed on'), type: 'date' },
        { name: 'note', label: t('Remark'), optional: true },
      ],
      send: async (values, key, form) => {
        const file = /** @type {File} */ (new FormData(form).get('photo'));
        const { id } = await post('/photos', file, { key: `${key}-photo` });
        return postSigned(path, { ...values, photo: id }, key);
      },
    });
    await screen.again();
  });
}

/** @param {LimitSample} sample */
function endWords({ ended, ended_by: name = '', ended_at: at = '', reason }) {
  const values = { name, date: new Date(at).toLocaleDateString('sv') };
  const how =
    ended === 'replaced'
      ? t('Replaced by {name} on {date}', values)
      : t('Withdrawn by {name} on {date}', values);
  return [how, reason && h('small', '', reason)];
}

/**
 * @param {Screen} screen
 * @param {Spec} spec
 */
export async function limitSamplesSection(screen, spec) {
  const path = `/models/${encodeURIComponent(spec.id)}/limit-samples`;
  /** @type {Record<'limit_samples' | 'unplaced' | 'earlier', LimitSample[]>} */
  const { limit_samples: inForce, unplaced, earlier } = await get(path);
  const own = (/** @type {LimitSample} */ sample) =>
    spec.clauses.filter(({ id }) => id === sample.clause && inForce.includes(sample));
  const cells = (/** @type {LimitSample} */ sample) => [
    [h('b', '', sample.clause), sample.title && h('small', '', t(sample.title))],
    photos([sample.photo]),
    [signedWords(sample), sample.note && h('small', '', sample.note)],
  ];
  const steps = (/** @type {LimitSample} */ sample) =>
    h(
      'div',
      'row',
      own(sample).length > 0 && attachButton(screen, path, own(sample), t('Replace')),
      step(screen, t('Withdraw'), `${path}/withdraw`, [REASON], {
        body: (values) => ({
          ...values,
          clause: sample.clause,
          photo: sample.photo,
          unplaced: unplaced.includes(sample),
        }),
      }),
    );
  const bare = spec.clauses.filter(({ id }) => !inForce.some(({ clause }) => clause === id));
  const titles = [t('Clause'), t('Photo'), t('Limit sample')];
  return [
    card(
      t('Limit samples'),
      table(
        [...titles, t('Actions')],
        inForce.map((sample) => [...cells(sample), steps(sample)]),
      ),
      h('div', 'row', attachButton(screen, path, bare, t('Attach a limit sample'))),
    ),
    unplaced.length > 0 &&
      card(
        t('Limit samples without a clause'),
        note(
          t(
            'Their clauses were renamed or removed, so only older lots show them. Attach one that still holds to its new clause, and withdraw it here when those lots are done.',
          ),
          'held',
        ),
        table(
          [...titles, t('Actions')],
          unplaced.map((sample) => [...cells(sample), steps(sample)]),
        ),
      ),
    earlier.length > 0 &&
      card(
        t('Earlier limit samples'),
        table(
          [...titles, t('Remark')],
          earlier.map((sample) => [...cells(sample), endWords(sample)]),
        ),
      ),
  ];
}
