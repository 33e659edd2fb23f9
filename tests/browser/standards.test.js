import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, DESKTOP, inspectScreen, MODEL, sees, setUp, topDialog } from './station.js';

test('a standard is looked up, set in the terms, and shows its score', async (t) => {
  const { station, page } = await setUp(t, { role: 'engineer', viewport: DESKTOP });
  await page.goto('/#/plans');
  await page.locator('[name=standard]').selectOption('c0');
  await page.getByLabel('Lot size').fill('500');
  await page.getByLabel('Suppose the lot').fill('2');
  await press(button(page, 'Look up'));
  await sees(page, '38.7 %');
  await inspectScreen(page, 'plan-calculator');
  await page.locator('[name=sampling]').selectOption('double');
  await press(button(page, 'Look up'));
  await sees(page, 'has no double plans');
  assert.equal(await page.getByText('38.7 %').count(), 0);

  await page.goto(`/#/suppliers?model=${MODEL}&supplier=Winstar`);
  await press(button(page, 'Set our own terms'));
  await topDialog(page).locator('[name=standard]').selectOption('iso-2859-1');
  await topDialog(page).getByLabel('Standard, major').selectOption('c0');
  await topDialog(page).getByLabel('Reason').fill('Audit');
  await press(topDialog(page).locator('.primary'));
  await sees(page, 'Switching score: 0');
  await inspectScreen(page, 'supplier-standards');
  const { classes } = station.run('lot', 'show', station.openLot('500'));
  assert.deepEqual([classes.major.standard, classes.minor.standard], ['c0', 'iso-2859-1']);
});
