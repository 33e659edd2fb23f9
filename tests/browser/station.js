// A station for a test: its own folder, database and server, and a browser to use it with.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

export const PASSWORD = 'correct horse';
export const PIN = '4711';
export const MODEL = 'WH1602C-YGH-CTK';
export const SMALL = { width: 800, height: 480 };
export const DESKTOP = { width: 1280, height: 800 };

const PROGRAM = process.env.LCMQC ?? 'build/lcmqc';
const SCREENS = join(process.env.LCMQC_BUILD ?? 'build', 'screens');
const PEOPLE = { admin: 'Admin', engineer: 'Quality', operator: 'Day shift' };
export const BADGES = { operator: '1001', engineer: '2001' };

export class Station {
  folder = mkdtempSync(join(tmpdir(), 'lcmqc-page-'));
  command = [PROGRAM];
  env = {
    ...process.env,
    LCMQC_DB: join(this.folder, 'lcmqc.db'),
    LCMQC_CONFIG: join(this.folder, 'config.yaml'),
    LCMQC_STATION: 'Bench 1',
    LCMQC_PASSWORD: PASSWORD,
    LCMQC_NEW_PASSWORD: PASSWORD,
    LCMQC_NEW_PIN: PIN,
    XDG_DATA_HOME: this.folder,
  };

  constructor() {
    writeFileSync(this.env.LCMQC_CONFIG, 'paper: A4\n');
  }

  /** Runs a command, which must end with a verdict or without, and gives its JSON. */
  run(...words) {
    const done = spawnSync(PROGRAM, ['--json', ...words], { env: this.env, encoding: 'utf8' });
    assert.ok(done.status <= 1, done.stderr);
    return JSON.parse(done.stdout);
  }

  addAccounts() {
    for (const [role, name] of Object.entries(PEOPLE)) {
      const badge = BADGES[role] ? ['--badge', BADGES[role]] : [];
      this.run('account', 'add', name, '--role', role, ...badge, '--operator', 'Admin');
    }
  }

  openLot(size, model = MODEL) {
    return this.run('lot', 'open', model, '--supplier', 'Winstar', '--code', 'A1', '--size', size)
      .id;
  }

  /** A restart takes the same port and options. */
  async start(...options) {
    this.options = options.length
      ? options
      : (this.options ?? ['--fixture', 'sim', '--settle', '0']);
    const listen = this.url ? new URL(this.url).host : '127.0.0.1:0';
    const words = ['serve', '--json', '--listen', listen, ...this.options];
    const [program, ...first] = this.command;
    this.server = spawn(program, [...first, ...words], {
      env: { ...this.env, ...this.serverEnv },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.exit = once(this.server, 'exit');
    const [printed] = await Promise.race([once(this.server.stdout, 'data'), this.exit]);
    this.url = JSON.parse(printed).url;
  }

  async stop(signal = 'SIGTERM') {
    this.server.kill(signal);
    const [status] = await this.exit;
    // A sanitizer's finding, a leak included, gives another status.
    if (signal === 'SIGTERM') assert.equal(status, 0);
  }

  async close() {
    if (this.server) await this.stop();
    rmSync(this.folder, { recursive: true });
  }
}

export function launchBrowser() {
  // The first is Chromium without its own windows and menus, which take a third of the time.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser'];
  const onPath = names.flatMap((n) => process.env.PATH.split(delimiter).map((dir) => join(dir, n)));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
}

export function credentials(role) {
  return role === 'operator'
    ? { who: BADGES[role], secret: PIN }
    : { who: PEOPLE[role], secret: PASSWORD };
}

/**
 * Gives a running station and a page, both closed with the test. A script error or a breach of the
 * content security policy fails it.
 */
export async function setUp(
  t,
  { role = 'operator', viewport = SMALL, touch, locale, prepare, serve = [] } = {},
) {
  const station = new Station();
  const browser = await launchBrowser();
  const faults = [];
  t.after(async () => {
    const last = browser.contexts()[0]?.pages()[0];
    await last
      ?.screenshot({ path: join(SCREENS, `end of ${t.name.slice(0, 40)}.png`) })
      .catch(() => {});
    await browser.close();
    await station.close();
    assert.deepEqual(faults, []);
  });
  const prepared = await prepare?.(station);
  if (role) station.addAccounts();
  await station.start(...serve);
  const context = await browser.newContext({
    viewport,
    hasTouch: touch,
    locale,
    baseURL: station.url,
  });
  context.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 60000));
  context.on('weberror', (error) => faults.push(error.error().stack));
  context.on('console', (line) => /Content Security/.test(line.text()) && faults.push(line.text()));
  context.on(
    'request',
    (request) =>
      !/^http/.test(request.url()) ||
      request.url().startsWith(station.url) ||
      faults.push(request.url()),
  );
  if (role)
    assert.ok((await context.request.post('api/v1/session', { data: credentials(role) })).ok());
  return { station, context, page: await context.newPage(), prepared };
}

