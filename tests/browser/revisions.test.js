import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, DESKTOP, inspectScreen, MODEL, sees, setUp, topDialog } from './station.js';

const SHIPPED = readFileSync(`specs/models/${MODEL}.yaml`, 'utf8');

async function send(page, label, name, text) {
  await press(button(page, label));
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) };
  await topDialog(page).locator('[type=file]').setInputFiles(file);
  await press(button(topDialog(page), 'Save'));
}

async function approve(page, reason) {
  await press(button(page, 'Approve'));
  await topDialog(page).getByLabel('Reason').fill(reason);
  await press(button(topDialog(page), 'Approve'));
}

test('a spec is uploaded, reviewed and approved, but never unseen', async (t) => {
  const { page, station } = await setUp(t, { role: 'engineer', viewport: DESKTOP });
  const wider = `# Issue B.\n${SHIPPED.replace('85.0 ± 0.5', '87.0 ± 0.5')}`;
  await page.goto('/#/specs');
  await send(page, 'Upload YAML', 'b.yaml', wider);
  await sees(page, 'It needs a new first article: other dimensions.');
  await sees(page.locator('ins'), '87.0 ± 0.5 mm');
  await send(page, 'Attach a datasheet', 'issue B.pdf', '%PDF-1.4 B');
  const sheet = await page.request.get(
    await page.getByRole('link', { name: 'issue B.pdf' }).evaluate((link) => link.href),
  );
  assert.equal(await sheet.text(), '%PDF-1.4 B');
  assert.match(sheet.headers()['content-security-policy'], /frame-ancestors 'self'/);
  await inspectScreen(page, 'office-spec-draft');

  const other = join(station.folder, 'other.yaml');
  const looser = wider.replace('max: 1.5 mA', 'max: 3 mA');
  writeFileSync(other, looser);
  const { stamp } = station.run('spec', 'review', MODEL);
  station.run('--operator', 'Admin', 'spec', 'import', other, '--based-on', stamp);
  await approve(page, 'Issue B');
  await sees(topDialog(page), /has changed since you reviewed it/);
  await press(button(topDialog(page), 'Close'));
  await press(button(topDialog(page), 'Close it anyway'));
  await sees(page.locator('ins'), '3 mA');
  await approve(page, 'Issue B');
  await sees(page, /Revision 1 of .* outranks the file/);

  const download = page.waitForEvent('download');
  await press(page.getByRole('link', { name: 'Download YAML' }));
  assert.equal(readFileSync(await (await download).path(), 'utf8'), looser);
  await page.goto(`/#/specs/${MODEL}?section=electrical`);
  await sees(page, '1 to 3 mA');

  const criteria = readFileSync('specs/criteria/winstar.yaml', 'utf8');
  await page.goto('/#/specs');
  await press(page.getByRole('link', { name: 'criteria/winstar', exact: true }));
  await send(page, 'Upload YAML', 'ours.yaml', criteria.replace('aql: 2.5', 'aql: 1.5'));
  await sees(page, `${MODEL}, which gets a new revision`);
  await approve(page, 'Tighter');
  await sees(page, /outranks the file/);
  const delivery = ['--supplier', 'W', '--code', 'A', '--size', '8'];
  await page.goto(`/#/lots/${station.run('lot', 'open', MODEL, ...delivery).id}`);
  await press(page.getByRole('link', { name: 'Revision 2, approved by Quality' }));
  await sees(page, 'Follows criteria/winstar. Tighter');
});
