// The signed limit samples of the clauses that the operator is looking for.
/** @import { Clause, LimitSample } from '../types' */
import { get, ROOT } from '../api.js';
import { modal } from '../ui/dialog.js';
import { button, h, note } from '../ui/dom.js';
import { t } from '../words.js';

/** A lot may stay on a bench for days, while an engineer changes its samples. */
const FRESH_MS = 30000;

let known = { lot: '', at: 0, samples: /** @type {LimitSample[]} */ ([]) };

/** They are numbered as the lot's own spec has it. With the database away, those known stay. */
export async function learnLimitSamples(/** @type {string} */ lot) {
  const mine = {
    lot,
    at: performance.now(),
    samples: known.lot === lot ? known.samples : [],
  };
  known = mine;
  await get(`/lots/${lot}/limit-samples`).then(
    (answer) => (mine.samples = answer.limit_samples),
    () => {},
  );
}

/** @param {LimitSample} sample */
export function samplePhoto({ photo }) {
  return h('img', { src: `${ROOT}/attachments/${photo}`, alt: t('Limit sample') });
}

/** @param {LimitSample} sample */
export function signedWords({ signer, signed_on: date }) {
  return t('Signed by {name} on {date}', { name: signer, date });
}

/**
 * @param {Clause} clause
 * @param {(clause: Clause) => unknown} reject
 */
async function compare(clause, reject) {
  await learnLimitSamples(known.lot);
  const sample = known.samples.find((each) => each.clause === clause.id);
  const worse = await modal(`${clause.id} ${clause.title}`, (done) => {
    if (!sample) return note(t('This limit sample has been withdrawn.'));
    return h(
      'div',
      'limit-sample',
      samplePhoto(sample),
      h(
        'div',
        'stack',
        h('p', '', signedWords(sample)),
        sample.note && h('p', '', sample.note),
        button(t('No worse than the sample'), () => done(false)),
        button(t('Worse than the sample'), () => done(true), 'danger'),
      ),
    );
  });
  if (worse) await reject(clause);
}

/**
 * For the side panel.
 * @param {Clause[]} clauses
 * @param {(clause: Clause) => unknown} reject enters the clause as broken
 */
export function limitSamples(clauses, reject) {
  if (known.lot && performance.now() - known.at > FRESH_MS) learnLimitSamples(known.lot);
  const rows = clauses.flatMap((clause) =>
    known.samples
      .filter((sample) => sample.clause === clause.id)
      .map((sample) =>
        button([samplePhoto(sample), h('span', '', clause.title)], () => compare(clause, reject)),
      ),
  );
  return rows.length > 0 && h('div', 'limit-samples', h('h3', '', t('Limit samples')), rows);
}
