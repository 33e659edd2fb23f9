import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { atBench, atStep, button, inspectScreen, sees, topDialog, turn } from './station.js';

const MODEL = 'EASTRISING-ERMC4004-1';

test('a limit sample from the office, and marks by power and readings at the bench', async (t) => {
  const { page, station, prepared, units } = await atBench(t, {
    role: 'engineer',
    serve: ['--fixture', 'sim', '--settle', '0', '--specs', 'examples'],
    prepare: (fresh) => fresh.openLot('500', `examples/${MODEL}.yaml`),
  });
  const buffer = await page.screenshot();
  await page.goto(`/#/specs/${MODEL}?section=limit-samples`);
  await button(page, 'Attach a limit sample').click();
  await topDialog(page).getByLabel('Clause').selectOption('2.14');
  await topDialog(page)
    .getByLabel('Photo')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
  await page.getByLabel('Who signed the sample').fill('Vendor QA');
  await page.getByLabel('Signed on').fill('2024-03-04');
  await button(topDialog(page), 'Attach a limit sample').click();
  await sees(page, 'Signed by Vendor QA on 2024-03-04');

  // The open lot keeps the clause that the model now loses, and so its sample too.
  const next = join(station.folder, 'next.yaml');
  const clauses = 'clauses: {2.14: {class: minor, title: Loose bezel}}\n';
  writeFileSync(next, readFileSync(`examples/${MODEL}.yaml`) + clauses);
  station.run('--operator', 'Admin', 'spec', 'import', next);
  station.run('--operator', 'Admin', 'spec', 'approve', MODEL, '--reason', 'renumbered');
  await page.reload();
  await sees(page, 'Limit samples without a clause');
  await inspectScreen(page, 'spec-limit-samples');

  await page.goto(`/#/bench?lot=${prepared}`);
  await atStep(page, 'look');
  await page.locator('.limit-samples button').click();
  await sees(topDialog(page), 'Signed by Vendor QA');
  await inspectScreen(page, 'bench-limit-sample');
  await turn(page, () => button(page, 'Worse than the sample').click());
  const enter = async (...taps) => {
    await page.keyboard.press('d');
    for (const name of taps.slice(0, -1)) await button(topDialog(page), name).click();
    await turn(page, () => button(topDialog(page), taps.at(-1)).click());
  };
  await enter('Spot', '0.10 to 0.20 mm');
  await turn(page, () => page.keyboard.press('Enter'));
  await atStep(page, 'pattern');
  await enter('Faint spot', '0.20 to 0.50 mm');
  await sees(page.locator('.entries'), 'Faint spot · Only with power on: 0.20 to 0.50 mm');
  await page.keyboard.press('d');
  await button(topDialog(page), 'Line').click();
  await inspectScreen(page, 'bench-common-bands');
  await button(page, 'Shows with power off too').click();
  await turn(page, () => button(page, 'up to 0.02 mm wide').click());

  await page.keyboard.press('d');
  await button(page, 'Brightness check').click();
  for (let i = 1; i <= 5; i++) await page.getByLabel(`Reading ${i}`).fill(`${i}00`);
  await turn(page, () => button(page, 'Enter defect').click());
  while ((await page.locator('main').getAttribute('data-step')) === 'pattern')
    await turn(page, () => page.keyboard.press('Enter'));
  await sees(page, 'Are any 2 counted marks within 10 mm of each other?');
  await turn(page, () => button(page, /^No/).click());
  await turn(page, () => page.keyboard.press('Enter'));
  assert.deepEqual(units()[0].findings, [
    'clause 2.14',
    'spot d=0.10..0.20 lit=no',
    'faint-spot d=0.20..0.50 lit=yes',
    'line w=0.00..0.02 lit=no',
    'brightness r1=100 r2=200 r3=300 r4=400 r5=500',
    'spacing rule=powered close=no',
  ]);
});
