// Setting a bench up from the page, on a service that has no wiring file yet, over the ioctl shim.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { boardEnv } from './board.js';
import {
  atStep,
  button,
  credentials,
  inspectScreen,
  MODEL,
  ready,
  sees,
  setUp,
} from './station.js';

/** The board is the starter with DB1 and DB2 swapped. */
function install(station) {
  const at = (name) => join(station.folder, name);
  const shipped = readFileSync('fixtures/wiring/starter.yaml', 'utf8');
  writeFileSync(at('board.yaml'), shipped.replace('DB1: 1, DB2: 2', 'DB1: 2, DB2: 1'));
  writeFileSync(at('empty'), '');
  station.options = ['--fixture', at('etc/wiring.yaml'), '--setup-folder', station.folder];
  station.serverEnv = boardEnv(station, 'board.yaml');
  return station.openLot('8');
}

/** Does what each prompt says, up to the one that matches. */
async function workUntil(page, station, wanted) {
  const at = (name) => join(station.folder, name);
  const touch = (words) => {
    writeFileSync(at('next'), words);
    renameSync(at('next'), at('empty'));
  };
  for (;;) {
    const [turn, prompt] = await page
      .locator('.setup [data-turn]')
      .evaluate((box) => [box.dataset.turn, box.querySelector('p').textContent]);
    if (wanted.test(prompt)) return;
    const next = page.locator(`.setup [data-turn]:not([data-turn="${turn}"])`);
    const pins = prompt.match(/\d+(?= \()/g);
    if (/^Hold/.test(prompt)) {
      touch('');
      await page.waitForTimeout(300);
      await page.locator('.setup-hint:empty').waitFor({ state: 'attached' });
    }
    if (pins) touch(`touch:${pins.join('-')}`);
    else {
      if (/golden unit/.test(prompt)) rmSync(at('empty'), { force: true });
      else touch('');
      await button(page, 'Go on').click();
    }
    await next.waitFor();
  }
}

test('a new service is set up from the page, and its bench then tests', async (t) => {
  const setting = await setUp(t, { role: 'engineer', prepare: install });
  const { station, context, page, prepared: lot } = setting;
  const log = () => readFileSync(join(station.folder, 'board.log'), 'utf8');
  const poweredOff = () => log().lastIndexOf('switch off') > log().lastIndexOf('switch on');
  const other = await context.browser().newContext({ baseURL: station.url });
  const refusal = async (who, path, data) =>
    (await (await who.request.post(`api/v1/${path}`, { data })).json()).error?.message;

  await page.goto('/');
  await sees(page, /not set up yet/);
  await other.request.post('api/v1/session', { data: credentials('operator') });
  assert.match(await refusal(other, 'fixture-setup', {}), /engineer/);
  const board = join(station.folder, 'board.yaml');
  assert.match(await refusal(context, 'fixture-setup', { from: board }), /starter/);
  const model = resolve(`specs/models/${MODEL}.yaml`);
  assert.match(await refusal(context, 'fixture-setup', { model }), /model/);

  await page.goto('/#/fixtures');
  await page.getByLabel('Golden unit').selectOption(MODEL);
  await inspectScreen(page, 'fixtures');
  await button(page, 'Begin the setup').click();
  await workUntil(page, station, /touch pin 7 /);
  await inspectScreen(page, 'fixture-setup');
  await page.reload();
  await sees(page, /touch pin 7 /);
  await other.request.post('api/v1/session', { data: credentials('admin') });
  assert.match(await refusal(other, 'fixture-setup', {}), /Quality is setting up bench 1/);
  assert.match(
    await refusal(other, 'fixture-setup/answer', { turn: 1, choice: 'back' }),
    /Quality/,
  );

  await page.goto('about:blank');
  assert.ok(!poweredOff());
  while (!poweredOff()) await page.waitForTimeout(100);
  await page.goto('/#/fixtures');
  await sees(page, /so the power is off/);

  await workUntil(page, station, /Mend the wiring/);
  await sees(page, /pins 8 \(DB1\) and 9 \(DB2\) are swapped/);
  await inspectScreen(page, 'fixture-setup-fault');
  assert.ok(!existsSync(join(station.folder, 'wiring.yaml')));
  await button(page, 'Take the wiring as found').click();
  await sees(page, /Seat the golden unit/);
  await workUntil(page, station, /^Seat the golden unit/);
  rmSync(join(station.folder, 'empty'));
  await button(page, 'Go on').click();
  await sees(page, 'In use');
  await sees(page, 'Fixture check passed');
  await inspectScreen(page, 'fixtures-done');
  assert.match(readFileSync(join(station.folder, 'wiring.yaml'), 'utf8'), /DB1: 2, DB2: 1/);

  // The bench holds its lines now, and must give them up for a second run.
  await button(page, 'Begin the setup').click();
  await sees(page, /Every part answers/);
  assert.match(await refusal(other, 'benches/1/lot', { lot }), /being set up/);
  await button(page, 'Stop the setup').click();
  await sees(page, 'In use');
  await sees(page, 'Stopped. No file was changed.');

  await page.goto(`/#/bench?lot=${lot}`);
  await atStep(page, 'look');
  await ready(page);
  await page.waitForTimeout(400);
  await page.keyboard.press('Enter');
  await page.locator('main[data-step]:not([data-step=look])').waitFor();
  assert.match(await refusal(other, 'fixture-setup', {}), /bench 1 is at work/);
  assert.doesNotMatch(log(), /harm|opposed/);
});
