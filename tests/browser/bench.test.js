import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import {
  atBench,
  atStep,
  BADGES,
  button,
  inspectScreen,
  MODEL,
  passUnit,
  PIN,
  scan,
  sees,
  setUp,
  topDialog,
  turn,
} from './station.js';

const LABEL = `[)>\x1e06\x1d1P${MODEL}\x1dQ000000002\x1d1T0024E10\x1dK4711\x1e\x04`;

/** Counts the notes that the page plays. */
function listen(page) {
  return page.addInitScript(() => {
    window.notes = [];
    OscillatorNode.prototype.start = function () {
      window.notes.push(this.frequency.value);
    };
    OscillatorNode.prototype.stop = () => {};
  });
}

test('an accepted lot, from a scanned label to its report, by keyboard alone', async (t) => {
  const { station, page, context } = await setUp(t);
  await listen(page);
  await page.goto('/');
  await atStep(page, 'choose');
  await inspectScreen(page, 'bench-choose');
  await scan(page, LABEL);
  await sees(page, 'The label counts 2 in this carton.');
  await page.keyboard.type('<b>Winstar</b>');
  for (const key of ['Tab', 'Tab', 'Tab', '2']) await page.keyboard.press(key);
  await inspectScreen(page, 'bench-new-lot');
  await page.keyboard.press('Enter');

  await sees(page, /Major: inspect all 4 units; accept with 0/);
  await sees(page, /Carton [12], position [12]/);
  await sees(page, 'Counts for major + minor');
  await sees(page, '<b>Winstar</b> · 0024E10');
  await inspectScreen(page, 'bench-look');
  const patterns = station.run('spec', 'show', MODEL).patterns.length;
  for (let unit = 1; unit <= 4; unit++) {
    assert.equal(await passUnit(page), 1 + patterns);
    await sees(page.locator('.panel .verdict.good'), `Unit ${unit}`);
    if (unit === 1) await inspectScreen(page, 'bench-pass');
  }
  assert.deepEqual((await page.evaluate(() => window.notes)).slice(0, 3), [880, 1320, 880]);
  await sees(page.locator('.stage'), 'Accepted');
  await page.keyboard.press('Enter');
  await page.keyboard.press('x');
  await sees(page, 'This lot is closed.');
  await inspectScreen(page, 'bench-done');

  const [lot] = station.run('lot', 'list').lots;
  assert.deepEqual(
    [lot.verdict, lot.closed, lot.code, lot.size, lot.not_tested],
    ['accepted', true, '0024E10', 4, []],
  );
  assert.equal(station.run('unit', 'show', lot.id, '4').by.name, 'Day shift');
  const asked = context.waitForEvent('response', (response) =>
    response.url().includes('report.pdf'),
  );
  await page.keyboard.press('r');
  assert.equal((await asked).headers()['content-type'], 'application/pdf');
});

test('the drawing shows each dot as the pattern has it', async (t) => {
  const { page, context, prepared } = await setUp(t, {
    viewport: { width: 1920, height: 1080 },
    prepare: (s) => s.openLot('2', 'WG12864A'),
  });
  await page.goto(`/#/bench?lot=${prepared}`);
  await atStep(page, 'look');
  const view = async () => (await context.request.get('api/v1/benches/1')).json();
  const data = { action: 'deal', text: 'dead-row:3', turn: (await view()).turn };
  await turn(page, () => context.request.post('api/v1/benches/1/events', { data }));
  for (let i = 0; i < 8; i++) await turn(page, () => page.keyboard.press('Space'));
  await sees(page, 'Address map');
  await sees(page.locator('.panel'), 'Display malfunction');

  const { glass } = await (await context.request.get(`api/v1/lots/${prepared}/criteria`)).json();
  const drawn = await page.locator('canvas').evaluateAll(
    (canvases, g) =>
      canvases.map((canvas) => {
        const { data: pixels } = canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width, canvas.height);
        const scale = Math.min(
          canvas.width / (g.view_width + 5),
          canvas.height / (g.view_height + 5),
        );
        return Array.from({ length: 128 * 64 }, (_, i) => {
          const x = canvas.width / 2 + ((i % 128) - 63.55) * g.pitch_x * scale;
          const y = canvas.height / 2 + (Math.floor(i / 128) - 31.55) * g.pitch_y * scale;
          return Number(pixels[4 * (Math.floor(y) * canvas.width + Math.floor(x)) + 1] < 100);
        }).join('');
      }),
    glass,
  );
  const { expected, simulated } = await view();
  assert.notEqual(expected.dots, simulated.dots);
  assert.ok(drawn[0] === expected.dots && drawn[1] === simulated.dots);
  await inspectScreen(page, 'bench-graphic');
});

