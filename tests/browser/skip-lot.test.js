import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, DESKTOP, inspectScreen, MODEL, sees, setUp, topDialog } from './station.js';

process.env.LCMQC_SIM_DRAW = 'skip';

test('skip-lot is weighed and approved, a skipped lot is taken back, and it is ended', async (t) => {
  const { station, page } = await setUp(t, { role: 'engineer', viewport: DESKTOP });
  for (const size of ['1', '2']) {
    const id = station.openLot(size);
    for (let unit = 0; unit < Number(size); unit++)
      station.run('unit', 'record', id, '--fixture', 'sim', '--looked');
    station.run('lot', 'close', id);
  }
  const supplier = `/#/suppliers?model=${MODEL}&supplier=Winstar`;
  const confirm = async (/** @type {string} */ reason) => {
    await topDialog(page).getByLabel('Reason').fill(reason);
    await press(topDialog(page).locator('.primary'));
  };
  await page.goto(supplier);
  await sees(page, 'it takes 10 accepted lots in a row, and has 2');
  await press(button(page, 'Choose a skip-lot plan'));
  await topDialog(page).getByLabel('Accepted lots in a row').fill('2');
  await topDialog(page).locator('[name=one_in]').selectOption('0');
  await press(topDialog(page).locator('.primary'));
  await sees(page, 'The hours are unknown');
  await inspectScreen(page, 'skip-lot-approval');
  await confirm('Audited');
  await sees(page, 'The next lot may be skipped');
  await inspectScreen(page, 'skip-lot');

  const id = station.openLot('500');
  await page.goto(`/#/bench?lot=${id}`);
  await sees(page, 'needs no sample');
  assert.equal(await page.locator('.plan').count(), 0);
  await page.goto(`/#/lots/${id}`);
  await sees(page, 'Not inspected');
  await inspectScreen(page, 'skipped-lot');
  await press(button(page, 'Inspect after all'));
  await confirm('Damp');
  await sees(page, 'fetch back');
  assert.equal(station.run('lot', 'show', id).usable, 0);

  await page.goto(supplier);
  await press(button(page, 'End skip-lot'));
  await confirm('New factory');
  await sees(page, 'an engineer ended it');
});
