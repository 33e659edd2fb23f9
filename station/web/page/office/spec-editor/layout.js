// The editor's steps, and the forms of a model. A key of a spec is one line here or in
// layout-criteria.js; types/spec-editor.d.ts says what a line may hold.
/** @import { Block, Condition, Context, Field, Step } from '../../types/spec-editor' */
import { term } from '../../words.js';
import { CLAUSE_BLOCKS, KIND_BLOCKS, PATTERN_KINDS, SAMPLING_BLOCKS } from './layout-criteria.js';
import { pastePins } from './pins.js';
import { valueText } from './values.js';

/** @param {Context} context */
function family({ draft, choices }) {
  const name = valueText(draft.get(['module', 'family'])).toLowerCase();
  return choices.families.find((each) => each.name === name);
}

/** @type {Condition} */
const isDriven = (context) => !family(context)?.by_hand;
/** @type {(key: string) => Condition} */
const familyHas = (key) => (context) => family(context)?.keys.includes(key);
/** @type {(key: string, label: string, rest?: Partial<Field>) => Field} */
const ofFamily = (key, label, rest) => ({ key, label, when: familyHas(key), ...rest });
/** @type {Condition} */
const isOwnId = ({ choices }, row) => !choices.terms.some(({ id }) => id === row[1]);
/** @type {Condition} */
const isBacklight = (_, [section, id]) =>
  section === 'electrical' && ['backlight-current', 'backlight-voltage'].includes(String(id));

/** @type {(...units: (string | null)[]) => Block['usual']} */
const termsIn =
  (...units) =>
  ({ choices }) =>
    choices.terms.filter(({ unit }) => units.includes(unit));
/** @type {(...ids: string[]) => Block['usual']} */
const termsNamed =
  (...ids) =>
  ({ choices }) =>
    choices.terms.filter(({ id }) => ids.includes(id));

/** @type {(at: string, title: string, usual: Block['usual'], rest?: Partial<Block>) => Block} */
// prettier-ignore
const limits = (at, title, usual, rest) => ({
  type: 'entries', at, title, usual, keyLabel: term('Name of another limit'), named: true, ...rest,
  fields: [
    { key: '', label: term('Nominal ± tolerance'), width: 1.5, more: at !== 'mechanical' && 'unless-used' },
    { key: 'min', label: term('Min') },
    { key: 'typical', label: term('Typical') },
    { key: 'max', label: term('Max') },
    { key: 'at', label: term('Fed with'), when: isBacklight, hint: '' },
    { key: 'title', label: term('Title'), more: true, needed: true, when: isOwnId, hint: '' },
    { key: 'unit', label: term('Unit of measure'), more: true, needed: true, when: isOwnId, hint: 'mm' },
    { key: 'condition', label: term('Condition'), more: true, hint: '' },
    { key: 'above', label: term('More than'), more: true },
    { key: 'below', label: term('Less than'), more: true },
    { key: 'advisory', label: term('For reference only'), type: 'flag', more: true },
    { key: 'measurable', label: term('Can be measured on a finished module'), type: 'flag', more: true },
  ],
});

/** @type {(at: string, title: string) => Block} */
const sentences = (at, title) => ({
  type: 'items',
  at,
  title,
  fields: [{ key: '', label: term('Text') }],
});

/** @type {Block[]} */
// prettier-ignore
const MODEL_BLOCKS = [
  { type: 'fields', at: '', title: term('Model'), fields: [
    { key: 'id', label: term('Model'), fixed: true },
    { key: 'variant-of', label: term('Variant of'), fixed: true, when: () => false },
    { key: 'vendor', label: term('Vendor') },
    { key: 'version', label: term('Spec version') },
    { key: 'description', label: term('Description'), width: 3 },
    { key: 'part-numbers', label: term('Other part numbers'), type: 'list' },
    { key: 'form', label: term('Feedback form'), choices: ({ choices }) => choices.forms },
    { key: 'max-age-months', label: term('Oldest date code, in months') },
  ] },
  { type: 'items', at: 'include', title: term('Shared files'), ordered: true,
    about: term('The model inherits what these say: its controller, the criteria and the patterns. A later one goes over an earlier.'),
    fields: [{ key: '', label: term('Shared file'), choices: ({ choices }) => choices.includes }] },
  { type: 'entries', at: 'facts', title: term('Facts'), usual: termsIn(null), bare: 'text',
    keyLabel: term('Name of another fact'), named: true, fields: [
    { key: 'text', label: term('Text'), width: 3 },
    { key: 'title', label: term('Title'), width: 2, when: isOwnId },
  ] },
];

