// A camera that sees, on the shipped wiring file, through libgpiod over the ioctl shim.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { boardEnv } from './board.js';
import { atBench, atStep, ready, sees, turn } from './station.js';

// A real fixture's steps take no press sooner.
const SETTLE_MS = 400;

function wire(station) {
  const at = (name) => join(station.folder, name);
  const shipped = readFileSync('fixtures/wiring/raspberry-pi.yaml', 'utf8');
  const camera = 'camera: {program: [board-camera, "{file}"], settle: 1 ms}\n';
  writeFileSync(at('wiring.yaml'), shipped.replace(/^ {2}every:.*\n/m, '') + camera);
  writeFileSync(at('lever-open'), '');
  station.options = ['--fixture', at('wiring.yaml')];
  station.serverEnv = boardEnv(station);
  return station.openLot('500');
}

test('one press and the seat switch save a good unit', async (t) => {
  const { station, page, units } = await atBench(t, { prepare: wire });
  await sees(page, 'the solder');
  await ready(page);
  await page.waitForTimeout(SETTLE_MS);
  await turn(page, () => page.keyboard.press('Enter'));
  await atStep(page, 'seat');
  rmSync(join(station.folder, 'lever-open'));

  await page.locator('.verdict.good').waitFor();
  await sees(page, 'flicker and viewing direction');
  await sees(page, 'Unit 2');
  const log = readFileSync(join(station.folder, 'board.log'), 'utf8');
  assert.match(log, /supply switch off\n[^]*pass lamp on\n/);
  assert.doesNotMatch(log, /harm/);
  const [{ verdict, camera }, ...others] = units();
  assert.deepEqual([verdict, camera.looks.map(({ blind }) => blind), others], ['pass', [null], []]);
});
