// The golden unit after two like failures, with a seat switch and a pedal on the simulated board.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { boardEnv } from './board.js';
import { button, inspectScreen, ready, sees, setUp, topDialog } from './station.js';

function wire(station) {
  const at = (name) => join(station.folder, name);
  const text = readFileSync('fixtures/wiring/raspberry-pi.yaml', 'utf8');
  writeFileSync(at('wiring.yaml'), text.replace(/ {2}every: .*\n/, ''));
  station.options = ['--fixture', at('wiring.yaml')];
  station.serverEnv = boardEnv(station);
  return station.openLot('500');
}

test('the golden unit passes, is not at hand, and fails', async (t) => {
  const { station, page, prepared: id } = await setUp(t, { prepare: wire });
  const hands = (state, so) =>
    (so ? writeFileSync : rmSync)(join(station.folder, state), so ? '' : { force: true });
  const lever = (open) => hands('lever-open', open);
  const lot = () => station.run('lot', 'show', id);
  const press = async (name) => {
    await ready(page);
    await button(page, name).click();
  };
  /** `scenes` are the modules in the nest afterwards, one for each time that power goes on. */
  const failTwice = async (fault, scenes) => {
    await page.goto('about:blank');
    await station.stop();
    lever(false);
    const words = ['unit', 'record', id, '--looked', '--operator', 'Admin', ...station.options];
    const env = { ...station.env, ...station.serverEnv, BOARD_SCENES: fault };
    for (let i = 0; i < 2; i++)
      assert.equal(spawnSync(station.command[0], words, { env }).status, 1);
    station.serverEnv.BOARD_SCENES = scenes;
    writeFileSync(station.serverEnv.BOARD_LOG, '');
    await station.start();
    await page.goto(`/#/bench?lot=${id}`);
    await sees(page, 'fetch the golden unit');
  };
  const seatGolden = async () => {
    lever(true);
    await sees(page, 'then test it');
    lever(false);
  };

  await failTwice('stuck-low:DB3', 'good');
  await inspectScreen(page, 'golden-asked');
  assert.match(lot().alerts.join(), /the golden unit has not been tested/);
  await button(page, 'Saved units').waitFor();
  await seatGolden();
  await ready(page);
  await page.waitForTimeout(200);
  const log = readFileSync(station.serverEnv.BOARD_LOG, 'utf8');
  assert.doesNotMatch(log, /supply switch on/, 'seating alone starts no test');
  hands('pedal-down', true);
  await sees(page, 'The golden unit passed');
  hands('pedal-down', false);
  lever(true);
  await button(page, 'Finish the sample').waitFor();
  assert.deepEqual([lot().units_done, lot().verdict], [2, 'rejected']);

  await failTwice('stuck-low:DB4', 'good');
  await button(page, 'It is not at hand').click();
  await sees(page, 'the fixture may be at fault for units 3, 4');

  await failTwice('stuck-low:DB5', 'stuck-low:DB5');
  await seatGolden();
  await press('Test the golden unit');
  await sees(page, 'Fixture blocked');
  await sees(page, /to retest on a sound fixture: unit 3 of lot .*; unit 6 of/);
  await inspectScreen(page, 'golden-failed');
  assert.equal(lot().units_held, 4);
  await button(page, 'Check the fixture').click();
  await sees(topDialog(page), 'Empty the nest');
});
