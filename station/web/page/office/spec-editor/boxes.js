// The box of one field.
/** @import { Context, Field, Path, Value } from '../../types/spec-editor' */
import { h } from '../../ui/dom.js';
import { t } from '../../words.js';
import { pathId } from './marks.js';
import { isBlank, isEmpty, itemsOf, keysOf, same, valueAt, valueText } from './values.js';

/**
 * @typedef {object} Owner the map or the row that a field is in
 * @property {Path} path
 * @property {number} kept as for Draft.tidy()
 * @property {string} [bare] the field that it is when it is a single value
 * @property {string | null} [unit]
 */

/** What a template says of itself, and not of the module. */
const NO_PLACEHOLDERS = ['id', 'version', 'assumptions'];

let lists = 0;

/**
 * Reads and writes one field of an owner.
 * @param {Context} context
 * @param {Owner} owner
 * @param {string} key
 */
export function cell({ draft }, { path: at, kept, bare }, key) {
  const isSingle = () => !(draft.get(at) instanceof Map);
  const path = () => (key === '' || (key === bare && isSingle()) ? at : [...at, key]);
  return {
    path,
    get() {
      const value = draft.get(path());
      return isBlank(value) || (key === '' && value instanceof Map) ? undefined : value;
    },
    set(/** @type {Value} */ value) {
      const single = draft.get(at);
      if (bare && key !== bare && single && isSingle() && !isBlank(single))
        draft.set(at, new Map([[bare, single]]));
      draft.set(path(), value);
    },
    tidy() {
      draft.tidy(path(), kept);
      const keys = keysOf(valueAt(draft.own, at));
      if (bare && keys.length === 1 && keys[0] === bare) draft.set(at, draft.get([...at, bare]));
    },
  };
}

/** @typedef {ReturnType<typeof cell>} Cell */

/**
 * @param {Context} context
 * @param {Field} field
 * @returns {[string, string][]}
 */
export function choicesOf(context, { type, choices = [] }) {
  if (type === 'flag')
    return [
      ['yes', t('Yes')],
      ['no', t('No')],
    ];
  return (Array.isArray(choices) ? choices : choices(context)).map((choice) =>
    typeof choice === 'string' ? [choice, choice] : [choice[0], t(choice[1])],
  );
}

/**
 * The choices, and whatever else the spec says: no box may hide or change that.
 * @param {[string, string][]} choices
 * @param {string[]} given
 * @returns {[string, string][]}
 */
function including(choices, given) {
  const others = given.filter((text) => text && !choices.some(([value]) => value === text));
  return [...choices, ...others.map((text) => /** @type {[string, string]} */ ([text, text]))];
}

/** @type {(context: Context, field: Field, value: Cell) => HTMLElement} */
function selectBox(context, field, value) {
  const now = valueText(value.get());
  const options = including(choicesOf(context, field), [now]).map(([id, label]) =>
    h('option', { value: id, selected: id === now }, label),
  );
  const box = h(
    'select',
    '',
    h('option', { value: '' }, field.hint && `(${t(field.hint)})`),
    options,
  );
  box.addEventListener('change', () => {
    context.draft.remember();
    value.set(box.value);
    value.tidy();
    // Other fields may be offered now.
    context.redraw();
  });
  return box;
}

/** @type {(context: Context, field: Field, value: Cell) => HTMLElement} */
function tickBoxes(context, field, value) {
  const ticked = () => itemsOf(value.get()).map(valueText);
  const ticks = including(choicesOf(context, field), ticked()).map(([id, label]) => {
    const onchange = () => {
      const others = ticked().filter((each) => each !== id);
      context.draft.remember();
      value.set(ticked().includes(id) ? others : [...others, id]);
      value.tidy();
    };
    const tick = h('input', { type: 'checkbox', checked: ticked().includes(id), onchange });
    return h('label', '', tick, label);
  });
  return h('div', { class: 'ticks', role: 'group' }, ticks);
}

/** @type {(context: Context, field: Field, value: Cell) => HTMLElement} */
function textBox(context, field, value) {
  const given = value.get();
  const isPlain = (/** @type {Value} */ item) => typeof item === 'string' && !/[,\n]/.test(item);
  const fits =
    field.type === 'list'
      ? itemsOf(given).every(isPlain)
      : typeof given !== 'object' && !given?.includes('\n');
  const box = h('input', {
    type: 'text',
    autocomplete: 'off',
    spellcheck: 'false',
    readonly: !fits || field.fixed,
    title: !fits && t('This value can be changed in the YAML.'),
  });
  box.value = valueText(given);
  let typed = false;
  box.addEventListener('input', () => {
    if (!typed) context.draft.remember();
    typed = true;
    const parts = box.value.split(/[,，、]/).flatMap((part) => part.trim() || []);
    value.set(field.type === 'list' ? parts : box.value);
  });
  box.addEventListener('blur', () => {
    // The window may lose the focus to the datasheet, or the step be drawn afresh, in mid-word.
    if (!typed || document.activeElement === box || box.closest('[data-redrawing]')) return;
    typed = false;
    value.tidy();
    context.marks.refresh();
  });
  return box;
}

/**
 * @param {Context} context
 * @param {Owner} owner
 * @param {Field} field
 * @param {{ slot: Element, name: string, label?: string }} place `label` goes before its problems
 * @returns {HTMLElement[]} the box, and its list of suggestions if it has one
 */
export function boxOf(context, owner, field, { slot, name, label }) {
  const { draft, marks } = context;
  const value = cell(context, owner, field.key);
  const isChosen = field.type === 'flag' || (field.choices && !field.open);
  const box = (field.type === 'set' ? tickBoxes : isChosen ? selectBox : textBox)(
    context,
    field,
    value,
  );
  box.ariaLabel = name;
  box.dataset.path = pathId([...owner.path, field.key]);
  box.dataset.key = field.key;
  if (!isChosen) box.setAttribute('placeholder', field.hint ?? owner.unit ?? '');
  const isWhole = field.key === '' ? !(draft.get(owner.path) instanceof Map) : false;
  if (field.key) marks.add([...owner.path, field.key], { slot, box, label });
  if (isWhole || value.path() === owner.path) marks.add(owner.path, { slot, box });
  marks.watch(() => {
    const path = value.path();
    // A row whose last box is emptied is inherited again, in all its boxes.
    const isIdle = 'value' in box && document.activeElement !== box;
    if (isIdle && draft.origin(path) === 'inherited') box.value = valueText(value.get());
    const isTemplates =
      !NO_PLACEHOLDERS.includes(String(path[0])) &&
      !isEmpty(value.get()) &&
      same(value.get(), valueAt(draft.template, path));
    box.classList.toggle('placeholder', isTemplates);
    box.classList.toggle('inherited', draft.origin(path) === 'inherited');
    // A row is either one value or has parts, and typing in the other would lose what is there.
    const whole = draft.get(owner.path);
    const isTaken = !isEmpty(whole) && !isBlank(whole) && !owner.bare;
    box.toggleAttribute('disabled', isTaken && (field.key === '') === whole instanceof Map);
  });
  if (!field.open) return [box];
  box.setAttribute('list', `offered-${++lists}`);
  const options = choicesOf(context, field).map(([id]) => h('option', { value: id }));
  return [box, h('datalist', { id: `offered-${lists}` }, options)];
}
