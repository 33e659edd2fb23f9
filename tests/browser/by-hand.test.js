// A model that fits no fixture, on a station whose only bench has a real one.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { boardEnv } from './board.js';
import { press } from './hands.js';
import { atStep, button, inspectScreen, ready, sees, setUp, topDialog, turn } from './station.js';

const LEAST = `{format: 1, id: TFT, vendor: V, description: D, version: 1,
  include: [common/readings, criteria/winstar], module: {family: manual}}`;

function wire(station) {
  const at = (name) => join(station.folder, name);
  copyFileSync('fixtures/wiring/raspberry-pi.yaml', at('wiring.yaml'));
  writeFileSync(at('TFT.yaml'), LEAST);
  station.options = ['--fixture', at('wiring.yaml'), '--specs', station.folder];
  station.serverEnv = { ...boardEnv(station), BOARD_SCENES: 'good' };
  const template = resolve('specs/templates/manual.yaml');
  return {
    lot: station.openLot('8', at('TFT.yaml')),
    article: station.run('sample', 'open', template, '--supplier', 'S', '--pieces', '1').id,
    log: () => (existsSync(at('board.log')) ? readFileSync(at('board.log'), 'utf8') : ''),
  };
}

test('a lot and a first article are inspected by hand beside a real fixture', async (t) => {
  const { station, page, prepared } = await setUp(t, { role: 'engineer', prepare: wire });
  const { lot, article, log } = prepared;
  const enter = async () => {
    await ready(page);
    await page.waitForTimeout(350);
    await turn(page, () => page.keyboard.press('Enter'));
  };
  await page.goto(`/#/bench?lot=${lot}`);
  await atStep(page, 'look');
  const before = log();
  await enter();
  await sees(page, 'Not tested: electrical test, look with power on');
  await inspectScreen(page, 'by-hand-look');

  await turn(page, () => press(button(page, 'Look with power on')));
  await sees(page, 'Power the module yourself');
  await enter();

  await turn(page, () => press(button(page, 'Read the meters')));
  await ready(page);
  await press(button(page, 'Reading'));
  await topDialog(page).getByLabel('Reading', { exact: true }).fill('0 mA');
  await page.keyboard.press('Enter');
  await atStep(page, 'failed');
  await sees(page, 'takes no supply current');
  const { units } = station.run('unit', 'list', lot);
  assert.deepEqual(
    units.map((unit) => unit.not_tested),
    [['electrical test', 'look with power on'], ['electrical test']],
  );

  await page.goto(`/#/samples/${article}`);
  await press(button(page, 'Read the meters'));
  await press(button(page, 'Go on'));
  await page.getByLabel(/^Backlight voltage, V, fed 20 mA/).fill('19');
  await page.getByLabel(/^Backlight current/).fill('20');
  await page.getByLabel(/^Backlight current/).press('Enter');
  await sees(page, '1 of 1 pieces tested');
  const { items } = station.run('sample', 'show', article);
  assert.equal(items.find(({ id }) => id === '4.3').result, 'pass');
  assert.doesNotMatch(log().slice(before.length), /supply|power/i);

  await page.goto('/#/specs/TFT');
  await sees(page, 'not stated');
});