export async function atBench(t, options) {
  const setting = await setUp(t, { prepare: (station) => station.openLot('500'), ...options });
  await setting.page.goto(`/#/bench?lot=${setting.prepared}`);
  await atStep(setting.page, 'look');
  return { ...setting, units: () => setting.station.run('unit', 'list', setting.prepared).units };
}

export function button(scope, name) {
  return scope.getByRole('button', { name, exact: typeof name === 'string' });
}

export function topDialog(page) {
  return page.locator('dialog[open]').last();
}

export function sees(scope, text) {
  return scope.getByText(text).filter({ visible: true }).first().waitFor();
}

export function atStep(page, step) {
  return page.locator(`main[data-step=${step}]`).waitFor();
}

/** Waits until the bench no longer takes a press for one too many at the step before. */
export function ready(page) {
  return page.locator('.go:not([aria-disabled])').waitFor();
}

/** Does something at the bench, and waits for the next view. */
export async function turn(page, action) {
  const before = await page.locator('main').getAttribute('data-turn');
  await action();
  await page.locator(`main[data-turn]:not([data-turn="${before}"])`).waitFor();
}

/** Passes steps until the bench wants something else; gives the number of presses. */
export async function passUnit(page, press = () => page.keyboard.press('Enter')) {
  let presses = 0;
  do {
    await turn(page, press);
    presses++;
  } while ((await page.locator('main').getAttribute('data-step')) === 'pattern');
  return presses;
}

export async function enterSpot(page) {
  await page.keyboard.press('d');
  await button(page, 'Spot').click();
  await button(page, '0.10 to 0.20 mm').click();
}

/** Types as a scanner does: every key at once, with Ctrl for the control characters. */
export async function scan(page, text) {
  const session = await page.context().newCDPSession(page);
  const keys = { '\x1d': [']', 2], '\x1e': ['6', 2], '\x04': ['d', 2], '\n': ['Enter', 0] };
  const sent = [...text].map((character) => {
    const [key, modifiers] = keys[character] ?? [character, 0];
    return session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, modifiers });
  });
  await Promise.all(sent);
}

/**
 * Checks the screen with axe-core, and that nothing sticks out sideways, at both sizes. The pictures
 * go to the build folder's screens/.
 */
export async function inspectScreen(page, name) {
  const own = page.viewportSize();
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  for (const size of [SMALL, DESKTOP]) {
    await page.setViewportSize(size);
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    await page.screenshot({ path: join(SCREENS, `${name}-${size.width}.png`) });
    const { violations } = await page.evaluate(() =>
      window.axe.run({ resultTypes: ['violations'], preload: false }),
    );
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html.slice(0, 150)}`),
      [],
    );
    // Only on the small screen may a table scroll sideways, as may the rows of somebody's file.
    const tables = size === SMALL ? '' : ', .scroller:not(.file-rows)';
    const wide = await page.evaluate(
      (boxes) =>
        [...document.querySelectorAll(boxes)]
          .filter((box) => box.scrollWidth > box.clientWidth + 1)
          .map((box) => `${box.tagName}.${box.className}`),
      `html, #top, main, .sheet, .panel, .stage, .body${tables}`,
    );
    assert.deepEqual(wide, [], `${name} at ${size.width}`);
  }
  await page.setViewportSize(own);
}
