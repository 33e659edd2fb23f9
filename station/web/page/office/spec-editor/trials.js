// Trying the draft before it is approved. Nothing here is stored.
/** @import { Criteria, Finding, Glass, Model } from '../../types' */
/** @import { Context, ImpactGroup } from '../../types/spec-editor' */
/** @import { Child } from '../../ui/dom.js' */
import { get, post } from '../../api.js';
import { describeFinding, enterDefect } from '../../bench/defect.js';
import { drawModule } from '../../bench/drawing.js';
import { badge, button, fill, h, note } from '../../ui/dom.js';
import { labelled } from '../../ui/fields.js';
import { errorText } from '../../ui/notices.js';
import { capital, t, term } from '../../words.js';
import { card, linkTo } from '../parts.js';
import { table, wholeTable } from '../tables.js';

/** @typedef {(what: string, fields?: object) => Promise<any>} Ask */
/** @typedef {Criteria & { classes: string[], pictures: { look_for: string, glass: Glass }[] }} Preview */

const FAULTS = ['absent', 'stuck-low:DB3', 'logic-current:9mA', 'backlight-current:0mA'];
/** @type {Record<string, [import('../../ui/dom.js').Tone, string]>} */
const RESULTS = {
  pass: ['good', term('Pass')],
  fail: ['bad', term('Fail')],
  recorded: ['plain', term('Recorded')],
  'not-tested': ['held', term('Not tested')],
};

/** @param {string | null} worst class */
function verdict(worst) {
  return worst ? badge('bad', `${t('Fail')}: ${t(worst)}`) : badge('good', t('Pass'));
}

/** A place for answers, which shows only the answer to the latest question. */
function outcome() {
  const place = h('div', { class: 'stack', role: 'status' });
  let asked = 0;
  const show = async (/** @type {() => Promise<Child>} */ work) => {
    const mine = ++asked;
    place.ariaBusy = 'true';
    const content = await work().catch((error) => note(errorText(error), 'bad'));
    if (mine === asked) fill(place, content).ariaBusy = null;
  };
  return { place, show };
}

/** @type {Finding[]} they stay while the draft is changed, so that they can be tried again */
let findings = [];
addEventListener('hashchange', () => (findings = []));

/** @type {(ask: Ask, preview: Preview) => Child} */
function findingsCard(ask, preview) {
  const [list, { place, show }] = [h('ul', 'entries'), outcome()];
  /** @type {(judgment: any) => Child} */
  const said = ({ class: worst, violations, observations, questions }) => [
    h('div', '', verdict(worst)),
    .../** @type {{ clause: string, reason: string }[]} */ (violations).map(({ clause, reason }) =>
      note(`${clause}: ${reason}`, 'bad'),
    ),
    .../** @type {string[]} */ (observations).map((text) => note(capital(text), 'plain')),
    .../** @type {Record<string, string>[]} */ (questions).map(({ text, yes, no }) =>
      h(
        'div',
        'row',
        note(text),
        button(t('Yes'), () => take([...findings, { text: yes }]), 'small'),
        button(t('No'), () => take([...findings, { text: no }]), 'small'),
      ),
    ),
  ];
  const take = (/** @type {any[]} */ all) => {
    findings = all;
    const remove = (/** @type {Finding} */ one) => take(findings.filter((each) => each !== one));
    const line = (/** @type {Finding} */ finding) =>
      h(
        'li',
        '',
        describeFinding(finding, preview),
        button(t('Remove'), () => remove(finding), 'small'),
      );
    fill(list, findings.map(line));
    show(async () => findings.length > 0 && said(await ask('judge', { findings })));
  };
  // A finding that cannot be judged is refused in the dialog where it was typed.
  const send = async (/** @type {Finding} */ finding) =>
    take((await ask('judge', { findings: [...findings, finding] })).findings);
  const entry = { criteria: preview, kinds: preview.kinds, classes: preview.classes, send };
  const likely = preview.clauses.filter(({ use }) => use !== 'measured');
  take(findings);
  const add = button(t('Add a finding'), () => enterDefect(entry, likely));
  return card(t('Findings'), h('div', '', add), list, place);
}

/** @type {(preview: Preview) => Child} */
function patternsCard({ glass: geometry, patterns, pictures }) {
  const figures = pictures.map(({ glass, look_for: lookFor }, index) => {
    const { title, lit } = patterns[index];
    const options = { label: title, findings: [], tap: () => {} };
    const caption = h('figcaption', '', title, h('small', '', lookFor));
    return h('figure', '', drawModule({ ...geometry, lit }, glass, options), caption);
  });
  return figures.length > 0 && card(t('Patterns'), h('div', 'gallery', figures));
}