test('a rejected lot with a photo and its disposition, by touch alone', async (t) => {
  const {
    station,
    page,
    context,
    prepared: id,
  } = await setUp(t, { touch: true, prepare: (s) => s.openLot('8') });
  const tap = (name, scope = page) => button(scope, name).tap();
  await listen(page);
  await page.goto('/');
  await tap(new RegExp(id));
  await turn(page, () => tap('Looks good'));
  await inspectScreen(page, 'bench-pattern');
  await page.locator('canvas').last().tap();
  await inspectScreen(page, 'bench-kinds');
  await tap('Spot');
  await inspectScreen(page, 'bench-bands');
  await turn(page, () => tap('0.10 to 0.20 mm'));
  await sees(page, 'Spot: 0.10 to 0.20 mm');
  await turn(page, () => tap('Undo'));
  assert.equal(await page.locator('.entries').count(), 0);

  await page.locator('canvas').last().tap();
  await tap('Spot');
  await tap('Type its size');
  for (const box of await topDialog(page).locator('input').all()) {
    await box.tap();
    for (const key of '0.3') await tap(key);
  }
  await inspectScreen(page, 'bench-size');
  await turn(page, () => tap('Enter defect'));
  await sees(page, /over 0.25 mm.*clause 3.1, minor/);
  const chooser = page.waitForEvent('filechooser');
  await tap('Add a photo');
  const buffer = await page.locator('canvas').last().screenshot();
  await turn(page, async () =>
    (await chooser).setFiles({ name: 'a.png', mimeType: 'image/png', buffer }),
  );
  await passUnit(page, () => tap('Go on'));
  await inspectScreen(page, 'bench-review');
  await tap('Save the unit');
  await sees(page, /The lot is rejected/);
  await sees(page.locator('.panel .verdict.bad'), 'Fail');
  assert.deepEqual(await page.evaluate(() => window.notes), [220, 165]);
  await inspectScreen(page, 'bench-fail');
  assert.match(
    station.run('unit', 'show', id, '1').findings[0],
    /^spot x=0.3 y=0.3 near=3[23]\.\d:[78]\.\d$/,
  );
  await tap('More');
  await inspectScreen(page, 'bench-more');
  await tap('Close', topDialog(page));
  await tap('Close the lot');
  await sees(page, 'This lot is closed.');

  await page.getByRole('link', { name: 'Office' }).tap();
  await page.getByRole('link', { name: id }).tap();
  await tap('Approve a disposition');
  await page.getByLabel('Return').fill('5');
  await page.getByLabel('Reason').fill('Spots');
  const sign = async () => {
    await tap('Approve a disposition', topDialog(page));
    await sees(page, 'Only an engineer may approve a disposition');
    for (const key of BADGES.engineer) await tap(key, topDialog(page));
    await page.getByLabel('PIN or password').tap();
    for (const key of PIN) await tap(key, topDialog(page));
    await tap('Sign');
  };
  await sign();
  await sees(topDialog(page).getByRole('alert'), /\b5\b.*\b8\b/);
  await page.getByLabel('Sort').fill('3');
  await sign();
  await topDialog(page).waitFor({ state: 'detached' });
  await sees(page, 'Spots');
  await inspectScreen(page, 'office-lot');
  const { disposition, verdict } = station.run('lot', 'show', id);
  assert.deepEqual(
    [verdict, disposition.return, disposition.sort, disposition.by.name],
    ['rejected', 5, 3, 'Quality'],
  );
  await button(page, 'Day shift').waitFor();
  for (const paper of ['report', 'nonconformance']) {
    const input = await (await context.request.get(`api/v1/lots/${id}/${paper}.pdf`)).body();
    assert.match(
      spawnSync('pdfimages', ['-list', '-'], { input, encoding: 'utf8' }).stdout,
      /^ +\d+ +0 image /m,
    );
  }
});

