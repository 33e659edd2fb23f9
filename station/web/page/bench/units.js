// Saved units: looking at one, and retesting, correcting, holding or voiding it.
/** @import { Criteria, Finding, Lot, Unit } from '../types' */
import * as api from '../api.js';
import { asSeen } from '../ui/as-seen.js';
import { modal, tiles } from '../ui/dialog.js';
import { badge, button, fill, h, note } from '../ui/dom.js';
import { ask, askReason } from '../ui/form.js';
import { checkName, photos, reasons, unitVerdict, verdictBadge } from '../ui/verdict.js';
import { capital, momentText, t, term } from '../words.js';
import { describeFinding, enterDefect } from './defect.js';

export const HOLD_REASONS = [term('Not sure of the size'), term('Not sure it is a defect')];
export const RETEST_REASONS = [term('Reseated'), term('Cleaned the contacts')];

/**
 * @typedef {object} Setting
 * @property {Lot} lot
 * @property {Criteria} criteria
 * @property {(number: number, reason: string) => Promise<unknown>} retest begins one at a bench
 */

/**
 * Tells what a stored correction did to other units, and asks what it left open. A question that is
 * dismissed stays named as not tested.
 * @param {string} address of the unit
 * @param {Unit} unit as it was corrected
 * @param {string} reason
 */
async function followUp(address, unit, reason) {
  const { notices = [], questions = [] } = unit;
  if (notices.length) await modal(t('Correct'), () => notices.map((text) => note(capital(text))));
  for (const { text, yes, no } of questions) {
    /** @type {[string, string][]} */
    const choices = [
      [yes, t('Yes')],
      [no, t('No')],
    ];
    const post = asSeen(address, unit, (now) => (unit = now));
    /** @type {Unit | undefined} */
    const answered = await ask(text, {
      fields: [{ name: 'answer', label: t('Answer'), choices }],
      send: ({ answer }, key) =>
        post(
          'correct',
          { reason, finding_details: [...unit.finding_details, { text: answer }] },
          key,
        ),
    });
    unit = answered ?? unit;
  }
}

/**
 * Two marks may be alike, so each of `others` stands for one only.
 * @param {Finding[]} findings
 * @param {Finding[]} others
 */
function without(findings, others) {
  const texts = others.map(({ text }) => text);
  return findings.filter(({ text }) => {
    const at = text ? texts.indexOf(text) : -1;
    return at < 0 || !texts.splice(at, 1);
  });
}

/**
 * @param {Setting} setting
 * @param {Unit} unit
 */
async function correct({ lot, criteria }, unit) {
  let findings = [...unit.finding_details];
  const list = h('ul', 'entries');
  // As a box of the form, the list is guarded like anything else that was entered.
  const box = h('input', { type: 'text', name: 'findings', hidden: true });
  box.defaultValue = JSON.stringify(findings);
  const show = () => {
    box.value = JSON.stringify(findings);
    return fill(
      list,
      findings.map((finding, i) => {
        const remove = () => findings.splice(i, 1) && show();
        return h('li', '', describeFinding(finding, criteria), button(t('Remove'), remove));
      }),
    );
  };
  const send = async (/** @type {Finding} */ finding) => findings.push(finding) && show();
  const entry = { criteria, kinds: criteria.kinds, classes: Object.keys(lot.classes), send };
  const address = `/lots/${lot.id}/units/${unit.number}`;
  const post = asSeen(address, unit, ({ finding_details: now }, { finding_details: before }) => {
    findings = [...without(findings, without(before, now)), ...without(now, before)];
    show();
  });
  const stored = await ask(t('Correct'), {
    intro: [show(), box, button(t('Add a defect'), () => enterDefect(entry, []))],
    fields: [
      { name: 'reason', label: t('Reason'), value: t('Wrong key') },
      { name: 'serial', label: t('Serial'), value: unit.serial, optional: true },
    ],
    send: async ({ reason, serial, findings: listed }, key) => {
      const renamed = serial !== (unit.serial ?? '') && { serial };
      const body = { reason, ...renamed, finding_details: JSON.parse(listed) };
      return { reason, corrected: await post('correct', body, key) };
    },
  });
  if (stored) await followUp(address, stored.corrected, stored.reason);
  return stored;
}

