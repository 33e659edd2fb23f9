// The forms of sampling and criteria, which a model and a shared file both have. See layout.js.
/** @import { Block, Choice, Condition, Context, Field } from '../../types/spec-editor' */
import { h } from '../../ui/dom.js';
import { t, term } from '../../words.js';
import { entryKeys } from './rows.js';
import { itemsOf, valueText } from './values.js';

/** @type {(section: string) => (context: Context) => string[]} the entries that it has now */
const keysIn = (section) => (context) =>
  entryKeys(context, [section]).filter((key) => context.draft.get([section, key]) !== undefined);

/** @type {(context: Context) => Choice[]} */
const classes = (context) => keysIn('classes')(context).map((name) => [name, name]);
/** @type {(context: Context) => Choice[]} */
const clauses = (context) =>
  keysIn('clauses')(context).map((id) => [
    id,
    `${id} ${t(valueText(context.draft.get(['clauses', id, 'title'])))}`,
  ]);
/** @type {(context: Context) => Choice[]} */
const bandedKinds = (context) =>
  keysIn('kinds')(context)
    .filter((name) => context.draft.get(['kinds', name, 'shape']))
    .map((name) => [name, valueText(context.draft.get(['kinds', name, 'title'])) || name]);

/** @type {(name: string) => Condition} */
const schemeIs =
  (name) =>
  ({ draft }) =>
    (valueText(draft.get(['sampling', 'scheme'])) || 'standard') === name;
/** @type {Condition} */
const hasShape = ({ draft }, [section, kind]) => draft.get([section, kind, 'shape']);
/** @type {Condition} */
const isRuled = (context, row) => !hasShape(context, row);
/** @type {Condition} */
const isLine = (context, row) => hasShape(context, row) === 'line';
/** @type {Condition} */
const hasTable = (context, row) =>
  hasShape(context, row) && !context.draft.get([...row.slice(0, 2), 'counted-with']);
/** @type {Condition} */
const hasGroups = (context, row) => hasTable(context, row) && hasShape(context, row) === 'dots';
/** @type {Condition} */
const hasBands = (context, row) => hasTable(context, row) && !hasGroups(context, row);
/** @type {Condition} */
const hasSizes = (context, row) =>
  isRuled(context, row) && !context.draft.get([...row, 'readings']);
/** @type {(context: Context) => string[]} */
const countedZones = ({ draft }) => itemsOf(draft.get(['zones', 'counted'])).map(valueText);
/** @type {(context: Context) => string[]} */
const allZones = (context) => [
  ...countedZones(context),
  ...itemsOf(context.draft.get(['zones', 'ignored'])).map(valueText),
];

/** @type {Field} */
// prettier-ignore
const STANDARD = { key: 'standard', label: term('Sampling standard'), choices: [['mil-std-105e', 'MIL-STD-105E'], ['z1.4', 'ANSI/ASQ Z1.4'], ['iso-2859-1', 'ISO 2859-1'], ['c0', 'c=0']] };
/** @type {Field} */
const CLAUSE = { key: 'clause', label: term('Clause'), choices: clauses, width: 2 };
/** @type {Field} */
const CLASS = { key: 'class', label: term('Class'), choices: classes };
/** @type {Field} */
const KINDS = { key: 'kinds', label: term('Kinds of mark'), type: 'set', choices: bandedKinds };

/** @type {Choice[]} */
export const PATTERN_KINDS = [
  ['all-on', term('All dots on')],
  ['all-off', term('All dots off')],
  ['checkerboard', term('Checkerboard')],
  ['checkerboard-inverse', term('Inverse checkerboard')],
  ['rows', term('Alternate rows')],
  ['columns', term('Alternate columns')],
  ['border', term('Border')],
  ['address-map', term('Address map')],
  ['font', term('Font')],
];

/** The order that counts, which the included files have a say in. */
function ranking(/** @type {Context} */ { draft, marks }) {
  const line = h('small');
  marks.watch(() => {
    const names = (draft.reading?.ranking ?? []).map((name) => t(name)).join(' > ');
    line.textContent = names && t('From the most serious down: {names}', { names });
  });
  return line;
}

