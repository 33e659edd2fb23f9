// Beginning a new spec. It is a draft in the database from its first moment.
/** @import { SpecEntry } from '../../types' */
/** @import { Choices } from '../../types/spec-editor' */
/** @import { Field } from '../../ui/form.js' */
import { get, post } from '../../api.js';
import { button, h } from '../../ui/dom.js';
import { ask } from '../../ui/form.js';
import { report } from '../../ui/notices.js';
import { t } from '../../words.js';
import { heading, modelChoices } from '../parts.js';
import { postDatasheet, postDraft } from './keeping.js';

/** @typedef {{ from: string, title: string, about: string, name?: string, like?: Omit<Field, 'name'>, more?: Field[] }} Way */

/** @param {Way} way */
async function begin({ from, title, name = t('Part number of the new model'), like, more = [] }) {
  /** @type {Field[]} */
  const fields = [
    { name: 'model', label: name },
    ...(like ? [{ name: 'like', ...like }] : []),
    ...more,
    { name: 'datasheet', label: t('Datasheet (PDF)'), type: 'file', optional: true },
  ];
  const made = await ask(title, {
    fields,
    submit: t('Begin'),
    send: async (values, _, form) => {
      const { model, ...rest } = values;
      const draft = await post('/spec-editor/start', { from, name: model, ...rest });
      await postDraft(draft.name, draft.yaml, '');
      const file = new FormData(form).get('datasheet');
      // The draft is there whatever becomes of its datasheet, which the editor can attach again.
      if (file instanceof File && file.name) await postDatasheet(draft.name, file).catch(report);
      return draft.name;
    },
  });
  if (made) location.assign(`#/spec-editor/${encodeURIComponent(made)}`);
}

/** @type {import('../office.js').DrawScreen} */
export async function startScreen() {
  /** @type {[Choices, [string, string][], { specs: SpecEntry[] }]} */
  const [{ templates, includes }, models, { specs }] = await Promise.all([
    get('/spec-editor/choices'),
    modelChoices(),
    get('/specs'),
  ]);
  /** @type {(label: string, names: string[]) => Way['like']} */
  const oneOf = (label, names) => ({ label, choices: names.map((name) => [name, name]) });
  const model = { label: t('Like the model'), choices: models };
  /** @type {[string, string][]} a copy is also the way to mend a draft's mistyped number */
  const drafts = specs
    .filter(({ shared, source, draft_by: draftBy }) => !shared && source === 'none' && draftBy)
    .map(({ name }) => [name, `${name} (${t('Draft')})`]);
  const criteria = includes.filter((name) => name.startsWith('criteria/'));
  /** @type {Way[]} */
  const ways = [
    {
      from: 'template',
      title: t('From a template'),
      about: t('A working spec for a controller and a size. You replace its placeholders.'),
      like: oneOf(t('Template'), templates),
    },
    {
      from: 'part',
      title: t('From a part number'),
      about: t('Takes what the number tells, and offers the rest from the nearest model.'),
    },
    {
      from: 'copy',
      title: t('A copy of a model'),
      about: t(
        'Begins with all its values. After that the two have nothing to do with each other.',
      ),
      like: { ...model, choices: [...models, ...drafts] },
    },
    {
      from: 'variant',
      title: t('A variant of a model'),
      about: t(
        'States only what differs, such as the colour or the supply, and inherits the rest.',
      ),
      like: model,
      more: [
        { name: 'backlight', label: t('Backlight colour, if it differs'), optional: true },
        { name: 'supply', label: t('Supply, if it differs'), optional: true, hint: '3.3 ± 0.3 V' },
      ],
    },
    {
      from: 'criteria',
      title: t('Shared criteria'),
      about: t('Clauses and size bands for several models, begun as a copy of others.'),
      name: t('Name of the new criteria'),
      like: oneOf(t('Like the criteria'), criteria),
    },
  ];
  const tiles = ways.map((way) =>
    button([h('b', '', way.title), h('small', '', way.about)], () => begin(way)),
  );
  return [heading(t('New spec')), h('div', 'spec-starts', tiles)];
}
