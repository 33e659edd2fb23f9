// Looks a sampling plan up in any of the standards, and shows what it lets through.
/** @import { LookedUpPlan, PlanChoices } from '../types' */
import { get, query } from '../api.js';
import { fill, h } from '../ui/dom.js';
import { form } from '../ui/form.js';
import { capital, t } from '../words.js';
import { card, facts, heading } from './parts.js';
import { LEVELS } from './supplier-terms.js';
import { wholeTable } from './tables.js';

/** @returns {[string, string][]} */
function menu(/** @type {string[]} */ values, say = (/** @type {string} */ value) => value) {
  return values.map((value) => [value, say(value)]);
}

/** @returns {import('../ui/form.js').Field[]} */
function fields(/** @type {PlanChoices} */ { standards, aqls }) {
  return [
    {
      name: 'standard',
      label: t('Standard'),
      value: standards[0].id,
      choices: standards.map(({ id, title }) => [id, capital(title)]),
    },
    { name: 'lot_size', label: t('Lot size') },
    { name: 'aql', label: t('AQL'), value: '0.65', choices: menu(aqls) },
    { name: 'level', label: t('Inspection level'), value: 'II', choices: menu(LEVELS) },
    {
      name: 'severity',
      label: t('Severity'),
      value: 'normal',
      choices: menu(['normal', 'tightened', 'reduced'], (name) => capital(t(name))),
    },
    {
      name: 'sampling',
      value: 'single',
      label: t('Sampling'),
      choices: [
        ['single', capital(t('single sampling'))],
        ['double', capital(t('double sampling'))],
      ],
    },
    { name: 'at_percent', label: t('Suppose the lot is this % defective'), optional: true },
    { name: 'found', label: t('Defectives found in the first sample'), optional: true },
  ];
}

function percent(/** @type {number | null | undefined} */ chance) {
  return typeof chance === 'number' && `${(chance * 100).toFixed(1)} %`;
}

function rounded(/** @type {number} */ value) {
  return Number(value.toPrecision(2));
}

function planCards(/** @type {LookedUpPlan} */ plan) {
  const { stages, acceptance, interval } = plan;
  return [
    card(
      t('Sampling plan'),
      facts([
        [t('Standard'), capital(t(plan.standard_title))],
        [t('Code letter'), plan.letter],
      ]),
      wholeTable(
        [t('Sample'), t('Ac'), t('Re')].map((title) => `>${title}`),
        stages.map(({ sample_size: size, accept, reject }, second) => [
          second ? `+ ${size}` : size,
          accept,
          reject,
        ]),
      ),
      stages.length > 1 &&
        h(
          'p',
          '',
          t(
            'A count between them after the first sample calls for the second, whose Ac and Re count both together.',
          ),
        ),
      [plan.arrow, ...plan.risk].map((sentence) => sentence && h('p', '', sentence)),
      facts([
        [t('Accepted, of lots from such a process'), percent(acceptance?.binomial)],
        [t('Chance that this one lot is accepted'), percent(acceptance?.hypergeometric)],
        [
          t('Defective in the lot, with 95 % confidence'),
          interval && `${rounded(interval.low_percent)}–${rounded(interval.high_percent)} %`,
        ],
      ]),
    ),
    card(
      t('Chance of acceptance'),
      wholeTable(
        [`>${t('Defective')}`, `>${t('Accepted')}`],
        plan.curve.map((point) => [
          `${Number(point.percent.toPrecision(6))} %`,
          percent(point.acceptance),
        ]),
      ),
    ),
  ];
}

export async function planScreen() {
  const answer = h('div', 'stack');
  const question = form({
    fields: fields(await get('/plan-choices')),
    submit: t('Look up'),
    send: async (values) => {
      // A refused question must not stand above the last one's plan.
      fill(answer);
      fill(answer, ...planCards(await get(`/plan${query(values)}`)));
      answer.firstElementChild?.scrollIntoView({ block: 'nearest' });
    },
  });
  return [heading(t('Sampling plans')), h('section', 'card', question), answer];
}
