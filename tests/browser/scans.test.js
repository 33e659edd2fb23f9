// A scan goes where it belongs, wherever the focus is; and the name on the screen is the one stored.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pause, press, type } from './hands.js';
import { atBench, atStep, BADGES, button, credentials, inspectScreen, MODEL } from './station.js';
import { passUnit, PIN, scan, sees, setUp, topDialog, turn } from './station.js';

const CARTON = `[)>\x1e06\x1d1P${MODEL}\x1dQ50\x1d1TB7\x1e\x04\n`;

/** Keys that also arrive in a box, each `gap` ms after the last by the keyboard's own clock. */
async function keys(page, text, gap = 4) {
  const session = await page.context().newCDPSession(page);
  const special = {
    '\x1d': { key: ']', modifiers: 2 },
    '\x1e': { key: '6', modifiers: 2 },
    '\x04': { key: 'd', modifiers: 2 },
    '\n': { key: 'Enter', text: '\r', windowsVirtualKeyCode: 13 },
  };
  await pause(300);
  const began = Date.now() - text.length * gap;
  const sent = [...text].map((key, i) =>
    session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      timestamp: (began + i * gap) / 1000,
      ...(special[key] ?? { key, text: key }),
    }),
  );
  await Promise.all(sent);
}

test('no scan lands in the wrong box, chooses a tile or sends a form', async (t) => {
  const {
    station,
    page,
    prepared: other,
  } = await setUp(t, { prepare: (s) => s.openLot('8', 'WG12864A') });
  const supplier = page.getByLabel('Supplier', { exact: true }).first();
  await page.goto('/');
  await atStep(page, 'choose');
  await keys(page, CARTON);
  await sees(page, 'The label counts 50');
  await type(page, 'Ac');
  for (const [text, said] of [
    [CARTON, "a carton's label"],
    [`${BADGES.engineer}\n`, 'a badge'],
    [`${MODEL}|2611|100\n`, "a carton's label"],
    [`${other}\n`, "a lot's tag"],
  ]) {
    await keys(page, text);
    await sees(topDialog(page), `That was ${said}`);
    assert.equal(await supplier.inputValue(), 'Ac');
  }
  await keys(page, 'me Displays\n', 70);
  await sees(topDialog(page), 'Give the number of cartons, or of units');
  assert.equal(await supplier.inputValue(), 'Acme Displays');

  await press(button(page, 'Pick or type the supplier'));
  for (const key of 'win') await press(button(topDialog(page), key));
  await inspectScreen(page, 'bench-letters');
  await press(button(topDialog(page), 'Winstar'));
  await press(page.getByLabel('Receipt'));
  await press(button(page, 'ABC Letters'));
  for (const key of ['r', '⇧', 'x', 'y', '⌫', '7', 'Done'])
    await press(button(topDialog(page), key));
  await press(page.getByLabel('Units in the lot'));
  await type(page, '120');
  await press(page.getByLabel('Order'));
  await keys(page, 'PO-4711\n');
  await pause(400);
  await inspectScreen(page, 'bench-delivery');
  assert.equal(station.run('lot', 'list').lots.length, 1);
  await press(button(page, 'Open the lot'));
  await atStep(page, 'look');
  const lot = station.run('lot', 'show', station.run('lot', 'list').lots[1].id);
  assert.deepEqual(
    [lot.supplier, lot.size, lot.receipt, lot.po],
    ['Winstar', 120, 'Rx7', 'PO-4711'],
  );

  await page.keyboard.press('d');
  await topDialog(page).waitFor();
  await keys(page, 'SN 1\n');
  await sees(topDialog(page), 'A scan was ignored');
  await sees(topDialog(page), 'What kind of defect?');
  await page.keyboard.press('Escape');
  await keys(page, `${other}\n`);
  await sees(page.locator('.strip'), other);
  await page.goto('/#/suppliers');
  await page.locator('main.office h1').waitFor();
  await keys(page, `${lot.id}\n`);
  await page.waitForURL(new RegExp(`#/lots/${lot.id}$`));

  // The search's box would have dropped the label's separators.
  await press(page.getByRole('search').getByRole('searchbox'));
  await type(page, 'xy');
  await keys(page, CARTON);
  await sees(topDialog(page), lot.id);
});

test('a badge changes the operator, in every tab', async (t) => {
  const { page, context, station, prepared } = await atBench(t, {
    serve: ['--fixture', 'none', '--settle', '0'],
  });
  const saved = (number) => station.run('unit', 'show', prepared, number);
  const second = await context.newPage();
  await second.goto('/#/suppliers');
  await button(second, 'Day shift').waitFor();
  await keys(second, `${BADGES.engineer}\n`);
  await sees(topDialog(second), 'Change operator');
  await type(second, `${PIN}\n`);
  await button(page, 'Quality').waitFor();
  await atStep(page, 'look');
  await turn(page, () => scan(page, 'SN-1\n'));
  await passUnit(page);
  assert.deepEqual([saved('1').by.name, saved('1').serial], ['Quality', 'SN-1']);

  // A tab that has not heard of the change stores nothing.
  await second.close();
  await context.request.post('api/v1/session', { data: credentials('operator') });
  await page.keyboard.press('Enter');
  await button(page, 'Day shift').waitFor();
  await atStep(page, 'look');
  assert.equal(station.run('unit', 'list', prepared).units.length, 1);

  const stale = await context.request.post(`api/v1/lots/${prepared}/units/1/hold`, {
    headers: { 'Lcmqc-Person': 'Quality' },
    data: { reason: 'Unsure' },
  });
  assert.equal(stale.status(), 412);

  await keys(page, `${BADGES.engineer}\n`);
  await press(button(page, 'Sign out'));
  await page.locator('main.outside').waitFor();
  assert.equal(await page.locator('main').getAttribute('data-step'), null);
  await press(page.getByLabel('PIN or password'));
  await keys(page, `${BADGES.operator}\n`);
  await type(page, `${PIN}\n`);
  await atStep(page, 'look');
  await passUnit(page);
  assert.deepEqual([saved('2').by.name, saved('2').serial], ['Day shift', null]);
});
