// The simulated camera at the bench: how many presses a unit takes, and what the operator sees.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { atBench, atStep, button, inspectScreen, sees, topDialog, turn } from './station.js';

test('three presses for many dead dots, and eyes when blind', async (t) => {
  const { page, units, prepared } = await atBench(t, {
    serve: ['--fixture', 'sim-camera', '--settle', '0'],
  });
  let presses = 0;
  const press = (key) => turn(page, () => page.keyboard.press(key)).then(() => presses++);
  const deal = (text) =>
    turn(page, async () => {
      const seen = Number(await page.locator('main').getAttribute('data-turn'));
      const data = { action: 'deal', text, turn: seen };
      assert.ok((await page.request.post('api/v1/benches/1/events', { data })).ok());
    });

  await deal('dead-dot:7:3 dead-dot:40:12 stuck-dot:61:2 dead-column:22 spot:52:8:0.6');
  await press('Enter');
  await atStep(page, 'camera');
  assert.match(await page.locator('.steps b').textContent(), /^1\/5 · \S/);
  assert.equal(await page.locator('.whole .ring').count(), 5);
  assert.equal(await page.locator('.seen .enlarged').count(), 5);
  const photo = await page.request.get(await page.locator('.whole image').getAttribute('href'));
  assert.equal(photo.headers()['content-type'], 'image/jpeg');
  await inspectScreen(page, 'camera-findings');
  await button(page, 'Dismiss').click();
  await turn(page, () => button(topDialog(page), 'A reflection').click());
  await press('z');
  await press('Enter');
  assert.equal(presses, 3);
  const [bad] = units();
  assert.deepEqual([bad.verdict, bad.findings.length], ['fail', 4]);
  const { fate, reason, by } = bad.camera.findings[0];
  assert.deepEqual([fate, reason, by], ['dismissed', 'A reflection', 'Day shift']);

  await button(page, 'More').click();
  const refusal = { status: 409, json: { error: 'over-current' } };
  await page.route('**/camera', (route) => route.fulfill(refusal), { times: 1 });
  await button(page, 'Camera set-up').click();
  await button(page, 'Try again').click();
  await sees(page, 'Smallest mark');
  // Else the station would go on drawing pictures while the screen is checked.
  let resume;
  const checked = new Promise((resolve) => (resume = resolve));
  await page.route('**/camera', (route) => checked.then(() => route.continue()), { times: 1 });
  await inspectScreen(page, 'camera-set-up');
  resume();
  await turn(page, () => button(page, 'Close').click());

  await deal('camera:unplugged');
  await press('Enter');
  await atStep(page, 'pattern');
  await sees(page, 'That says nothing of the unit');
  await button(page, 'Try the camera again').waitFor();
  await inspectScreen(page, 'camera-blind');

  await page.goto('/#/history/map');
  await page.locator('.glass-map .signal').first().waitFor();
  await inspectScreen(page, 'history-map');
  await page.locator('.glass-map .signal').first().click();
  await page.getByRole('link', { name: prepared }).first().click();
  await sees(topDialog(page), 'Dismissed by Day shift: A reflection');
  await sees(topDialog(page), 'The camera: every dot');
  assert.equal(await topDialog(page).locator('.enlarged').count(), 5);
  await inspectScreen(page, 'camera-saved-unit');
});