/** @type {Block[]} */
// prettier-ignore
export const SAMPLING_BLOCKS = [
  { type: 'fields', at: 'sampling', title: term('Sampling'), fields: [
    { key: 'scheme', label: term('Sample sizes come from'), choices: [['standard', term('A standard')], ['table', term('Our own table')], ['every-unit', term('Every unit is inspected')]] },
    { ...STANDARD, hint: 'MIL-STD-105E', when: schemeIs('standard') },
    { key: 'level', label: term('Inspection level'), hint: 'II', choices: ['I', 'II', 'III', 'S-1', 'S-2', 'S-3', 'S-4'], when: schemeIs('standard') },
    { key: 'double', label: term('Double plans'), hint: term('No'), type: 'flag', when: schemeIs('standard') },
    { key: 'common-letter', label: term('One code letter for all classes'), hint: term('No'), type: 'flag', when: schemeIs('standard') },
    { key: 'limit-numbers', label: term('Limit numbers for reduced inspection'), hint: term('Yes'), type: 'flag', when: schemeIs('standard') },
    { key: 'retests', label: term('Retests of one unit'), hint: '2' },
  ] },
  { type: 'fields', at: '', title: term('Claim'), fields: [
    { key: 'claim-days', label: term('Days for a claim') },
    { key: 'functional-claim-days', label: term('Days for a claim for electrical failures'), width: 2 },
  ] },
  { type: 'entries', at: 'classes', title: term('Classes of defect'), keyLabel: term('Name of another class'), ordered: true, extra: ranking, fields: [
    { key: 'aql', label: term('AQL') },
    { ...STANDARD, label: term('Another standard for this class'), width: 2, when: schemeIs('standard') },
  ], blocks: [
    { type: 'items', at: 'table', title: term('Our own table'), when: schemeIs('table'), fields: [
      { key: 'from', label: term('Lot size from') },
      { key: 'to', label: term('Up to') },
      { key: 'sample', label: term('Sample size') },
      { key: 'accept', label: term('Accept with at most') },
    ] },
  ] },
  { type: 'entries', at: 'measurements', title: term('Measured on each lot'), keyLabel: term('Dimension to measure'), when: ({ draft }) => !draft.shared, titled: true,
    keys: (context) => ['mechanical', 'electrical', 'optical'].flatMap((section) => keysIn(section)(context)).filter((id) => id !== 'tolerance'), fields: [
    CLASS,
    { key: 'sample', label: term('Sample size') },
    { key: 'accept', label: term('Accept with at most') },
    { key: 'required', label: term('Needed to accept'), type: 'flag' },
  ] },
];

