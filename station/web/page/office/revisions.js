// A spec or shared file under control: its revisions, what one changes, and the steps on its draft.
/** @import { Spec, SpecChange, SpecEntry, SpecReview, SpecRevision, SpecRevisions } from '../types' */
/** @import { Screen } from './parts.js' */
import { get, post, query, ROOT } from '../api.js';
import { badge, button, h, note } from '../ui/dom.js';
import { ask } from '../ui/form.js';
import { capital, momentText, t, term } from '../words.js';
import { card, facts, linkTo, REASON, step } from './parts.js';
import { samplingCards } from './spec-criteria.js';
import { limitCard, pinList } from './spec-limits.js';
import { table, wholeTable } from './tables.js';

/** @type {Record<SpecRevision['state'], [import('../ui/dom.js').Tone, string]>} */
const STATES = {
  draft: ['held', term('Draft')],
  approved: ['good', term('In force')],
  superseded: ['plain', term('Superseded')],
  withdrawn: ['plain', term('Withdrawn draft')],
};

/**
 * @param {string} name
 * @param {string} [revision]
 */
export function revisionsAddress(name, revision) {
  return `#/specs/${encodeURIComponent(name)}${query({ section: 'revisions', revision })}`;
}

/** Where what is in force comes from, and whether a draft waits. */
export function sourceOf(/** @type {SpecEntry} */ { name, source, revision, draft_by: draftBy }) {
  return h(
    'span',
    'row',
    revision && badge('good', t('Revision {revision}', { revision: revision.revision })),
    source === 'file' && badge('plain', t('File')),
    draftBy && linkTo(revisionsAddress(name), badge('held', t('Draft'))),
  );
}

/** The file that a form's only file box holds. */
function chosenFile(/** @type {HTMLFormElement} */ form) {
  return /** @type {File} */ (new FormData(form).get('file'));
}

/**
 * @param {Screen} screen
 * @param {SpecEntry} [entry] what the file replaces; without one, the file says what it is
 */
export function uploadButton(screen, entry) {
  const label = t('Upload YAML');
  const run = async () => {
    /** @type {SpecEntry | undefined} */
    const saved = await ask(label, {
      intro: h('p', '', t('It becomes a draft. No lot uses it until an engineer approves it.')),
      fields: [
        { name: 'file', label: t('File'), type: 'file' },
        ...(entry
          ? []
          : [
              {
                name: 'name',
                label: t('Name, for shared criteria'),
                hint: 'criteria/…',
                optional: true,
              },
            ]),
      ],
      send: ({ name }, key, form) => {
        const fields = query({ name: entry?.name ?? name, based_on: entry?.stamp });
        return post(`/specs/draft${fields}`, chosenFile(form), { key });
      },
    });
    if (saved && location.hash !== revisionsAddress(saved.name))
      location.hash = revisionsAddress(saved.name);
    else await screen.again();
  };
  return button(label, run);
}

/**
 * @param {Screen} screen
 * @param {string} name
 */
function attachButton(screen, name) {
  const label = t('Attach a datasheet');
  const run = async () => {
    await ask(label, {
      fields: [{ name: 'file', label: t('File'), type: 'file' }],
      send: (_, key, form) => {
        const file = chosenFile(form);
        return post(`/specs/datasheet${query({ name, file: file.name })}`, file, { key });
      },
    });
    await screen.again();
  };
  return button(label, run);
}

/**
 * @param {string} name
 * @param {string} [revision]
 */
function yamlLink(name, revision) {
  const href = `${ROOT}/specs/yaml${query({ name, revision })}`;
  return h('a', { class: 'button', href, download: '' }, t('Download YAML'));
}

/**
 * @param {SpecChange[]} changes
 * @param {string[]} design
 */
function difference(changes, design) {
  const rows = changes.map(({ place, before, after }) => [
    place,
    before !== null && h('del', '', before),
    after !== null && h('ins', '', after),
  ]);
  return [
    design.length > 0 &&
      note(t('It needs a new first article: {why}.', { why: design.join(', ') })),
    rows.length
      ? h('div', 'difference', wholeTable([t('What'), t('Was'), t('Becomes')], rows))
      : h('p', '', t('No value differs.')),
  ];
}

/** What is signed for when there is nothing to compare with. */
function figures(/** @type {Spec} */ spec) {
  const { controller, columns, rows, pins } = spec.module;
  const limits = (/** @type {string} */ name) => spec.limits.filter(({ group }) => group === name);
  const about = facts([
    [t('Vendor'), spec.vendor],
    [t('Controller'), t(controller)],
    [t('Columns'), columns || null],
    [t('Rows'), rows || null],
  ]);
  return h(
    'div',
    'pair',
    card(t(spec.description), about, pinList(pins)),
    limitCard(t('Electrical'), limits('electrical')),
    limitCard(t('Absolute maximum ratings'), spec.absolute_maximums),
    limitCard(t('Mechanical'), limits('mechanical')),
    limitCard(t('Optical'), limits('optical')),
    limitCard(t('Environment'), limits('environment')),
    samplingCards(spec),
  );
}

