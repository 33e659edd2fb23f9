import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { press } from './hands.js';
import {
  atStep,
  button,
  credentials,
  DESKTOP,
  inspectScreen,
  MODEL,
  passUnit,
  sees,
  setUp,
  topDialog,
} from './station.js';

const NEW = 'ACME-2004A';
const PIN_TABLE = `Pin No.\tSymbol\tLevel\tDescription
1\tGND\t0V\tGround
2\tVDD\t5.0V\tSupply, for logic
3\tVO\t--\tContrast
4\tRS\tH/L\tH: data, L: instruction
5\tR/W\tH/L\tH: read
6\tE\tH,H-L\tEnable
7~14\tDB0~DB7\tH/L\tData bus
15\tLED\t--\tAnode
16\tK\t--\tCathode`;

const box = (page, name) => page.locator(`.form [aria-label="${name}"]:is(input, select)`);
const group = (scope, name) => scope.getByRole('group', { name, exact: true });
const read = (page) => page.locator('.form[data-state=read]').waitFor();

async function step(page, id) {
  await page.locator(`[data-step=${id}]`).click();
  await page.locator(`[data-step=${id}][aria-current]`).waitFor();
}

async function type(page, values) {
  for (const [name, value] of Object.entries(values)) await box(page, name).first().fill(value);
}

async function yamlOf(page) {
  await step(page, 'yaml');
  return page.locator('textarea').inputValue();
}

async function saved(page) {
  await page.keyboard.press('Control+s');
  await sees(page, 'Nothing to save');
}

async function begin(page, way, name, like) {
  await page.goto('/#/specs');
  await page.getByRole('link', { name: 'New spec' }).click();
  await press(button(page, new RegExp(`^${way}`)));
  await topDialog(page).locator('[name=model]').fill(name);
  if (like) await topDialog(page).locator('[name=like]').selectOption(like);
}

async function approve(page) {
  await press(button(page, 'Review and approve'));
  await sees(page.getByRole('row', { name: 'Logic current' }), /at most 2 mA/);
  await press(button(page, 'Approve'));
  await topDialog(page).getByLabel('Reason').fill('As the datasheet has it');
  await press(button(topDialog(page), 'Approve'));
  await sees(page, 'Revision 1');
}

