import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { press } from './hands.js';
import { button, inspectScreen, sees, setUp, topDialog } from './station.js';

async function startReceiver(t) {
  const receiver = { status: 200, taken: [] };
  const server = createServer(async (request, reply) => {
    receiver.taken.push({ headers: request.headers, body: await text(request) });
    reply.writeHead(receiver.status).end();
    server.emit('answered');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  receiver.address = `http://127.0.0.1:${server.address().port}/lots`;
  receiver.next = () => once(server, 'answered');
  return receiver;
}

test('an admin adds a webhook and tests it, and the office says when it is stuck', async (t) => {
  const receiver = await startReceiver(t);
  const { station, page } = await setUp(t, { role: 'admin' });
  await page.goto('/#/webhooks');
  await press(button(page, 'Add a webhook'));
  await page.getByLabel('Name').fill('ERP');
  await page.getByLabel('Address').fill(receiver.address);
  await press(button(topDialog(page), 'Add a webhook'));
  const secret = await page.getByLabel('Secret', { exact: true }).inputValue();
  await page.keyboard.press('Escape');

  await press(button(page, 'Send a test message'));
  await press(button(topDialog(page), 'Send a test message'));
  await sees(topDialog(page), /took the test message/);
  await page.keyboard.press('Escape');
  const [{ headers, body }] = receiver.taken;
  const mac = createHmac('sha256', Buffer.from(secret.slice('whsec_'.length), 'base64'));
  mac.update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`);
  assert.equal(headers['webhook-signature'], `v1,${mac.digest('base64')}`);

  receiver.status = 503;
  const lot = station.openLot('500');
  await receiver.next();
  await press(button(page, 'Look again'));
  await sees(page.locator('main'), /Stuck.*status 503/s);
  await inspectScreen(page, 'office-webhooks');
  await page.goto('/#/office');
  await sees(page.locator('main'), /ERP is stuck, with 1 unsent/);

  await page.goto('/#/lots?section=stores');
  await sees(page.getByRole('row', { name: lot }), /0\s*500\s*0\s*0/);
  await page.locator('select[name=standing]').selectOption('hold');
  await press(button(page.locator('.sheet'), 'Search'));
  await sees(page.getByRole('row', { name: /Winstar/ }), /In progress/);
  await inspectScreen(page, 'office-stores');
});
