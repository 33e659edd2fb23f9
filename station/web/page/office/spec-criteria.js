// A spec's clauses, and how its lots are sampled.
/** @import { Spec } from '../types' */
import { h } from '../ui/dom.js';
import { capital, t } from '../words.js';
import { card } from './parts.js';
import { table, wholeTable } from './tables.js';

/**
 * @param {Spec['kinds'][number]} kind
 * @param {boolean} named whether its clause has other kinds too
 */
function kindRules({ title, rules, sizes }, named) {
  const legend = sizes.map((size) => `${size.key}: ${size.title}`).join('; ');
  return (
    rules.length > 0 &&
    h(
      'div',
      'rules',
      named && h('b', '', capital(t(title))),
      rules.map((rule) => h('p', '', rule.replaceAll('<=', '≤').replaceAll('>=', '≥'))),
      legend && h('small', '', legend),
    )
  );
}

/** @param {Spec} spec */
export function clausesCard({ clauses, kinds, unit_rules: rules }) {
  const rows = clauses.map(({ id, title, text, class: name }) => {
    const own = kinds.filter(({ clause }) => clause === id);
    const measured = own.map((kind) => kindRules(kind, own.length > 1)).filter(Boolean);
    return [
      h('b', '', id),
      [
        t(title),
        text && h('small', '', t(text)),
        measured.length > 0 && h('details', '', h('summary', '', t('Sizes and counts')), measured),
      ],
      capital(t(name)),
    ];
  });
  return [
    card(t('Inspection criteria'), table([t('Clause'), t('Defect'), t('Class')], rows)),
    rules.length > 0 &&
      card(
        t('For the whole unit'),
        rules.map((rule) => h('p', '', rule)),
      ),
  ];
}

/** @param {Spec['sampling']} sampling */
function schemeText({ scheme, level, double, limit_numbers: limits }) {
  if (scheme === 'table') return t('Our own sampling table');
  if (scheme === 'every-unit') return t('Every unit is inspected');
  const parts = [
    t('level {level}', { level }),
    double ? t('double sampling') : t('single sampling'),
  ];
  return capital([...parts, ...(limits ? [] : [t('without limit numbers')])].join(', '));
}

/** @param {Spec['sampling']} sampling */
function classTable({ scheme, classes }) {
  if (scheme !== 'table')
    return wholeTable(
      [t('Class, most serious first'), `>${t('AQL')}`, t('Standard')],
      classes.map(({ name, aql, standard_title: title }) => [
        capital(t(name)),
        aql === '0' ? t('zero defects') : aql,
        title ? capital(t(title)) : '–',
      ]),
    );
  const rows = classes.flatMap(({ name, table: plans }) =>
    plans.map(({ from, to, sample_size: size, accept }) => [
      capital(t(name)),
      to ? `${from}–${to}` : `≥ ${from}`,
      size,
      accept,
    ]),
  );
  return wholeTable(
    [
      t('Class, most serious first'),
      t('Lot size'),
      `>${t('Sample')}`,
      `>${t('Defective units allowed')}`,
    ],
    rows,
  );
}

/** @param {Spec} spec */
export function samplingCards({ sampling, limits }) {
  const measured = sampling.measurements.map((each) => [
    [
      t(limits.find(({ id }) => id === each.limit)?.title ?? each.limit),
      each.required && h('small', '', t('Needed to close a lot')),
    ],
    capital(t(each.class)),
    each.sample_size,
    each.accept,
  ]);
  const titles = [
    t('Characteristic'),
    t('Class'),
    `>${t('Sample')}`,
    `>${t('Defective units allowed')}`,
  ];
  return [
    card(
      t('Sampling'),
      h('p', '', schemeText(sampling)),
      classTable(sampling),
      h('p', '', t('Retests allowed on one unit: {count}', { count: sampling.retests })),
    ),
    measured.length > 0 && card(t('Measured on each lot'), wholeTable(titles, measured)),
  ];
}