/** @type {Block[]} */
// prettier-ignore
const CONTROLLER_BLOCKS = [
  { type: 'fields', at: 'module', title: term('Controller'), fields: [
    { key: 'family', label: term('Controller family'), choices: ({ choices }) => choices.families.map(({ name }) => name) },
    { key: 'controller', label: term('Controller') },
    { key: 'interface', label: term('Interface'), choices: (context) => family(context)?.interfaces ?? [], when: isDriven },
    ofFamily('columns', term('Columns')),
    ofFamily('rows', term('Rows')),
    ofFamily('row-addresses', term('Row addresses'), { type: 'list', hint: '00h, 40h' }),
    ofFamily('font-rom', term('Font')),
    ofFamily('selects', term('Chip selects'), { choices: ['active-high', 'active-low'], open: true }),
    ofFamily('address', term('I2C address')),
    ofFamily('contrast', term('Contrast setting')),
    ofFamily('duty', term('Duty')),
    ofFamily('com-pins', term('Wiring of the commons')),
    ofFamily('charge-pump', term('Charge pump'), { type: 'flag' }),
    ofFamily('font-width', term('Font width')),
    ofFamily('ram-kb', term('Display RAM in kB')),
    ofFamily('hardware-columns', term('Columns set by its pins')),
    ofFamily('backlight', term('Has a backlight'), { type: 'flag' }),
    { key: 'image', label: term('Image'), choices: ['positive', 'negative'], when: isDriven },
    ofFamily('look-for', term('Look for'), { width: 3 }),
    ofFamily('start-up', term('Start-up sequence'), { type: 'list', width: 3 }),
  ], blocks: [
    { type: 'entries', at: 'selects', title: term('Chip selects'), usual: () => ['chip1', 'chip2', 'chip3', 'none'].map((id) => ({ id, title: id })),
      when: (context) => familyHas('selects')(context, []) && !context.draft.get(['module', 'selects']),
      fields: ['CS1', 'CS2', 'CS3'].map((key) => ({ key, label: key, choices: ['low', 'high'] })) },
    { type: 'fields', at: 'backpack', title: term('Wiring of the I2C adapter'), when: () => false,
      fields: [
        ...['RS', 'RW', 'E', 'DB4', 'DB5', 'DB6', 'DB7'].map((key) => ({ key, label: key })),
        { key: 'backlight', label: term('Backlight') },
        { key: 'backlight-active', label: term('Level that lights it'), choices: ['high', 'low'] },
      ] },
    { type: 'fields', at: 'oled', title: 'OLED', when: familyHas('oled'), fields: [
      { key: 'current-pattern', label: term('Pattern for measuring the current'), choices: PATTERN_KINDS.filter(([id]) => ['all-on', 'checkerboard'].includes(id)) },
      { key: 'least-rise', label: term('Least rise of the current when lit') },
      { key: 'picture-time', label: term('Longest time for one picture') },
    ] },
    { type: 'fields', at: 'mounting', title: term('Mounting of the glass'), when: familyHas('mounting'), fields: [
      { key: 'mirror-x', label: term('Mirrored left to right'), type: 'flag' },
      { key: 'mirror-y', label: term('Mirrored top to bottom'), type: 'flag' },
      { key: 'first-column', label: term('First column') },
      { key: 'first-row', label: term('First row') },
    ] },
  ] },
  { type: 'fields', at: 'timing', title: term('Bus timing'), when: isDriven, fields: [
    { key: 'cycle', label: term('Cycle time') },
    { key: 'enable-high', label: term('Enable high') },
    { key: 'enable-low', label: term('Enable low') },
    { key: 'address-setup', label: term('Address setup') },
    { key: 'address-hold', label: term('Address hold') },
    { key: 'data-setup', label: term('Data setup') },
    { key: 'data-hold', label: term('Data hold') },
    { key: 'data-delay', label: term('Data delay') },
    { key: 'power-on', label: term('Wait after power on') },
    { key: 'reset-low', label: term('Reset low') },
    { key: 'poll-delay', label: term('Wait before the busy flag') },
  ] },
];

/** @type {Block} */
// prettier-ignore
const PINS = {
  type: 'entries', at: 'pins', title: term('Pins'), keyLabel: term('Pin number'), numbered: true,
  bare: 'name', extra: pastePins, when: isDriven,
  about: term('Type each name as the datasheet has it. A role is needed only where the name does not tell it.'),
  fields: [
    { key: 'name', label: term('Name') },
    { key: 'role', label: term('Role of the pin'), hint: term('by its name'), choices: ({ choices }) => choices.signals },
    { key: 'same-as', label: term('Joined to pin'), width: 0.7 },
  ],
};

/** @type {Block[]} */
// prettier-ignore
const ELECTRICAL_BLOCKS = [
  limits('electrical', term('Electrical'), termsNamed('supply', 'logic-current', 'lcd-supply', 'negative-output', 'backlight-current', 'backlight-voltage', 'input-high', 'input-low', 'output-high', 'output-low'),
    { about: term('Type each value with its unit. A voltage may follow the supply, as in VDD - 1 V.') }),
  limits('absolute-maximum', term('Absolute maximum ratings'), termsNamed('supply', 'lcd-supply', 'input-voltage', 'backlight-current', 'backlight-reverse-voltage')),
];

