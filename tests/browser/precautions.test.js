import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from './hands.js';
import { atBench, button, inspectScreen, sees, topDialog } from './station.js';

test('the bench shows the precautions before the first unit, and in full under More', async (t) => {
  const { page } = await atBench(t, { prepare: (station) => station.openLot('8', '161G-BC-BW') });
  await sees(page.locator('.panel .handling'), 'Do not drop, bend or knock');
  assert.doesNotMatch(await page.locator('.panel').innerText(), /Solder 280/);
  await inspectScreen(page, 'bench-handling');
  await press(button(page, 'More'));
  await press(button(topDialog(page), 'Precautions'));
  await sees(topDialog(page), 'Solder the connector at 280 °C for 3 s.');
  await inspectScreen(page, 'bench-precautions');
});
