// Two real fixtures on one server, through unmodified libgpiod over the ioctl shim. Most of it is
// done with no browser, since that is when a nest must look after itself.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { SHIM } from './board.js';
import { setTimeout as pause } from 'node:timers/promises';
import { button, credentials, MODEL, sees, setUp, Station } from './station.js';

const SETTLED_MS = 400;

async function until(what, condition) {
  for (let tries = 0; tries < 1500; tries++) {
    const result = await condition();
    if (result) return result;
    await pause(20);
  }
  assert.fail(`never happened: ${what}`);
}

/** A fixture's wiring file, and the hands and the log of its board. */
class Board {
  constructor(station, number) {
    this.folder = join(station.folder, `nest-${number}`);
    this.wiring = join(this.folder, 'wiring.yaml');
    let text = readFileSync('fixtures/wiring/raspberry-pi.yaml', 'utf8')
      .replace('name: raspberry-pi', `name: nest-${number}`)
      .replace(/\ncheck:[^]*/, '');
    if (number > 1) text = text.replace(/chip: .*/, `chip: nest-${number}`);
    text = text.replaceAll('ina226: 1-', `ina226: ${number}-`);
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(this.wiring, text);
    writeFileSync(join(this.folder, 'log'), '');
    const suffix = number > 1 ? `_${number}` : '';
    station.serverEnv = {
      ...SHIM,
      ...station.serverEnv,
      [`BOARD_WIRING${suffix}`]: this.wiring,
      [`BOARD_MODEL${suffix}`]: MODEL,
      [`BOARD_LOG${suffix}`]: join(this.folder, 'log'),
      [`BOARD_HANDS${suffix}`]: this.folder,
    };
    this.hands('lever-open', true);
  }

  hands(state, so) {
    if (so) writeFileSync(join(this.folder, state), '');
    else rmSync(join(this.folder, state));
  }

  async pressPedal() {
    await pause(SETTLED_MS);
    this.hands('pedal-down', true);
    await pause(SETTLED_MS);
    this.hands('pedal-down', false);
  }

  get powered() {
    const log = readFileSync(join(this.folder, 'log'), 'utf8');
    assert.doesNotMatch(log, /harm/);
    return log.lastIndexOf('supply switch on') > log.lastIndexOf('supply switch off');
  }
}

/** Somebody at one bench, who sends what the page would. */
class Person {
  constructor(station, number, board) {
    Object.assign(this, { station, board, path: `/benches/${number}` });
    this.headers = { 'Content-Type': 'application/json', 'X-Forwarded-For': `192.0.2.${number}` };
  }

  async ask(method, path, body, signal) {
    const options = { method, headers: this.headers, body: JSON.stringify(body), signal };
    const response = await fetch(`${this.station.url}api/v1${path}`, options);
    this.headers.Cookie ??= response.headers.get('Set-Cookie').split(';')[0];
    return response.json();
  }

  view() {
    return this.ask('GET', this.path);
  }

  async press(action) {
    await pause(SETTLED_MS);
    return this.ask('POST', `${this.path}/events`, { action, turn: (await this.view()).turn });
  }

  /** Keeps a request waiting as an open page does, and gives what closes that page. */
  async watch(pedal) {
    const page = new AbortController();
    const { version } = await this.view();
    this.ask('POST', `${this.path}/wait`, { version, pedal }, page.signal).catch(() => {});
    await pause(SETTLED_MS);
    return () => page.abort();
  }

  async seat() {
    this.board.hands('lever-open', false);
    await until('power goes on', () => this.board.powered);
    await until('a pattern shows', async () => (await this.view()).step === 'pattern');
  }
}

function wireTwo(station) {
  const boards = [new Board(station, 1), new Board(station, 2)];
  station.options = [...boards.flatMap(({ wiring }) => ['--fixture', wiring]), '--behind-proxy'];
  return boards;
}

/** An operator at bench 1 and an engineer at bench 2, each about to seat a unit of one lot. */
async function twoBenches(t) {
  const station = new Station();
  t.after(() => station.close());
  const boards = wireTwo(station);
  const lot = station.openLot('500');
  station.addAccounts();
  await station.start();
  const people = boards.map((board, i) => new Person(station, i + 1, board));
  for (const [i, person] of people.entries()) {
    await person.ask('POST', '/session', credentials(i ? 'engineer' : 'operator'));
    await person.ask('POST', `${person.path}/lot`, { lot });
    assert.equal((await person.press('next')).step, 'seat');
  }
  return { station, lot, people };
}

test('with no page open, a nest starts its test and cuts its own power', async (t) => {
  const { station, lot, people } = await twoBenches(t);
  const [one, two] = people;
  await Promise.all([one.seat(), two.seat()]);

  one.board.hands('lever-open', true);
  await until('lifting cuts the power', () => !one.board.powered);
  assert.ok(two.board.powered);
  assert.equal((await one.view()).step, 'seat');

  while ((await two.view()).pattern < 9) await two.press('next');
  two.board.hands('overload', true);
  await until('over-current cuts the power', () => !two.board.powered);
  await until('the screen says why', async () => /over-current/.test((await two.view()).fault));
  two.board.hands('overload', false);
  // Nobody has seen the last pattern for long enough, so it must not save the unit as good.
  await two.press('next');
  assert.deepEqual(station.run('unit', 'list', lot).units, []);

  await one.seat();
  await station.stop();
  assert.ok(!one.board.powered);
  station.server = undefined;
});

