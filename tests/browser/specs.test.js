import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { press } from './hands.js';
import { DESKTOP, inspectScreen, MODEL, sees, setUp } from './station.js';

const TALLEST = 2200;

/** Two models that translate one title differently, and a file with a mistake. */
function addModels(station) {
  const folder = join(station.folder, 'specs');
  writeFileSync(station.env.LCMQC_CONFIG, `specs: ${folder}\n`);
  const shipped = readFileSync(`specs/models/${MODEL}.yaml`, 'utf8');
  mkdirSync(folder);
  for (const [id, word] of Object.entries({ A1: '镜下杂点', B2: '透镜黑点' }))
    writeFileSync(
      join(folder, `${id}.yaml`),
      `${shipped.replace(`id: ${MODEL}`, `id: ${id}`)}
clauses: {3.1: {class: minor, title: Speck under the lens, seen: unpowered}}
translations: {zh-Hans: {Speck under the lens: ${word}}}`,
    );
  writeFileSync(
    join(folder, 'C3.yaml'),
    shipped.replace(MODEL, 'C3').replace('rows: 2', 'rows: two'),
  );
  return station.openLot('8', 'B2');
}

test("a spec reads in sections, in Chinese, with its own words and nobody else's", async (t) => {
  const options = { role: 'engineer', viewport: DESKTOP, locale: 'zh-CN', prepare: addModels };
  const { page, prepared: lot } = await setUp(t, options);
  const sheet = page.locator('.sheet:not([aria-busy])');
  await page.goto('/#/specs');
  await sees(sheet.locator('.note.bad'), /C3\.yaml.*two/);
  await inspectScreen(page, 'office-specs');
  await press(page.getByRole('link', { name: 'A1' }));
  await sees(sheet, '半透半反');

  let all = '';
  for (const href of await page.locator('.tabs a').evaluateAll((tabs) => tabs.map((a) => a.hash))) {
    await page.goto(`/${href}`);
    await sheet.locator(`.tabs [aria-current][href="${href}"]`).waitFor();
    const section = href.split('=')[1];
    const height = await sheet.locator('.sections').evaluate((box) => box.scrollHeight);
    assert.ok(height < TALLEST, `${section} is ${height} px long`);
    await sheet.locator('details').evaluateAll((each) => each.forEach((one) => (one.open = true)));
    all += await sheet.innerText();
    if (['criteria', 'electrical'].includes(section))
      await inspectScreen(page, `office-spec-${section}`);
  }
  assert.match(all, /上电后等待\s+40 ms/);
  assert.match(all, /镜下杂点/);
  // An assumption names a key of the file, and "pad" is a symbol in formulas.
  const english = all.replace(/\/\S+\.yaml/g, '').match(/\b(?!min\b)[A-Za-z][a-z]{2,}\b/g);
  assert.deepEqual([...new Set(english)], ['Winstar', 'pad']);

  await page.goto('/#/specs/B2?section=criteria');
  await sees(sheet, '透镜黑点');
  assert.doesNotMatch(await sheet.innerText(), /镜下杂点/);
  await page.goto(`/#/bench?lot=${lot}`);
  await sees(page, '透镜黑点');
});
