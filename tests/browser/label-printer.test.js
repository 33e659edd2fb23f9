// Labels for a lot's cartons, from the office.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, inspectScreen, MODEL, sees, setUp, topDialog } from './station.js';

test('a wrong size is explained, and the printer is remembered', async (t) => {
  const delivery = ['--supplier', 'Winstar', '--code', 'A7', '--size', '500', '--cartons', '5'];
  const prepare = (station) => station.run('lot', 'open', MODEL, ...delivery).id;
  const { page, prepared: lot } = await setUp(t, { role: 'engineer', prepare });
  await page.goto(`/#/lots/${lot}`);
  await press(button(page, 'Labels'));
  const size = topDialog(page).getByLabel('Width x height, mm');
  await size.fill('4x2');
  await topDialog(page).getByLabel('Printer').selectOption('300');
  await press(button(page, 'Download'));
  await sees(topDialog(page), 'inches are written as 4x2in');
  await inspectScreen(page, 'labels');
  await size.fill('100x75');
  const downloading = page.waitForEvent('download');
  await press(button(page, 'Download'));
  const download = await downloading;
  assert.equal(download.suggestedFilename(), `${lot}-tag.zpl`);
  assert.equal(readFileSync(await download.path(), 'utf8').match(/\^PW1200\^LL900/g).length, 5);
  await press(button(page, 'Labels'));
  assert.equal(await size.inputValue(), '100x75');
});