/** @type {Block[]} */
// prettier-ignore
const DIMENSION_BLOCKS = [
  { type: 'fields', at: 'mechanical', title: term('Drawing'), fields: [
    { key: 'tolerance', label: term('Tolerance where none is given'), hint: 'mm' },
  ] },
  limits('mechanical', term('Dimensions'), termsIn('mm'), { except: ['tolerance'],
    about: term('Type each with its unit, as in 72 ± 0.5 mm. A size with no tolerance fails no piece.') }),
];

/** @type {Block[]} */
// prettier-ignore
const ENVIRONMENT_BLOCKS = [
  limits('optical', term('Optical'), termsNamed('contrast-ratio', 'rise-time', 'fall-time', 'view-angle-up', 'view-angle-down', 'view-angle-left', 'view-angle-right', 'luminance', 'wavelength')),
  limits('environment', term('Environment'), termsIn('°C', 'percent')),
  limits('substances', term('Substances'), termsIn('ppm')),
  { type: 'entries', at: 'reliability', title: term('Reliability tests'), keyLabel: term('Name of another test'), named: true, fields: [
    { key: 'title', label: term('Title'), width: 2 },
    { key: 'condition', label: term('Condition'), width: 2 },
    { key: 'duration', label: term('Duration') },
    { key: 'recovery', label: term('Recovery'), more: true },
    { key: 'operating', label: term('Powered during the test'), type: 'flag', more: true },
  ] },
];

/** @type {Block} */
// prettier-ignore
const PATTERNS = {
  type: 'entries', at: 'patterns', title: term('Patterns'), when: isDriven, keyLabel: term('Name of another pattern'), named: true, fields: [
    { key: 'kind', label: term('Pattern'), choices: PATTERN_KINDS, width: 1.5 },
    { key: 'title', label: term('Title'), width: 2 },
    { key: 'look-for', label: term('Look for'), width: 3, more: true },
    { key: 'first-code', label: term('First character code'), more: true },
    { key: 'backlight', label: term('Backlight colour'), choices: ['red', 'green', 'blue'], more: true },
  ],
};

/** @type {Block[]} */
// prettier-ignore
const NOTE_BLOCKS = [
  { type: 'items', at: 'assumptions', title: term('What the datasheet left open'), fields: [
    { key: 'about', label: term('About') },
    { key: 'value', label: term('Taken as') },
    { key: 'reason', label: term('Because'), width: 1.5 },
  ] },
  sentences('inspection-conditions', term('Inspection conditions')),
  sentences('storage-conditions', term('Storage')),
  { type: 'entries', at: 'precautions', title: term('Precautions'), keyLabel: term('Name of another precaution'), named: true, fields: [
    { key: 'text', label: term('Text'), width: 3 },
    { key: 'for', label: term('Applies to'), choices: [['handling', term('Handling')], ['soldering', term('Soldering')]] },
    { key: 'short', label: term('Short form for the tag'), width: 1.5 },
  ] },
  { type: 'entries', at: 'translations', title: term('Translations'), fields: [],
    usual: ({ choices }) => Object.entries(choices.languages).filter(([id]) => id !== 'en').map(([id, title]) => ({ id, title })),
    blocks: [{ type: 'entries', at: '', title: '', keyLabel: term('A text of this spec, exactly as in English'),
      fields: [{ key: '', label: term('Translation'), width: 2 }] }] },
];

/** @type {Step[]} */
export const STEPS = [
  { id: 'model', title: term('Model'), blocks: MODEL_BLOCKS },
  { id: 'controller', title: term('Controller'), blocks: CONTROLLER_BLOCKS },
  { id: 'pins', title: term('Pins'), blocks: [PINS] },
  { id: 'electrical', title: term('Electrical'), blocks: ELECTRICAL_BLOCKS },
  { id: 'dimensions', title: term('Dimensions'), blocks: DIMENSION_BLOCKS },
  { id: 'environment', title: term('Other limits'), blocks: ENVIRONMENT_BLOCKS },
  { id: 'sampling', title: term('Sampling'), blocks: SAMPLING_BLOCKS, shared: true },
  { id: 'clauses', title: term('Clauses'), blocks: CLAUSE_BLOCKS, shared: true },
  { id: 'kinds', title: term('Size bands'), blocks: KIND_BLOCKS, shared: true },
  { id: 'patterns', title: term('Patterns'), blocks: [PATTERNS] },
  { id: 'notes', title: term('Notes'), blocks: NOTE_BLOCKS, shared: true },
];

/** Whether a step shows this key of a spec. */
export function stepHas(/** @type {Step} */ { blocks }, /** @type {string} */ key) {
  return blocks.some(({ at, fields }) => (at ? at === key : fields.some((f) => f.key === key)));
}
