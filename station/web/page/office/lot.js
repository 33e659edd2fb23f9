// One lot: its verdict, plans, units and documents, and the steps that are open to it.
/** @import { Criteria, Lot } from '../types' */
/** @import { Child } from '../ui/dom.js' */
/** @import { Setting } from './lot-step.js' */
import { get, query, ROOT } from '../api.js';
import { addLotFinding, typeMeasurement } from '../bench/lot-steps.js';
import { showUnit } from '../bench/units.js';
import { badge, button, documentLink, h, note } from '../ui/dom.js';
import { limitText, lotVerdict, notTested } from '../ui/verdict.js';
import { capital, t } from '../words.js';
import { lotClaim } from './claims.js';
import { printLabels } from './label-printer.js';
import { attachments } from './lot-attachments.js';
import { changeTable, countersigning, inHand } from './lot-release.js';
import { review } from './lot-review.js';
import { lotStep } from './lot-step.js';
import { units } from './lot-units.js';
import { card, facts, heading, linkTo, REASON, sections, step } from './parts.js';
import { revisionsAddress } from './revisions.js';
import { table } from './tables.js';

/**
 * To the bench that this tab last showed.
 * @param {Record<string, string>} values
 */
function benchLink(values) {
  return `${sessionStorage.getItem('bench') ?? '#/bench'}${query(values)}`;
}

/**
 * Fetched only when it is needed, as the station reads the whole lot for it.
 * @param {Lot} lot
 * @returns {Promise<Criteria>}
 */
function criteriaOf(lot) {
  return get(`/lots/${lot.id}/criteria`);
}

/** @param {Setting} setting */
function lotSteps(setting) {
  const { screen, lot } = setting;
  const { steps } = lot;
  const lapses = t('Its disposition and any sorting will no longer hold. They stay in its record.');
  const unfinished = t(
    'A unit with a failed test or a defect was left on a bench. This saves it as it stands.',
  );
  const verdict = lot.verdict === 'rejected' ? t('It is rejected.') : t('It is accepted.');
  return [
    steps.reopen &&
      lotStep(setting, t('Reopen'), 'reopen', [REASON], { intro: lot.disposition && note(lapses) }),
    steps.unskip &&
      lotStep(setting, t('Inspect after all'), 'unskip', [REASON], {
        intro: lot.disposition && note(lapses),
      }),
    steps.confirm &&
      step(screen, t('Save the unfinished unit'), `/lots/${lot.id}/confirm`, [], {
        intro: h('p', '', unfinished),
      }),
    steps.cancel && lotStep(setting, t('Cancel the lot'), 'cancel', [REASON]),
    steps.close &&
      lotStep(setting, t('Close the lot'), 'close', [], {
        intro: h('p', '', `${verdict} ${notTested(lot)}`),
      }),
    steps.inspect &&
      h('a', { class: 'button primary', href: benchLink({ lot: lot.id }) }, t('Inspect')),
  ];
}

/** @param {string} id */
function lotLink(id) {
  return h('p', '', linkTo(`#/lots/${id}`, id));
}

/**
 * @param {Lot['delivery'][number]} row
 * @returns {[string, Child]}
 */
function deliveryFact({ field, title, text }) {
  return [title, field === 'resubmits' ? lotLink(text) : text];
}

/**
 * @param {import('../types').RevisionMark} mark
 * @returns {[string, import('../ui/dom.js').Child]}
 */
function revisionFact({ name, key, revision, approved_by: by }) {
  const text = t('Revision {revision}, approved by {name}', { revision, name: by });
  return [name, linkTo(revisionsAddress(name, key), text)];
}