test('a failed test is retested or confirmed, and a saved unit is held, corrected or voided', async (t) => {
  const {
    station,
    page,
    context,
    prepared: id,
  } = await setUp(t, { prepare: (s) => s.openLot('500') });
  const key = (name) => turn(page, () => page.keyboard.press(name));
  await page.goto(`/#/bench?lot=${id}`);
  await atStep(page, 'look');
  const { turn: now } = await (await context.request.get('api/v1/benches/1')).json();
  const data = { action: 'deal', text: 'stuck-low:DB3', turn: now };
  await turn(page, () => context.request.post('api/v1/benches/1/events', { data }));
  await key('Enter');
  await sees(page, 'DB3 (pin 10) is stuck low');
  await inspectScreen(page, 'bench-failed');
  await page.keyboard.press('Enter');
  await page.keyboard.press('r');
  await turn(page, () => button(page, 'Reseated').click());
  await key('c');
  await key('Enter');
  await sees(page, 'That unit was dealt the fault stuck-low:DB3');
  assert.deepEqual(
    station.run('unit', 'show', id, '1').attempts.map((a) => a.reason),
    [null, 'Reseated'],
  );

  await turn(page, () => scan(page, 'SN-77\n'));
  await page.keyboard.press('h');
  await turn(page, () => button(page, 'Not sure of the size').click());
  await key('Enter');
  await scan(page, 'stray\n');
  await sees(page, 'A scan was ignored');
  await sees(page, '1/10 All dots on');
  await passUnit(page);
  await key('Enter');
  await sees(page.locator('.panel .verdict.held'), 'Held');

  const onUnit = async (number, step) => {
    await page.locator('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('l');
    await button(page, new RegExp(`^${number} `)).click();
    await sees(topDialog(page), `Unit ${number}`);
    if (step === 'Correct') await inspectScreen(page, 'bench-unit');
    await button(topDialog(page), step).click();
  };
  await onUnit(2, 'Correct');
  await button(page, 'Add a defect').click();
  await button(topDialog(page), /^11.2 /).click();
  await button(page, 'Save').click();
  await onUnit(2, 'Release');
  await button(page, 'Second opinion given').click();
  await sees(page.locator('.panel .verdict.bad'), 'Fail');
  const unit = station.run('unit', 'show', id, '2');
  assert.deepEqual([unit.serial, unit.held, unit.findings], ['SN-77', false, ['clause 11.2']]);
  await passUnit(page);
  await onUnit(3, 'Void');
  await button(page, 'Dropped').click();
  await sees(page.locator('.panel .verdict'), 'Voided');
  await sees(page.locator('.tally').first(), '2/80');
});

test('marks that may be too close are asked about, in the operator’s language', async (t) => {
  const { page, prepared: id } = await setUp(t, {
    prepare: (s) => s.openLot('8'),
    serve: ['--fixture', 'none', '--settle', '0'],
  });
  await page.goto(`/#/bench?lot=${id}`);
  for (let i = 0; i < 3; i++) {
    await page.locator('canvas').click();
    await button(page, 'Spot').click();
    await turn(page, () => button(page, '0.10 to 0.20 mm').click());
  }
  await turn(page, () => page.keyboard.press('Enter'));
  await sees(page, 'Are any 3 marks within 3 mm of each other?');
  await turn(page, () => page.keyboard.press('y'));
  await turn(page, () => page.keyboard.press('Enter'));
  await sees(page, 'Not tested: electrical test');
  for (const code of ['zh-Hans', 'zh-Hant', 'vi']) {
    const before = await page.locator('.panel .verdict').elementHandle();
    await page.locator('#top select').selectOption(code);
    await before.waitForElementState('hidden');
    await page.locator('.panel .verdict').waitFor();
    const english = /\b(unit|spots?|clause|allowed|defect|the|major|minor|tested|look|marks)\b/i;
    assert.doesNotMatch(await page.locator('body').innerText(), english);
    await inspectScreen(page, `bench-${code}`);
  }
});

test('marks that a correction adds are asked about too', async (t) => {
  const { page, units } = await atBench(t, { serve: ['--fixture', 'none', '--settle', '0'] });
  await passUnit(page);
  await page.keyboard.press('l');
  await button(page, /^1 /).click();
  await button(topDialog(page), 'Correct').click();
  for (let i = 0; i < 3; i++)
    for (const name of ['Add a defect', 'Spot', 'up to 0.10 mm']) await button(page, name).click();
  await button(page, 'Save').click();
  await sees(topDialog(page), 'Are any 3 marks within 3 mm of each other?');
  await page.getByLabel('Answer').selectOption('Yes');
  await button(page, 'Save').click();
  await sees(page.locator('.panel .verdict.bad'), 'Fail');
  assert.equal(units()[0].findings.at(-1), 'spacing close=yes');
});

test('a mark outside the viewing area is noted, and does not fail the unit', async (t) => {
  const { page, units } = await atBench(t, {
    serve: ['--fixture', 'none', '--settle', '0'],
    prepare: (station) => station.openLot('500', 'WC0802B-SFYLYHC06'),
  });
  for (const taps of [['Spot', 'Outside the viewing area, and harmless'], ['Spot']]) {
    await page.keyboard.press('d');
    for (const name of taps) await button(page, name).click();
    await turn(page, () => button(page, /^over 0.30/).click());
    await sees(page.locator('.entries'), new RegExp(`^${taps.join(' · ')}: over 0.30`));
    await passUnit(page);
    await passUnit(page);
  }
  assert.deepEqual(
    units().map(({ findings, verdict }) => [...findings, verdict]),
    [
      ['spot d=0.30.. zone=B', 'pass'],
      ['spot d=0.30..', 'fail'],
    ],
  );
});

test('glass dimensions are asked for once, and again after an undo', async (t) => {
  const { page } = await atBench(t, { viewport: { width: 360, height: 740 } });
  const enterChip = async (...sizes) => {
    await button(page, 'Defect').click();
    await button(page, 'Chip').click();
    const boxes = await topDialog(page).locator('input').all();
    assert.equal(boxes.length, sizes.length);
    for (const [i, box] of boxes.entries()) await box.fill(sizes[i]);
    await topDialog(page).locator('select').selectOption('no');
    await turn(page, () => button(page, 'Enter defect').click());
  };
  await enterChip('2', '0.2', '0.2', '7.12', '1.1', '1.2');
  await sees(page, '0.89 mm (a/8) allowed');
  await turn(page, () => button(page, 'Undo').click());
  await enterChip('2', '0.2', '0.2', '71.2', '1.1', '1.2');
  await enterChip('9', '0.2', '0.2');
  await sees(page, '8.90 mm (a/8) allowed');
  await sees(page, 'Chip: length 9; width 0.2;');
  const { x, width } = await button(page, 'Day shift').boundingBox();
  assert.ok(x + width <= 360);
});