/** @param {SpecReview['affects'][number]} effect */
function effectPart({ model, source, problem, changes, new_first_article: design }) {
  const title =
    source === 'file'
      ? t('{model}, a file', { model })
      : t('{model}, which gets a new revision', { model });
  return h(
    'details',
    { open: Boolean(problem) || design.length > 0 },
    h('summary', '', title),
    problem ? note(problem, 'bad') : difference(changes, design),
  );
}

/** @param {SpecRevision} revision */
function why({ follows, restores, reason, state }) {
  return [
    follows && t('Follows {name}.', { name: follows }),
    restores && t('Goes back to revision {revision}.', { revision: restores }),
    reason && (state === 'withdrawn' ? t(reason) : reason),
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * @param {string | null} who
 * @param {string | null} when
 */
function signed(who, when) {
  return who && when && [`${who}, `, h('span', 'moment', momentText(when))];
}

/**
 * @param {Screen} screen
 * @param {SpecRevisions} entry
 * @param {SpecReview} review
 */
function steps(screen, { name, draft_by: draftBy }, review) {
  const { seen, stamp, key, affects } = review;
  if (review.state !== 'draft')
    return (
      !draftBy &&
      step(screen, t('Make a draft of this'), '/specs/restore', [], {
        intro: h('p', '', t('It becomes a draft. No lot uses it until an engineer approves it.')),
        body: () => ({ name, revision: key }),
      })
    );
  const models = [...(review.shared ? [] : [name]), ...affects.map(({ model }) => model)].join(
    ', ',
  );
  return [
    !review.refusal &&
      step(screen, t('Approve'), '/specs/approve', [REASON], {
        style: 'primary',
        intro:
          models &&
          h('p', '', t('Every station uses it for the next lot of: {models}', { models })),
        body: ({ reason }) => ({ name, seen, reason }),
      }),
    step(screen, t('Withdraw the draft'), '/specs/withdraw', [REASON], {
      body: ({ reason }) => ({ name, based_on: stamp, reason }),
    }),
  ];
}

/**
 * @param {Screen} screen
 * @param {SpecRevisions} entry
 * @param {SpecReview} review
 */
function reviewCard(screen, entry, review) {
  const { name, key, revision, datasheet, before, before_file: file, problems, affects } = review;
  const sheet = `${ROOT}/specs/datasheet${query({ name, revision: key })}`;
  const included = review.includes.map((mark) =>
    h('p', '', linkTo(revisionsAddress(mark.name, mark.key), `${mark.name} (${mark.revision})`)),
  );
  const isBroken = problems.some(({ severity }) => severity === 'error');
  const compared = before
    ? t('Compared with revision {revision}', { revision: before })
    : file && t('Compared with the file');
  return card(
    review.approved_by ? t('Revision {revision}', { revision }) : t(STATES[review.state][1]),
    facts([
      [t('Drafted by'), signed(review.drafted_by, review.drafted_at)],
      [t('Approved by'), signed(review.approved_by, review.approved_at)],
      [t('Reason'), why(review)],
      [t('Datasheet'), datasheet && h('a', { href: sheet, target: '_blank' }, datasheet)],
      [t('Includes'), included.length > 0 && included],
    ]),
    review.warnings.map((text) => note(capital(text))),
    problems.map(({ file: place, line, severity, message }) =>
      severity === 'error' ? note(`${place}:${line}: ${message}`, 'bad') : note(message, 'held'),
    ),
    compared &&
      !isBroken && [h('h3', '', compared), difference(review.changes, review.new_first_article)],
    affects.length > 0 && [h('h3', '', t('Models that include it')), affects.map(effectPart)],
    review.refusal && !isBroken && note(capital(review.refusal), 'bad'),
    h('div', 'row', steps(screen, entry, review), yamlLink(name, key)),
  );
}

/**
 * @param {Screen} screen
 * @param {SpecRevisions} entry
 */
export async function revisionsSection(screen, entry) {
  const { name, revisions } = entry;
  const shown =
    revisions.find(({ key }) => key === screen.query.get('revision')) ??
    revisions.find(({ state }) => state === 'draft') ??
    revisions.find(({ state }) => state === 'approved');
  /** @type {SpecReview | undefined} */
  const review = shown && (await get(`/specs/review${query({ name, revision: shown.key })}`));
  const rows = revisions.map((each) => [
    linkTo(revisionsAddress(name, each.key), each.approved_by ? each.revision : t('Draft')),
    badge(STATES[each.state][0], t(STATES[each.state][1])),
    signed(each.approved_by, each.approved_at) ||
      signed(each.withdrawn_by, each.withdrawn_at) ||
      signed(each.drafted_by, each.drafted_at),
    why(each),
  ]);
  return [
    entry.notices.map((text) => note(capital(text))),
    review && reviewCard(screen, entry, review),
    review?.spec && figures(review.spec),
    card(
      t('Revisions'),
      entry.source === 'file' &&
        h('p', '', t('In force on this station: the file {file}', { file: entry.file ?? '' })),
      rows.length > 0 && table([t('Revision'), t('State'), t('By'), t('Reason')], rows),
      h(
        'div',
        'row',
        uploadButton(screen, entry),
        (entry.stamp !== 'none' || entry.file) && attachButton(screen, name),
        !review && entry.source === 'file' && yamlLink(name),
      ),
    ),
  ];
}