/** @type {Block[]} */
// prettier-ignore
export const CLAUSE_BLOCKS = [
  { type: 'entries', at: 'clauses', title: term('Clauses'), keyLabel: term('Number of another clause'), fields: [
    { key: 'title', label: term('Title'), width: 3 },
    CLASS,
    { key: 'seen', label: term('Where it is looked for'), type: 'set', more: true, choices: [['unpowered', term('Without power')], ['lot', term('On the whole lot')], ...PATTERN_KINDS] },
    { key: 'text', label: term('What is required'), width: 3, more: true },
    { key: 'like', label: term('Otherwise like the clause'), choices: clauses, more: true },
    { key: 'if-working', label: term('Class if the display works'), choices: classes, more: true },
    { key: 'advisory', label: term('For reference only'), type: 'flag', more: true },
  ] },
  { type: 'entries', at: 'failures', title: term('Clauses of a failed automatic test'), titled: true, usual: ({ choices }) => [
    { id: 'no-answer', title: term('The controller does not answer') },
    { id: 'read-back', title: term('The controller gives wrong data back') },
    { id: 'no-backlight', title: term('The backlight is dark') },
    ...choices.terms.filter(({ id }) => /^(logic|backlight)-(current|voltage)$|^lcd-supply$|^negative-output$/.test(id)),
  ], fields: [{ ...CLAUSE, key: '' }] },
  { type: 'entries', at: 'camera', title: term('What the camera finds'), usual: () => [
    { id: 'dead-dot', title: term('A dot that stays off') },
    { id: 'stuck-dot', title: term('A dot that stays on') },
    { id: 'weak-dot', title: term('A pale dot') },
    { id: 'bridged-dot', title: term('Dots that are joined') },
    { id: 'dead-line', title: term('A row or column that stays off') },
    { id: 'stuck-line', title: term('A row or column that stays on') },
    { id: 'weak-line', title: term('A pale row or column') },
    { id: 'bridged-line', title: term('Rows or columns that are joined') },
    { id: 'spot', title: term('A dark spot') },
    { id: 'pinhole', title: term('A pinhole') },
    { id: 'font-rom', title: term('Wrong characters') },
    { id: 'backlight-brightness', title: term('Brightness of the light') },
    { id: 'backlight-colour', title: term('Colour of the light') },
    { id: 'backlight-evenness', title: term('Evenness of the light') },
    { id: 'dot-contrast', title: term('Contrast of the dots') },
  ], fields: [{ key: '', label: term('Counts as'), width: 2, choices: (context) => [...bandedKinds(context), ...clauses(context)] }] },
  { type: 'fields', at: 'golden', title: term('Allowed difference from the golden unit'), fields: [
    { key: 'brightness', label: term('Brightness of the light'), hint: '35 %' },
    { key: 'colour', label: term('Colour of the light'), hint: '3 %' },
    { key: 'evenness', label: term('Evenness of the light'), hint: '20 %' },
    { key: 'contrast', label: term('Contrast of the dots'), hint: '25 %' },
  ] },
];

/** @type {Block[]} what a kind allows, everywhere or in one zone */
// prettier-ignore
const TABLES = [
  { type: 'items', at: 'bands', title: term('Size bands'), when: hasBands, ordered: true, fields: [
    { key: 'over', label: term('Over'), hint: 'mm' },
    { key: 'from', label: term('At least'), hint: 'mm', more: 'unless-used' },
    { key: 'up-to', label: term('Up to'), hint: 'mm' },
    { key: 'under', label: term('Less than'), hint: 'mm', more: 'unless-used' },
    { key: 'longest', label: term('Longest'), hint: 'mm', when: isLine },
    { key: 'shorter-than', label: term('Shorter than'), hint: 'mm', when: isLine, more: 'unless-used' },
    { key: 'allowed', label: term('Allowed'), choices: ['any', '0', '1', '2', '3'], open: true },
    { key: 'as', label: term('Counts as'), choices: bandedKinds, when: isLine },
  ] },
  { type: 'entries', at: 'groups', title: term('By number of adjacent dots'), when: hasGroups, keyLabel: term('Number of dots'), numbered: true, fields: [
    { key: '', label: term('Allowed'), choices: ['any', '0', '1', '2', '3'], open: true },
  ] },
];

/** @type {Field[]} */
// prettier-ignore
const NARROWING = [
  { ...KINDS, more: true },
  { key: 'zones', label: term('Only in these zones'), type: 'set', choices: countedZones, more: true, when: (context) => countedZones(context).length > 1 },
  { key: 'lit', label: term('Only these marks'), choices: [['no', term('Seen without power')], ['yes', term('Seen only with power')]], more: true },
];

/**
 * A section is one rule, or has several by name.
 * @type {(at: string, title: string, named: string, fields: Field[]) => Block[]}
 */
function rules(at, title, named, fields) {
  const except = fields.map(({ key }) => key);
  /** @type {Condition} */
  const hasNoNamed = (context) => keysIn(at)(context).every((key) => except.includes(key));
  return [
    { type: 'fields', at, title, fields, when: hasNoNamed },
    {
      type: 'entries',
      at,
      title: named,
      fields,
      except,
      keyLabel: term('Name of another rule'),
      named: true,
    },
  ];
}

