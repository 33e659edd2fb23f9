// The page on the shipped wiring file, through unmodified libgpiod over the ioctl shim.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { boardEnv } from './board.js';
import {
  atStep,
  button,
  credentials,
  passUnit,
  ready,
  sees,
  setUp,
  topDialog,
  turn,
} from './station.js';

function wire(station) {
  const at = (name) => join(station.folder, name);
  copyFileSync('fixtures/wiring/raspberry-pi.yaml', at('wiring.yaml'));
  station.options = ['--fixture', at('wiring.yaml'), '--behind-proxy'];
  station.serverEnv = { ...boardEnv(station), BOARD_SCENES: 'absent;good' };
  return station.openLot('8');
}

test('seating a unit starts its test, and the pedal passes its patterns', async (t) => {
  const { station, context, page, prepared: id } = await setUp(t, { prepare: wire });
  const hands = (state, so) =>
    (so ? writeFileSync : rmSync)(join(station.folder, state), so ? '' : {});
  const settle = () => page.waitForTimeout(400);
  const pedal = async () => {
    await ready(page);
    await settle();
    await turn(page, () => hands('pedal-down', true));
    hands('pedal-down', false);
  };
  await page.goto('/');
  await button(page, new RegExp(id)).click();
  await sees(page.locator('#notices'), /check/);
  await button(page, 'Check the fixture').click();
  hands('lever-open', true);
  await button(page, 'Done').click();
  await sees(topDialog(page), /golden/);
  hands('lever-open', false);
  await button(page, 'Done').click();
  await topDialog(page).locator('.note.good').waitFor();
  await button(page, 'Close').click();

  hands('lever-open', true);
  await button(page, new RegExp(id)).click();
  await atStep(page, 'look');
  await pedal();
  await atStep(page, 'seat');
  hands('lever-open', false);
  await sees(page, '1/10 All dots on');

  await page.keyboard.press('d');
  await topDialog(page).waitFor();
  await settle();
  // An engineer who looks on from the office neither frees the pedal nor gets the unit's record.
  const office = await context.browser().newPage({
    baseURL: station.url,
    extraHTTPHeaders: { 'X-Forwarded-For': '192.0.2.7' },
  });
  await office.request.post('api/v1/session', { data: credentials('engineer') });
  await office.goto('/');
  await sees(office, '1/10 All dots on');
  await settle();
  hands('pedal-down', true);
  await settle();
  hands('pedal-down', false);
  await button(page, 'Close').click();
  await settle();
  await sees(page, '1/10 All dots on');

  assert.equal(await passUnit(page, pedal), 10);
  // One tread too many does not pass the next unit's look.
  await settle();
  hands('pedal-down', true);
  await page.waitForTimeout(200);
  hands('pedal-down', false);
  assert.equal(await page.locator('main').getAttribute('data-step'), 'look');
  await pedal();
  await sees(page, 'Take the last unit out');
  const unit = station.run('unit', 'show', id, '1');
  assert.deepEqual(
    [unit.verdict, unit.attempts[0].fixture.kind, unit.by.name],
    ['pass', 'real', 'Day shift'],
  );

  hands('lever-open', true);
  await atStep(page, 'seat');
  hands('lever-open', false);
  await atStep(page, 'pattern');
  await station.stop();
  const log = readFileSync(station.serverEnv.BOARD_LOG, 'utf8');
  assert.doesNotMatch(log, /harm/);
  assert.ok(log.lastIndexOf('supply switch off') > log.lastIndexOf('supply switch on'));
});