/** @param {Lot} lot */
function delivery(lot) {
  return card(
    t('Delivery'),
    facts([
      [t('Model'), linkTo(`#/specs/${encodeURIComponent(lot.model)}`, lot.model)],
      ...[lot.spec_revision ?? [], lot.spec_includes].flat().map(revisionFact),
      ...lot.delivery.map(deliveryFact),
      [t('Came back as'), lot.resubmitted_as.length > 0 && lot.resubmitted_as.map(lotLink)],
      [t('May be used'), lot.closed ? lot.usable : null],
      [t('Times reopened'), lot.revision || null],
      [t('Opened by'), lot.opened_by.name],
    ]),
  );
}

/** @type {string | undefined} stays while the page is open, as the next paper is often alike */
let paperLanguage;

/** @param {Setting} setting */
function papers({ screen: { session }, lot }) {
  const { lang } = document.documentElement;
  const links = h('div', 'row');
  const troubled = lot.verdict === 'rejected' || lot.needs_disposition || lot.nonconformance;
  const show = (/** @type {string} */ language) => {
    const pdf = (/** @type {string} */ label, /** @type {string} */ name, risk = false) =>
      documentLink(label, `${ROOT}/lots/${lot.id}/${name}.pdf${query({ language, risk })}`);
    const all = [
      pdf(t('Report'), 'report'),
      pdf(t('Report with risk curves'), 'report', true),
      !lot.cancelled && pdf(t('Tag'), 'tag'),
      !lot.cancelled && button(t('Labels'), () => printLabels(lot, language)),
      !lot.cancelled && troubled && pdf(t('Nonconformance report'), 'nonconformance'),
      !lot.cancelled &&
        troubled &&
        documentLink(
          t('All for the supplier (ZIP)'),
          `${ROOT}/lots/${lot.id}/package.zip${query({ language })}`,
        ),
      documentLink(t('Results (XLSX)'), `${ROOT}/lots/${lot.id}/results.xlsx`),
    ];
    links.replaceChildren(...all.flatMap((link) => link || []));
  };
  const first = paperLanguage ?? (lang === 'en' ? session.language : lang);
  const options = Object.entries(session.languages).map(([code, name]) =>
    h(
      'option',
      { value: code, selected: code === first },
      code === 'en' ? name : `English + ${name}`,
    ),
  );
  const menu = h('select', '', options);
  menu.addEventListener('change', () => show((paperLanguage = menu.value)));
  show(first);
  const choice = h('label', 'field', h('span', '', t('Print them in')), menu);
  return card(t('Papers'), h('div', 'papers', choice, links));
}

/** @param {string | null} verdict */
function decided(verdict) {
  if (!verdict) return null;
  return verdict === 'accepted' ? badge('good', t('Accepted')) : badge('bad', t('Rejected'));
}

/** @param {Lot} lot */
function plans(lot) {
  const counts = [t('AQL'), t('Inspected'), t('Defective'), t('Ac'), t('Re')];
  const count = lot.units_beyond;
  return card(
    t('Plan and count'),
    table(
      [t('Class'), ...counts.map((title) => `>${title}`), t('Verdict'), t('Severity')],
      Object.entries(lot.classes).map(([name, tally]) => [
        [
          capital(t(name)),
          tally.standard_title && h('small', '', capital(t(tally.standard_title))),
        ],
        tally.aql,
        `${tally.inspected}/${tally.sample_size}`,
        h('b', '', tally.count),
        tally.accept,
        tally.reject,
        decided(tally.verdict),
        [
          capital(t(tally.severity)),
          ...[tally.why, tally.next].map((text) => text && h('small', '', capital(text))),
        ],
      ]),
    ),
    count > 0 &&
      note(
        t(
          'Beyond the sample that is now needed, {count} more {count|unit was|units were} inspected.',
          { count },
        ),
        'plain',
      ),
  );
}

/**
 * @param {Setting} setting
 * @param {Lot['findings'][number]} finding
 */
function findingRow(setting, { clause, title, note: remark, withdrawn }) {
  const withdraw =
    setting.lot.steps['withdraw-finding'] &&
    lotStep(setting, t('Withdraw'), 'findings/withdraw', [REASON], {
      style: 'small',
      more: { clause },
    });
  return [
    `${clause} ${t(title)}`,
    h('span', 'breaks', remark),
    withdrawn
      ? badge('plain', t('Withdrawn'))
      : h('div', 'row', badge('bad', t('Rejects the lot')), withdraw),
  ];
}