/** @type {Block[]} */
// prettier-ignore
export const KIND_BLOCKS = [
  { type: 'entries', at: 'kinds', title: term('Kinds of mark'), keyLabel: term('Name of another kind'), named: true, fields: [
    CLAUSE,
    { key: 'shape', label: term('Judged by'), width: 1.6, hint: term('Formulas'), choices: [['round', term('Its size')], ['line', term('Its width and length')], ['width', term('Its width')], ['dots', term('Number of dots')]] },
    { key: 'total', label: term('Most in all bands'), when: hasTable },
    { key: 'title', label: term('Title'), more: true },
    { key: 'plural', label: term('Plural of the title'), more: true },
    { key: 'picture', label: term('Picture'), more: true },
    { key: 'board', label: term('On the board, where no zone excuses it'), type: 'flag', more: true },
    { key: 'like', label: term('Otherwise like the kind'), more: true },
    { key: 'counted-with', label: term('Counted with'), choices: bandedKinds, more: true, when: hasShape },
    { key: 'round-as', label: term('A round one counts as'), choices: bandedKinds, more: true, when: isLine },
    { key: 'readings', label: term('Number of readings'), more: true, when: isRuled },
  ], blocks: [
    ...TABLES,
    { type: 'entries', at: 'zones', title: term('Other limits in a zone'), keyLabel: term('Zones'), keys: countedZones, when: (context, row) => hasTable(context, row) && countedZones(context).length > 1,
      fields: [{ key: 'total', label: term('Most in all bands') }], blocks: TABLES },
    { type: 'entries', at: 'sizes', title: term('Sizes to measure'), keyLabel: term('Letter'), when: hasSizes, fields: [{ key: '', label: term('Title') }] },
    { type: 'entries', at: 'questions', title: term('Questions to answer'), keyLabel: term('Name'), when: hasSizes, fields: [{ key: '', label: term('Title') }] },
    { type: 'items', at: 'rules', title: term('Formulas'), when: isRuled, fields: [
      { key: 'when', label: term('Only when') },
      { key: 'each', label: term('Each must keep to') },
      { key: 'together', label: term('Their sum must keep to') },
      { key: 'never', label: term('Never') },
      { key: 'ask', label: term('Must be answered'), type: 'flag', more: true },
    ] },
  ] },
  ...rules('spacing', term('Marks too close together'), term('Spacing rules by name'), [
    CLAUSE,
    { key: 'marks', label: term('Number of marks') },
    { key: 'within', label: term('Within'), hint: 'mm' },
    { key: 'closer-than', label: term('Closer than'), hint: 'mm', more: 'unless-used' },
    { key: 'circle', label: term('In a circle of'), hint: 'mm', more: 'unless-used' },
    { key: 'uncounted', label: term('The smallest marks count too'), type: 'flag', more: true },
    ...NARROWING,
  ]),
  ...rules('total', term('Marks on one unit'), term('Totals by name'), [CLAUSE, { key: 'allowed', label: term('Allowed') }, ...NARROWING]),
  { type: 'fields', at: 'zones', title: term('Zones'), fields: [
    { key: 'counted', label: term('Marks count in'), type: 'list', hint: 'A' },
    { key: 'ignored', label: term('Marks are only noted in'), type: 'list', hint: 'B' },
    { key: 'border', label: term('Zone around the active area'), choices: allZones },
  ], blocks: [
    { type: 'entries', at: 'titles', title: term('Titles of the zones'), when: (context) => allZones(context).length,
      usual: (context) => allZones(context).map((id) => ({ id, title: id })), fields: [{ key: '', label: term('Title') }] },
  ] },
  { type: 'entries', at: 'glass-terms', title: term('Glass dimensions in formulas'), keyLabel: term('Letter'), fields: [{ key: '', label: term('Title') }] },
  { type: 'entries', at: 'glass', title: term('Glass dimensions of this model'), when: ({ draft }) => !draft.shared,
    usual: (context) => keysIn('glass-terms')(context).map((id) => ({ id, title: valueText(context.draft.get(['glass-terms', id])), unit: 'mm' })),
    fields: [{ key: '', label: term('Size') }] },
];