/** @type {(ask: Ask) => Child} */
function simulatorCard(ask) {
  const { place, show } = outcome();
  const field = labelled({ name: 'fault', label: t('Fault to simulate'), suggestions: FAULTS });
  const run = async () => {
    const faults = field.querySelector('input')?.value.split(/\s+/).filter(Boolean);
    /** @type {{ class: string | null, diagnosis: string | null, checks: Record<string, string>[] }} */
    const test = await ask('simulate', { faults });
    const rows = test.checks.map(({ title, result, value, detail }) => [
      capital(title),
      badge(RESULTS[result][0], t(RESULTS[result][1])),
      value,
      detail,
    ]);
    return [
      h('div', '', verdict(test.class)),
      test.diagnosis && note(capital(test.diagnosis), 'bad'),
      wholeTable([t('Check'), t('Result'), `>${t('Value')}`, t('Remark')], rows),
    ];
  };
  const go = button(t('Run on the simulator'), () => show(run));
  return card(t('Simulator'), h('div', 'row asking', field, go), place);
}

/** @type {(group: ImpactGroup, isJudged: boolean) => Child} */
function impactTable({ count, rows }, isJudged) {
  const cells = rows.map(({ lot, date, unit, piece, was, would, reason }) => [
    [linkTo(`#/lots/${lot}`, lot), h('small', 'whole', date)],
    unit ?? t('Piece {number}', { number: piece ?? 0 }),
    verdict(was),
    ...(isJudged ? [verdict(would)] : []),
    capital(reason),
  ]);
  const titles = [t('Lot'), t('Unit'), t('Was'), ...(isJudged ? [t('Would be')] : []), t('Reason')];
  const cut = t('Only the first {count} are listed.', { count: rows.length });
  return count > 0 && [table(titles, cells), count > rows.length && h('small', '', cut)];
}

/** @type {(ask: Ask, models: string[], own: string | null) => Child} */
function pastCard(ask, models, own) {
  const { place, show } = outcome();
  /** @type {[string, string][]} */
  const choices = [...new Set([own ?? '', ...models])].map((id) => [id, id]);
  const field =
    own && labelled({ name: 'of', label: t('Units of the model'), choices, value: own });
  const run = async () => {
    const impact = await ask('impact', field ? { of: field.querySelector('select')?.value } : {});
    const { lots, lots_in_all: all, units, pieces, since, different, unjudged } = impact;
    if (!all) return note(t('This model has no lots yet.'), 'plain');
    const seen = t(
      'Looked at {lots} of {all} lots, back to {since}. Units: {units}. Measured pieces: {pieces}.',
      { lots, all, since, units, pieces },
    );
    return [
      h('p', '', seen),
      lots < all && note(t('The time ran out, so the older lots were not looked at.')),
      note(t('Judged differently: {count}', different), different.count ? 'held' : 'good'),
      h('div', '', impactTable(different, true)),
      unjudged.count > 0 && note(t('Could not be judged: {count}', unjudged)),
      h('div', '', impactTable(unjudged, false)),
    ];
  };
  const go = button(t('Judge them by this draft'), () => show(run));
  return card(t('Past units'), h('div', 'row asking', field, go), place);
}

/** @type {string | undefined} the model that shared criteria were last tried with */
let host;

/**
 * Shared criteria are tried as part of a model that includes them.
 * @param {Context} context
 * @param {string} name
 */
export function drawTrials({ draft, redraw }, name) {
  const { place, show } = outcome();
  place.role = null;
  const { yaml, shared } = draft;
  show(async () => {
    /** @type {{ models: Model[] }} */
    const { models: all } = await get('/models');
    /** @type {string[]} */
    const users = shared ? (await post('/spec-editor/users', { yaml, shared })).models : [];
    const model = users.find((id) => id === host) ?? users[0];
    /** @type {Ask} */
    const ask = (what, fields) => post(`/spec-editor/${what}`, { yaml, shared, model, ...fields });
    /** @type {Preview} */
    const preview = await ask('preview');
    /** @type {[string, string][]} */
    const choices = users.map((id) => [id, id]);
    const menu = labelled({
      name: 'host',
      label: t('Try it with the model'),
      choices,
      value: model,
    });
    menu.addEventListener('change', () => ((host = menu.querySelector('select')?.value), redraw()));
    const ids = all.filter(({ problem }) => !problem).map(({ id }) => id);
    return [
      model && h('div', 'card', menu),
      findingsCard(ask, preview),
      preview.glass.driven && simulatorCard(ask),
      (!shared || model) && pastCard(ask, ids, shared ? null : name),
      patternsCard(preview),
    ].flat();
  });
  return place;
}