/** @param {Lot['measurements'][number]} measurement */
function measurementRow(measurement) {
  const { title, values, sample_size: count, unit, verdict } = measurement;
  return [
    [t(title), h('small', '', limitText(measurement))],
    values.length
      ? `${values.join(', ')} ${unit ?? ''}`
      : t('{count} {count|value|values} to type', { count }),
    decided(verdict) ?? badge('plain', t('Not tested')),
  ];
}

/** @param {Setting} setting */
function wholeLot(setting) {
  const { screen, lot } = setting;
  const { steps } = lot;
  if (!steps['add-finding'] && !lot.findings.length && !lot.measurements.length) return null;
  const addFinding = async () => addLotFinding(lot, await criteriaOf(lot)).then(screen.again);
  return card(
    t('The lot as a whole'),
    table(
      [t('Item'), t('Findings'), t('Result')],
      [
        ...lot.findings.map((finding) => findingRow(setting, finding)),
        ...lot.measurements.map(measurementRow),
      ],
      t('Nothing is recorded against its packaging or labels.'),
    ),
    h(
      'div',
      'row',
      steps['add-finding'] && button(t('Defect of the whole lot'), addFinding),
      steps.measure &&
        lot.measurements.length > 0 &&
        button(t('Type measurements'), () => typeMeasurement(lot).then(screen.again)),
    ),
  );
}

/** @param {Setting} setting */
async function overview(setting) {
  const { lot } = setting;
  return [
    countersigning(setting),
    lot.waits_for === 'certificate' && attachments(setting),
    review(setting),
    lotClaim(setting),
    delivery(lot),
    !lot.skipped && plans(lot),
    lot.in_hand.length > 0 && inHand(lot, await criteriaOf(lot)),
    wholeLot(setting),
    lot.waits_for !== 'certificate' && attachments(setting),
    papers(setting),
  ];
}

/** @param {Lot} lot */
function record({ changes, digest }) {
  const printed = t('Its papers carry the digest {digest}.', { digest });
  return card(t('Record'), changeTable(changes), h('small', '', printed));
}

/**
 * @param {Setting} setting
 * @param {number} number
 */
async function openUnit({ screen, lot }, number) {
  const retest = async (/** @type {number} */ unit, /** @type {string} */ reason) => {
    location.hash = benchLink({ lot: lot.id, retest: String(unit), reason });
  };
  if (await showUnit({ lot, criteria: await criteriaOf(lot), retest }, number)) screen.again();
}

/** @type {import('./office.js').DrawScreen} */
export async function lotScreen(screen) {
  /** @type {Lot} */
  const lot = await get(`/lots/${screen.words[1]}`);
  const setting = { screen, lot };
  const open = (/** @type {number} */ number) => openUnit(setting, number);
  const wanted = Number(screen.query.get('unit'));
  if (wanted) {
    screen.query.delete('unit');
    screen.query.set('section', 'units');
    open(wanted);
  }
  const goods = `${lot.model} · ${lot.supplier} · ${lot.code}`;
  return [
    heading(
      [t('Lot {id}', { id: lot.id }), ' ', badge(...lotVerdict(lot)), h('small', 'breaks', goods)],
      lotSteps(setting),
    ),
    lot.not_tested.length > 0 && note(notTested(lot)),
    lot.simulated && note(t('These results are simulated.'), 'plain'),
    [...lot.alerts, ...lot.warnings].map((text) => note(capital(text))),
    await sections(screen, [
      { id: 'overview', title: t('Overview'), content: () => overview(setting) },
      { id: 'units', title: t('Inspected units'), content: () => units(setting, open) },
      { id: 'record', title: t('Record'), content: () => record(lot) },
    ]),
  ];
}