test('a whole new model is entered in forms, tried, approved and inspected', async (t) => {
  const { page, station } = await setUp(t, { role: 'engineer', viewport: DESKTOP });
  const sheet = join(station.folder, 'ACME.pdf');
  station.run('report', 'feedback', '--blank', MODEL, '-o', sheet);
  await begin(page, 'From a template', NEW, 'hd44780-20x4');
  await topDialog(page).locator('[name=datasheet]').setInputFiles(sheet);
  await press(button(topDialog(page), 'Begin'));

  await sees(page, '"vendor" is missing');
  const framed = await page.request.get(await page.locator('aside iframe').getAttribute('src'));
  assert.deepEqual(await framed.body(), readFileSync(sheet));
  await type(page, { Vendor: 'Acme, Inc. #1', Description: '20x4: <b>blue</b>' });

  await step(page, 'pins');
  assert.equal(await page.locator('.form .placeholder').count(), 14);
  await button(page, 'Paste a pin list').click();
  await topDialog(page).locator('textarea').fill(PIN_TABLE);
  await press(button(page, 'Use these pins'));
  await sees(group(page, '15'), /LED could be/);
  await box(page, '15: Role of the pin').selectOption('A');

  await step(page, 'electrical');
  await type(page, { 'Logic current: Typical': '1,20 mA', 'Logic current: Max': '2 V' });
  await page.locator('[aria-label="Logic current: Max"][aria-invalid]').waitFor();
  await type(page, {
    'Logic supply: Max': '5.25 V',
    'Backlight current: Min': '30 mA',
    'Backlight current: Typical': '45 mA',
    'Backlight current: Max': '60 mA',
    'Backlight current: Fed with': '3.1 V',
  });
  await sees(group(page, 'Logic supply').first(), 'Inherit again');
  await read(page);
  await inspectScreen(page, 'spec-editor-electrical');
  await type(page, { 'Logic current: Max': '2 mA', 'Input low level: Min': '0 V' });
  await type(page, { 'Input low level: Max': '' });
  await type(page, { 'Input low level: Min': '' });
  await page.keyboard.press('Tab');
  assert.equal(await box(page, 'Input low level: Max').inputValue(), '0.6 V');

  await step(page, 'dimensions');
  await type(page, { 'Tolerance where none is given': '0.3 mm' });
  await box(page, 'Module width: Nominal ± tolerance').fill('98.0 +/- 0.5 mm');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('60 mm');

  await step(page, 'sampling');
  await type(page, { 'minor: AQL': '1.5', 'Days for a claim': '0' });
  await page.locator('[data-key=claim-days][aria-invalid]').waitFor();
  await type(page, { 'Days for a claim': '30', 'Days for a claim for electrical failures': '365' });
  await box(page, 'Inspection level').selectOption('I');

  await step(page, 'clauses');
  await box(page, 'Number of another clause').fill('13.10');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('Film missing');
  await box(page, '13.10: Class').selectOption('minor');
  await button(page, '13.10: More').click();
  await group(page, '13.10').getByLabel('Without power').check();
  await box(page, 'Number of another clause').fill('13.11');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('Film torn');
  await button(page, '13.11: More').click();
  await box(page, '13.11: Otherwise like the clause').selectOption('13.10');

  await step(page, 'notes');
  const vietnamese = group(page, 'Tiếng Việt');
  await vietnamese.getByLabel('exactly as in English').fill('Film missing');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('Thiếu màng');
  await read(page);

  await step(page, 'kinds');
  const spot = group(page, 'spot');
  await spot.getByLabel('3: Up to').fill('0.3 mm');
  await sees(spot, /gap|overlap/);
  await spot.getByLabel('4: Over').fill('0.3 mm');
  await box(page, 'Name of another kind').fill('pit');
  await page.keyboard.press('Enter');
  await button(page, 'pit: More').click();
  await type(page, { 'pit: Otherwise like the kind': 'spot' });
  await button(page, 'All are checked against the datasheet').click();
  await sees(page, 'No mistakes');

  await step(page, 'try');
  await button(page, 'Add a finding').click();
  await press(button(page, 'Spot'));
  await press(button(page, 'over 0.30 mm'));
  await sees(page, 'Fail: minor');
  await page.getByLabel('Fault to simulate').fill('logic-current:2.1mA');
  await button(page, 'Run on the simulator').click();
  await sees(page, /2\.1 mA; it must be at most 2 mA/);
  await page.getByRole('img', { name: 'Checkerboard', exact: true }).waitFor();
  await approve(page);

  const spec = station.run('spec', 'show', NEW);
  assert.deepEqual([spec.vendor, spec.description], ['Acme, Inc. #1', '20x4: <b>blue</b>']);
  assert.equal(spec.limits.find(({ id }) => id === 'module-height').max, 60.3);
  assert.deepEqual(
    spec.clauses.slice(-2).map((clause) => `${clause.id} ${clause.class}`),
    ['13.10 minor', '13.11 minor'],
  );
  assert.equal(station.run('judge', NEW, 'pit d=0.28').verdict, 'pass');
  assert.equal(station.run('judge', NEW, 'pit d=0.31').verdict, 'fail');
  const { text } = await (await page.request.get(`api/v1/specs/text?name=${NEW}`)).json();
  assert.match(text, /^claim-days: 30\nfunctional-claim-days: 365$/m);
  assert.match(text, /translations:[\s{]*vi:[\s{]*Film missing: Thiếu màng/);
  assert.ok(!spec.assumptions.some(({ value }) => value === 'placeholders'));
  const lot = station.openLot('2', NEW);
  await page.goto(`/#/bench?lot=${lot}`);
  for (let unit = 0; unit < 2; unit++) {
    await atStep(page, 'look');
    await passUnit(page);
  }
  await atStep(page, 'done');
  assert.equal(station.run('lot', 'show', lot).verdict, 'accepted');
  const files = readdirSync(station.folder, { recursive: true });
  assert.deepEqual(
    files.filter((name) => name.endsWith('.yaml')),
    ['config.yaml'],
  );
});

test('typed work outlives slow replies, a reload, a lapsed sign-in and another save', async (t) => {
  const prepare = (station) => {
    const words = ['--fixture', 'sim', '--looked', '--fault', 'logic-current:1.4mA'];
    station.run('unit', 'record', station.openLot('500'), ...words);
  };
  const { page, context } = await setUp(t, { role: 'engineer', viewport: DESKTOP, prepare });
  await page.goto(`/#/specs/${MODEL}`);
  await page.getByRole('link', { name: 'Edit' }).click();
  const before = (await yamlOf(page)).replace('at 5 V}', 'at 5 V}  # page 4');
  await page.locator('textarea').fill(before);
  await step(page, 'electrical');

  const held = {};
  held.promise = new Promise((resolve) => (held.resolve = resolve));
  const hold = async (route) => (await held.promise, route.continue());
  await page.route('**/spec-editor/read', hold, { times: 1 });
  const max = box(page, 'Logic current: Max');
  await Promise.all([page.waitForRequest('**/spec-editor/read'), max.fill('')]);
  await max.fill('1.30 mA');
  held.resolve();
  await read(page);
  assert.equal(await max.inputValue(), '1.30 mA');
  assert.equal(await yamlOf(page), before.replace('max: 1.5 mA', 'max: 1.30 mA'));
  await saved(page);

  await step(page, 'try');
  await button(page, 'Judge them by this draft').click();
  await sees(page, 'Judged differently: 1');
  await sees(page, /is 1\.4 mA; it must be 1 to 1\.3 mA/);

  await step(page, 'model');
  await type(page, { Vendor: 'Mine' });
  await page.reload();
  await sees(page, 'Your unsaved changes are back.');
  await context.clearCookies();
  await type(page, { 'Spec version': '7' });
  await page.locator('main.outside').waitFor();
  await context.request.post('api/v1/session', { data: credentials('engineer') });

  const stored = () => context.request.get(`api/v1/specs/text?name=${MODEL}`).then((r) => r.json());
  const { text, stamp } = await stored();
  await context.request.post(`api/v1/specs/draft?name=${MODEL}&based_on=${stamp}`, {
    headers: { 'Content-Type': 'application/octet-stream' },
    data: text.replace('vendor: Winstar', 'vendor: Theirs').replace('duty: 1/16', 'duty: 1/8'),
  });
  await page.reload();
  await button(page, 'Save the draft').click();
  await sees(topDialog(page), 'Theirs');
  await press(button(page, 'Combine both'));
  await sees(page, 'Nothing to save');
  assert.match((await stored()).text, /vendor: Mine\n[^]*version: 7\n[^]*# page 4[^]*duty: 1\/8/);
  assert.equal(await box(page, 'Duty: Text').inputValue(), '1/8');

  const other = await context.newPage();
  await other.goto(page.url());
  await step(other, 'model');
  await type(other, { Vendor: 'In a closed tab' });
  await other.close();
  await step(page, 'model');
  await type(page, { 'Spec version': '8' });
  await saved(page);
  await page.reload();
  await button(page, 'Save the draft').click();
  await press(button(page, 'Combine both'));
  await sees(page, 'Nothing to save');
  assert.match((await stored()).text, /vendor: In a closed tab\n[^]*version: 8\n/);

  await page.getByLabel('Language').selectOption('zh-Hans');
  await sees(page, '保存草稿');
  await page.locator('[data-key=max-age-months]').fill('x');
  await sees(page.locator('.said'), '整数');
});