/** @param {string} address of the unit */
function addPhoto(address) {
  return ask(t('Add a photo'), {
    fields: [{ name: 'photo', label: t('Photo'), type: 'file' }],
    send: async (_, key, form) => {
      const { id } = await api.post(
        '/photos',
        /** @type {File} */ (new FormData(form).get('photo')),
      );
      return api.post(`${address}/photos`, { photos: [id] }, { key });
    },
  });
}

/**
 * @param {Setting} setting
 * @param {Unit} unit
 * @returns {[string, () => Promise<unknown>][]}
 */
function steps(setting, unit) {
  const { lot, retest } = setting;
  const address = `/lots/${lot.id}/units/${unit.number}`;
  const post = asSeen(address, unit);
  /** @type {(label: string, path: string, usual: string[]) => [string, () => Promise<unknown>]} */
  const step = (label, path, usual) => [
    label,
    () => askReason(label, usual, (reason, key) => post(path, { reason }, key)),
  ];
  /** @type {Record<string, [string, () => Promise<unknown>]>} */
  const known = {
    correct: [t('Correct'), () => correct(setting, unit)],
    hold: step(t('Hold'), 'hold', HOLD_REASONS),
    release: step(t('Release'), 'release', [term('Second opinion given')]),
    retest: [
      t('Retest'),
      () => askReason(t('Retest'), RETEST_REASONS, (why) => retest(unit.number, why)),
    ],
    void: step(t('Void'), 'void', [term('Dropped'), term('Damaged by us')]),
    'write-off': step(t('Write off'), 'write-off', [term('No unit is left')]),
    'add-photo': [t('Add a photo'), () => addPhoto(address)],
  };
  return Object.keys(unit.steps ?? {}).map((name) => known[name]);
}

/** @param {Unit} unit */
function readings(unit) {
  const checks = unit.attempts?.at(-1)?.checks.filter(({ value }) => value !== undefined) ?? [];
  return h(
    'dl',
    'facts',
    checks.map(({ id, value, unit: symbol }) =>
      h('div', '', h('dt', '', capital(checkName(id))), h('dd', '', `${value} ${symbol}`)),
    ),
  );
}

/**
 * Resolves to something true when the unit was changed.
 * @param {Setting} setting
 * @param {number} number
 */
export async function showUnit(setting, number) {
  /** @type {Unit} */
  const unit = await api.get(`/lots/${setting.lot.id}/units/${number}`);
  const camera =
    unit.camera &&
    unit.camera_words &&
    (await import('./camera/saved.js')).savedUnitCamera(unit.camera, unit.camera_words);
  const entered = unit.finding_details.map((finding) =>
    h('li', '', describeFinding(finding, setting.criteria)),
  );
  /** @type {(() => Promise<unknown>) | undefined} */
  const next = await modal(t('Unit {number}', { number }), (done) => [
    h('div', 'row', verdictBadge(unitVerdict(unit), unit), unit.serial),
    reasons(unit),
    tiles(steps(setting, unit), done),
    entered.length > 0 && h('ul', 'entries', entered),
    camera,
    photos(unit.photos),
    readings(unit),
    [{ by: unit.by, text: '', reason: null }, ...unit.changes].map(({ by, text, reason }) =>
      h(
        'small',
        '',
        [momentText(by.at), by.name, text, reason && t(reason)].filter(Boolean).join(' · '),
      ),
    ),
  ]);
  return next?.();
}

/** @param {Setting} setting */
export async function pickUnit(setting) {
  /** @type {{ units: Unit[] }} */
  const { units } = await api.get(`/lots/${setting.lot.id}/units`);
  /** @type {number | undefined} */
  const number = await modal(t('Saved units'), (done) =>
    units.length
      ? tiles(
          units.reverse().map((u) => [[h('b', '', u.number), badge(...unitVerdict(u))], u.number]),
          done,
          'units',
        )
      : h('p', '', t('No unit has been saved yet.')),
  );
  return number && showUnit(setting, number);
}
