// Putting things right on the page: a saved unit's retest, and an engineer's countersignature.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  atStep,
  button,
  DESKTOP,
  inspectScreen,
  passUnit,
  sees,
  setUp,
  topDialog,
  turn,
} from './station.js';

function lotWithUnit(station, ...options) {
  const lot = station.openLot('1');
  station.run('unit', 'record', lot, '--fixture', 'sim', '--looked', ...options);
  return lot;
}

test('a retest from the list of units goes through the seat and every pattern', async (t) => {
  const { page, station, prepared } = await setUp(t, {
    prepare: (s) => lotWithUnit(s, '--fault', 'open:DB2'),
  });
  await page.goto(`/#/lots/${prepared}?unit=1`);
  await button(topDialog(page), 'Retest').click();
  await button(topDialog(page), 'Reseated').click();
  await atStep(page, 'seat');
  await sees(page, 'Seat unit 1 in the nest');
  await inspectScreen(page, 'bench-retest');
  await turn(page, () => page.keyboard.press('Enter'));
  await atStep(page, 'pattern');
  assert.equal(station.run('lot', 'show', prepared).verdict, 'rejected');
  await passUnit(page);
  await sees(page.locator('.panel .verdict.good'), 'Unit 1');
  const closed = station.run('lot', 'close', prepared);
  assert.deepEqual([closed.standing, closed.not_tested], ['released', []]);
});

test('an engineer sees what was corrected, and countersigns', async (t) => {
  const { page, station, prepared } = await setUp(t, {
    role: 'engineer',
    viewport: DESKTOP,
    prepare: (s) => lotWithUnit(s, '--finding', 'spot d=1.5'),
  });
  station.run('unit', 'correct', prepared, '1', '--no-findings', '--reason', 'it was dust');
  station.run('lot', 'close', prepared);
  await page.goto(`/#/lots/${prepared}`);
  await sees(page, 'Accepted, on hold');
  await inspectScreen(page, 'lot-countersign');
  await button(page, 'Countersign').click();
  await topDialog(page).getByLabel('Reason').fill('wiped it myself');
  await button(topDialog(page), 'Countersign').click();
  await sees(page.getByRole('heading'), 'Countersigned');
  assert.equal(station.run('lot', 'show', prepared).standing, 'released');
});
