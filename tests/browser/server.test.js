// What only sockets can show: TLS, the headers, and the limits on connections and bodies. The routes
// themselves are tested in tests/e2e/test_api.c.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import https from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { credentials, Station } from './station.js';

function newStation(t) {
  const station = new Station();
  t.after(() => station.close());
  station.addAccounts();
  return station;
}

function open(station) {
  return connect(new URL(station.url).port, '127.0.0.1').on('error', () => {});
}

/** Sends bytes, and gives all that came back before the server hung up. */
function exchange(station, text) {
  const socket = open(station);
  let reply = '';
  socket.on('data', (data) => (reply += data)).write(text);
  return new Promise((resolve) => socket.on('close', () => resolve(reply)));
}

function head(path, ...headers) {
  return [
    `POST /api/v1/${path} HTTP/1.1`,
    'Host: localhost',
    'Connection: close',
    ...headers,
    '',
    '',
  ].join('\r\n');
}

describe('the server', { concurrency: 2 }, () => {
  test('hangs up on a silent connection', async (t) => {
    const station = newStation(t);
    await station.start();
    assert.equal(await exchange(station, 'GET / HTTP/1.1\r\n'), '');
  });

  test('has every file of the page built in, under a strict policy', async (t) => {
    const station = newStation(t);
    await station.start();
    const folder = 'station/web/page';
    for (const name of readdirSync(folder, { recursive: true })) {
      if (name.endsWith('.d.ts') || statSync(join(folder, name)).isDirectory()) continue;
      const response = await fetch(station.url + name);
      const served = (await response.text()).split('\n');
      const source = readFileSync(join(folder, name), 'utf8').split('\n');
      const comment = /^\s*(\/\/.*|\/\*\*(.*\*\/)?|\*( .*|\/)?)$/;
      const wanted = source.map((line, i) => (!served[i] && comment.test(line) ? '' : line));
      assert.deepEqual(served, wanted, name);
      assert.match(
        response.headers.get('content-security-policy'),
        /^default-src 'none'; script-src 'self';/,
      );
      const again = await fetch(station.url + name, {
        headers: { 'If-None-Match': response.headers.get('etag') },
      });
      assert.equal(again.status, 304);
    }
    assert.match(
      await exchange(station, 'GET /../lcmqc.db HTTP/1.0\r\nHost: localhost\r\n\r\n'),
      /^HTTP\/1.\d 404/,
    );
  });

  test('speaks TLS, and then marks its cookie Secure', async (t) => {
    const station = newStation(t);
    const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(station.folder, name));
    const words =
      'req -x509 -newkey rsa:2048 -nodes -subj /CN=bench -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...words.split(' '), '-keyout', key, '-out', cert], {
      stdio: 'ignore',
    });
    await station.start('--fixture', 'none', '--tls-cert', cert, '--tls-key', key);
    const options = {
      method: 'POST',
      ca: readFileSync(cert),
      headers: { 'Content-Type': 'application/json' },
    };
    const request = https.request(`${station.url}api/v1/session`, options);
    const [response] = await once(request.end(JSON.stringify(credentials('operator'))), 'response');
    response.resume();
    assert.match(response.headers['set-cookie'][0], /HttpOnly; SameSite=Strict; Secure$/);
  });

  test('refuses what is too large without reading it, in little memory', async (t) => {
    const station = newStation(t);
    // The sanitizers reserve more address space than any cap leaves.
    station.command = [
      'prlimit',
      '--as=536870912',
      join(process.env.LCMQC_BUILD ?? 'build', 'lcmqc'),
    ];
    await station.start();
    const bearer = `Authorization: Bearer ${station.run('token', 'add', 'ERP', '--operator', 'Admin').token}`;
    const [json, file] = ['json', 'octet-stream'].map(
      (type) => `Content-Type: application/${type}`,
    );
    const limits = [
      ['lots', json, 64 << 10],
      ['spec-editor/read', json, 1 << 20],
      ['photos', file, 20 << 20],
      ['samples/X/assays', file, 10 << 20],
      ['receiving-lists', file, 8 << 20],
      ['models/X/replay', file, 20 << 20],
    ];
    for (const [path, type, most] of limits)
      assert.match(
        await exchange(station, head(path, bearer, type, `Content-Length: ${most + 1}`)),
        /^HTTP\/1.1 413/,
      );
    assert.match(
      await exchange(station, head('photos', file, 'Content-Length: 1000000')),
      /^HTTP\/1.1 401/,
    );
    const chunked = head('lots', bearer, json, 'Transfer-Encoding: chunked');
    assert.equal(await exchange(station, `${chunked}20000\r\n${' '.repeat(0x20000)}\r\n`), '');
    assert.doesNotMatch(
      await exchange(station, head('lots', `X-Long: ${'x'.repeat(33 << 10)}`)),
      /^HTTP\/1.1 (200|415)/,
    );

    const crowd = Array.from({ length: 256 }, () => open(station));
    await Promise.all(crowd.map((socket) => once(socket, 'connect')));
    assert.equal(await exchange(station, head('lots')), '');
    assert.equal(crowd.filter((socket) => socket.closed).length, 0);
    await Promise.all(crowd.map((socket) => once(socket.resume().end(), 'close')));
  });
});
