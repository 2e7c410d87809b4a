import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { PASSWORD } from './people.js';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
];
const DESKTOP = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 844 };
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

/**
 * A real browser on the system's web app. A test fails if one of its pages threw, broke the content policy or asked
 * another host for anything.
 */
export function useBrowser(system) {
  let browser;
  const faults = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.SHINSA_TEST_BROWSER, args: FLAGS });
    system.stops.unshift(() => browser.close());
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });

  /** A page in a browser of its own, far from Japan, and signed in if an account is given. */
  async function open(path, account?) {
    const baseURL = system.anyone.origin;
    const context = await browser.newContext({
      baseURL,
      viewport: DESKTOP,
      timezoneId: 'America/Los_Angeles',
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(30_000);
    context.on('weberror', (thrown) => faults.push(thrown.error().stack));
    context.on('console', (line) => /Content Security Policy/i.test(line.text()) && faults.push(line.text()));
    context.on('request', (request) => {
      const url = new URL(request.url());
      if (/^https?:$/.test(url.protocol) && url.origin !== baseURL) faults.push(`Asked for ${url}`);
    });
    if (account) await context.request.post('/api/v1/sessions', { data: { email: account.email, password: PASSWORD } });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }
  return { open };
}

export async function signInAt(page, { email }, password = PASSWORD) {
  await page.locator('input[type=email]').fill(email);
  await page.locator('input[type=password]').fill(password);
  await page.keyboard.press('Enter');
}

export const press = (within, name) => within.getByRole('button', { name, exact: true }).click();

/** Waits until this text is on show. */
export const sees = (within, text) => within.getByText(text).filter({ visible: true }).first().waitFor();

/**
 * Holds the view against axe, and checks that it fits a desktop and a phone without scrolling sideways.
 * With SHINSA_TEST_SCREENSHOTS, both are saved in that folder.
 */
export async function inspect(page, name) {
  await page.waitForFunction(() => document.querySelector('h1') && !document.querySelector('[data-loading]'));
  await page.waitForFunction(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false, resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
  expect(
    serious.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${name}: ${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);

  const folder = process.env.SHINSA_TEST_SCREENSHOTS;
  if (folder) mkdirSync(folder, { recursive: true });
  for (const size of [PHONE, DESKTOP]) {
    await page.setViewportSize(size);
    // What measures its own box, such as a plot, follows a frame or two later.
    await page
      .waitForFunction(() => document.documentElement.scrollWidth <= window.innerWidth, null, { timeout: 5000 })
      .catch(() => faultyWidth(name, size));
    if (folder) {
      await page.waitForTimeout(300);
      await page.screenshot({ path: join(folder, `${name}-${size.width}.png`), fullPage: true });
    }
  }
}

function faultyWidth(name, { width }) {
  throw new Error(`${name} is wider than ${width} px`);
}