test('a pedal counts only on an open, uncovered page, and in its own name', async (t) => {
  const { station, lot, people } = await twoBenches(t);
  const [one, two] = people;
  await Promise.all([one.seat(), two.seat()]);
  const passesNothing = async (why) => {
    await one.board.pressPedal();
    assert.equal((await one.view()).pattern, 0, why);
  };
  const atOne = async () => {
    await passesNothing('no page');
    (await one.watch(true))();
    await passesNothing('the page was closed');
    const closeDialog = await one.watch(false);
    const closeOther = await one.watch(true);
    await passesNothing('a dialog in another window');
    closeDialog();
    closeOther();
    await one.watch(true);
    await one.ask('DELETE', '/session');
    await one.board.pressPedal();
    assert.equal((await two.ask('GET', one.path)).pattern, 0, 'signed out');
  };
  const atTwo = async () => {
    while ((await two.view()).pattern < 9) await two.press('next');
    await until('the pedal saves the unit', async () => {
      await two.watch(true);
      await two.board.pressPedal();
      return (await two.view()).last;
    });
  };
  await Promise.all([atOne(), atTwo()]);
  const { by, attempts } = station.run('unit', 'show', lot, String((await two.view()).last.number));
  assert.deepEqual(
    [by.name, by.station, attempts[0].fixture.name],
    ['Quality', 'Bench 1/2', 'nest-2'],
  );
});

test('when the server is killed, each guard switches its own fixture off', async (t) => {
  const { station, people } = await twoBenches(t);
  await Promise.all(people.map((person) => person.seat()));
  await station.stop('SIGKILL');
  station.server = undefined;
  await until('both are off', () => people.every(({ board }) => !board.powered));
});

test('the terminal cuts the power while it waits for typed text', async (t) => {
  const station = new Station();
  const board = new Board(station, 1);
  const words = ['lot', 'inspect', station.openLot('500'), '--fixture', board.wiring];
  const terminal = spawn(station.command[0], words, {
    env: { ...station.env, ...station.serverEnv },
  });
  const ended = once(terminal, 'exit');
  t.after(() => (terminal.stdin.end(), ended.then(() => station.close())));
  let screen = '';
  terminal.stdout.on('data', (text) => (screen += text));
  const shows = async (text) => {
    await until(text, () => screen.includes(text));
    screen = screen.slice(screen.indexOf(text) + text.length);
  };
  const atQuestion = async () => {
    await shows('Pattern 1 of');
    terminal.stdin.write('h\n');
    await shows('second opinion?');
  };
  terminal.stdin.write('\n');
  await shows('Seat the unit');
  board.hands('lever-open', false);
  await atQuestion();
  board.hands('lever-open', true);
  await until('lifting cuts the power', () => !board.powered);
  // What is in the nest now may be another unit, so it is tested afresh.
  board.hands('lever-open', false);
  terminal.stdin.write('\n');
  await atQuestion();
  board.hands('overload', true);
  await until('over-current cuts the power', () => !board.powered);
  terminal.stdin.write('\n');
  await shows('over-current');
});

test('fixtures that cannot share a server are refused by name', (t) => {
  const station = new Station();
  t.after(() => station.close());
  const [one, two] = wireTwo(station).map(({ wiring }) => wiring);
  const refusal = (...fixtures) => {
    const words = [
      'serve',
      '--listen',
      '127.0.0.1:0',
      ...fixtures.flatMap((f) => ['--fixture', f]),
    ];
    const options = {
      env: { ...station.env, ...station.serverEnv },
      encoding: 'utf8',
      timeout: 30000,
    };
    const done = spawnSync(station.command[0], words, options);
    assert.equal(done.status, 2);
    return done.stderr;
  };
  const text = readFileSync(two, 'utf8');
  assert.match(refusal(one, one), /both have the name nest-1/);
  assert.match(refusal(one, 'sim'), /simulated and real/);
  writeFileSync(two, text.replace('chip: nest-2', 'chip: pinctrl-bcm2711'));
  assert.match(refusal(one, two), /both have GPIO line 16 of pinctrl-bcm2711/);
  writeFileSync(two, text.replaceAll('2-0040', '1-0040'));
  assert.match(refusal(one, two), /both have channel bus of the meter 1-0040/);
});

test('the page names its bench and fixture, and leads to the others', async (t) => {
  const prepare = (station) => (wireTwo(station), station.options.push('--fixture', 'none'));
  const { page } = await setUp(t, { prepare });
  await page.goto('/');
  await sees(page, 'Check the fixture');
  await button(page, 'Bench 1 · nest-1').click();
  await button(page, /^Bench 3/).click();
  await button(page, 'Bench 3 · none').waitFor();
  await button(page, 'Check the fixture').waitFor({ state: 'detached' });
  await page.goto('/#/bench/4');
  await sees(page, /from 1 to 3/);
});
