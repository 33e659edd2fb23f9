// Forms. One that is refused stays as it was typed, with the reason; and however often it is sent,
// the station carries it out once.
import { post, Refusal } from '../api.js';
import { t } from '../words.js';
import { Attempts, leavesDoubt } from './attempts.js';
import { modal, tiles } from './dialog.js';
import { button, fill, h, note } from './dom.js';
import { errorText } from './notices.js';

/**
 * @typedef {object} Field
 * @property {string} name
 * @property {string} label
 * @property {'text' | 'number' | 'password' | 'date' | 'checkbox' | 'file' | 'lines'} [type]
 * @property {string | number | null} [value]
 * @property {boolean} [optional]
 * @property {[string, string][]} [choices] value and label
 * @property {string[]} [suggestions]
 * @property {string} [hint]
 */
/** @typedef {Record<string, string>} Values a ticked box is "true" */

let lists = 0;

/** @param {Field} field */
function control({ name, type = 'text', value, optional, choices, suggestions, hint }) {
  const shared = { name, required: !optional && type !== 'checkbox', placeholder: hint };
  if (choices)
    return h(
      'select',
      shared,
      choices.map(([id, label]) => h('option', { value: id, selected: id === value }, label)),
    );
  if (type === 'lines') return h('textarea', { ...shared, rows: 3 }, value);
  const list = suggestions && `list-${++lists}`;
  const input = h('input', {
    ...shared,
    // Not type=number, which would refuse the decimal commas and units that the station reads.
    type: type === 'number' ? 'text' : type,
    inputmode: type === 'number' && 'decimal',
    autocomplete: 'off',
    spellcheck: 'false',
    list,
    ...(type === 'checkbox' ? { value: 'true', checked: Boolean(value) } : { value }),
  });
  const options = suggestions?.map((text) => h('option', { value: text }));
  return [input, options && h('datalist', { id: list }, options)];
}

/** @param {Field} field */
export function labelled(field) {
  return h('label', `field ${field.type ?? ''}`, h('span', '', field.label), control(field));
}

/** Digits for a gloved finger. They go to the box that had the focus last. */
function keypad(/** @type {HTMLFormElement} */ parent) {
  /** @type {HTMLInputElement | null} */
  let box = null;
  parent.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLInputElement) box = target;
  });
  const press = (/** @type {string} */ key) => {
    box ??= parent.querySelector('input');
    if (box) box.value = key === '⌫' ? box.value.slice(0, -1) : box.value + key;
  };
  const pad = tiles(
    [...'123456789.0⌫'].map((key) => [key, key]),
    press,
    'keypad',
  );
  for (const key of pad.children) key.setAttribute('tabindex', '-1');
  pad.addEventListener('mousedown', (event) => event.preventDefault());
  return pad;
}

/** @param {unknown} error */
function doubtText(error) {
  const answered = error instanceof Refusal && error.status;
  const cause = answered ? `${errorText(error)}.` : t('The station did not answer.');
  return `${cause} ${t('It is not known whether this was saved. Send it again unchanged; it is never saved twice.')}`;
}

/**
 * @template T
 * @typedef {object} Form
 * @property {Field[]} fields
 * @property {(values: Values, key: string, form: HTMLFormElement) => T | Promise<T>} send
 * @property {string} [submit]
 * @property {import('./dom.js').Child} [intro]
 * @property {boolean} [digits] adds a keypad
 */

/**
 * @template T
 * @param {Form<T>} plan
 * @param {(result: T) => void} [done]
 */
export function form({ fields, send, submit = t('Save'), intro, digits }, done) {
  const problem = h('div', { role: 'alert' });
  const go = h('button', 'primary', submit);
  const element = h('form', digits ? 'with-keypad' : '');
  const say = (/** @type {string} */ text) =>
    fill(problem, note(text, 'bad')).scrollIntoView({ block: 'nearest' });
  let attempts = new Attempts();
  let busy = false;
  element.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (busy) return;
    const data = new FormData(element);
    if (attempts.needsWarning(data))
      return say(
        t(
          'What you sent before this change may have been saved. Look first, or press again to send this as well.',
        ),
      );
    busy = true;
    try {
      const values = [...data].filter(([, value]) => typeof value === 'string');
      const key = attempts.keyFor(data);
      const result = await send(/** @type {Values} */ (Object.fromEntries(values)), key, element);
      attempts = new Attempts();
      fill(problem);
      done?.(result);
    } catch (error) {
      if (leavesDoubt(error)) attempts.doubt(data);
      say(leavesDoubt(error) ? doubtText(error) : errorText(error));
    } finally {
      busy = false;
    }
  });
  const boxes = h('div', 'boxes', intro, h('div', 'fields', fields.map(labelled)), problem, go);
  return fill(element, boxes, digits && keypad(element));
}

/**
 * @template T
 * @param {string} title
 * @param {Form<T>} plan
 * @returns {Promise<T | undefined>}
 */
export function ask(title, plan) {
  return modal(title, (done) => form(plan, done));
}

/** @returns {Field[]} */
export function credentialFields() {
  return [
    { name: 'who', label: t('Badge or name') },
    { name: 'secret', label: t('PIN or password'), type: 'password' },
  ];
}

/**
 * Posts a step. Where it needs a higher role, someone who has it may sign there and then.
 * @param {string} path
 * @param {object} body
 * @param {string} [key]
 * @returns {Promise<any>}
 */
export async function postSigned(path, body, key) {
  try {
    return await post(path, body, { key });
  } catch (error) {
    if (!(error instanceof Refusal) || error.status !== 403) throw error;
    const outcome = await ask(t('Signature needed'), {
      intro: note(errorText(error)),
      fields: credentialFields(),
      digits: true,
      submit: t('Sign'),
      send: (signature) =>
        post(path, { ...body, signed_by: signature }, { key }).catch((later) => {
          if (later.status === 403 || later.status === 429) throw later;
          return later;
        }),
    });
    if (!outcome || outcome instanceof Error) throw outcome ?? error;
    return outcome;
  }
}

/**
 * A step that needs only a reason. The usual ones take one tap, and are stored in English.
 * @template T
 * @param {string} title
 * @param {string[]} usual
 * @param {(reason: string, key: string) => Promise<T>} send
 * @returns {Promise<T | undefined>}
 */
export function askReason(title, usual, send) {
  return modal(title, (done) => {
    const element = form(
      { fields: [{ name: 'reason', label: t('Reason') }], send: (v, key) => send(v.reason, key) },
      done,
    );
    const pick = (/** @type {string} */ reason) => {
      /** @type {HTMLInputElement} */ (element.elements.namedItem('reason')).value = reason;
      element.requestSubmit();
    };
    const choices = usual.map((reason) => button(t(reason), () => pick(reason)));
    return [choices.length > 0 && h('div', 'tiles', choices), element];
  });
}
