// A certificate that holds a lot, a claim about to lapse, and the week's summary.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, inspectScreen, MODEL, sees, setUp, topDialog } from './station.js';

const SUPPLIER = ['--supplier', 'Winstar'];

function open(station, code) {
  return station.run('lot', 'open', MODEL, ...SUPPLIER, '--code', code, '--size', '2').id;
}

function prepare(station) {
  const terms = ['--certificate', 'yes', '--claim-days', '10', '--reason', 'contract'];
  station.run('supplier', 'set', MODEL, ...SUPPLIER, ...terms);
  const [held, waiting] = [open(station, 'A'), open(station, 'B')];
  for (let i = 0; i < 2; i++) station.run('unit', 'record', held, '--fixture', 'sim', '--looked');
  station.run('lot', 'close', held);
  return { held, waiting };
}

async function attach(page, kind, name) {
  await press(button(page, 'Attach a paper or photo'));
  await topDialog(page).getByLabel('Kind').selectOption(kind);
  const file = { name, mimeType: 'text/html', buffer: Buffer.from(`<script>"${name}"</script>`) };
  await topDialog(page).getByLabel('File').setInputFiles(file);
  await press(topDialog(page).getByRole('button', { name: 'Attach', exact: true }));
  await topDialog(page).waitFor({ state: 'detached' });
}

function rejected(station) {
  station.run('supplier', 'set', MODEL, ...SUPPLIER, '--claim-days', '10', '--reason', 'contract');
  return ['A', 'B'].map((code) => {
    const lot = open(station, code);
    station.run('lot', 'finding', lot, '12.10', '--note', 'crushed');
    station.run('lot', 'close', lot);
    return lot;
  });
}

test('claims are made and waived, and the supplier gets its papers', async (t) => {
  const { page, station, prepared } = await setUp(t, { role: 'engineer', prepare: rejected });
  for (const [i, step] of ['Record the claim', 'Make no claim'].entries()) {
    await page.goto(`/#/lots/${prepared[i]}`);
    await sees(page, `Lot ${prepared[i]}`);
    await press(button(page, step));
    await topDialog(page).getByRole('textbox').fill('RMA 4471');
    await press(topDialog(page).getByRole('button', { name: step }));
    await sees(page, i ? 'No claim will be made' : 'Claim made');
  }
  assert.deepEqual(station.run('claim', 'list').claims, []);
  const downloading = page.waitForEvent('download');
  await press(page.getByRole('link', { name: 'All for the supplier (ZIP)' }));
  assert.equal((await downloading).suggestedFilename(), `${prepared[1]}-package.zip`);

  await page.goto('/#/history/supplier-report?supplier=Winstar');
  await page.locator('select[name=period]').selectOption('30d');
  await press(button(page, 'Show'));
  await page.locator('a[href*="period=30d"][href$="format=pdf"]').waitFor();
});

test('papers are attached in the office and at the bench', async (t) => {
  const { page, station, prepared } = await setUp(t, { role: 'engineer', prepare });
  await page.goto('/#/today');
  await sees(page, '10 days left');
  await inspectScreen(page, 'today-claims');
  await press(button(page, 'The week at the dock'));
  await press(button(page, 'Show'));
  await sees(topDialog(page), 'Not rejected, yet on hold');
  await page.keyboard.press('Escape');

  await press(page.getByRole('link', { name: 'Attach the certificate' }));
  await sees(page, 'Accepted, on hold');
  await inspectScreen(page, 'lot-certificate');
  await attach(page, 'certificate', '合格证.html');
  const downloading = page.waitForEvent('download');
  await press(page.getByRole('link', { name: '合格证.html' }));
  assert.equal((await downloading).suggestedFilename(), '合格证.html');
  assert.equal(station.run('lot', 'show', prepared.held).standing, 'released');

  await page.goto(`/#/suppliers?supplier=Winstar&model=${MODEL}`);
  await press(button(page, 'Set our own terms'));
  await topDialog(page).getByLabel('Days for a claim for electrical failures').fill('365');
  await topDialog(page).getByLabel('Reason').fill('new contract');
  await press(topDialog(page).getByRole('button', { name: 'Set our own terms' }));
  await sees(page, 'certificate required, claims within 10 days, claims for electrical');

  await page.goto(`/#/bench?lot=${prepared.waiting}`);
  await press(button(page, 'More'));
  await attach(page, 'packing-list', 'list.html');
  assert.equal(station.run('lot', 'show', prepared.waiting).attachments[0].kind, 'packing-list');
});
