import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, test as base, beforeAll, expect, inject } from 'vitest';
import { findBrowser, launchOptions } from './find-browser.ts';

export { accessibilityFaults } from './accessibility.ts';

const MISSING = 'No Chromium or Chrome was found. Install one, or set CHROME_PATH.';
const PATIENCE = 60_000;
/** A test's page is gone before V8's dearest compiler has paid for itself, and with no graphics card a canvas is cheaper in memory. */
const THRIFT = ['--js-flags=--no-turbofan', '--disable-accelerated-2d-canvas'];

/** Polls until the expectation holds. The time limit only catches hangs. */
export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind.startsWith('webgl') ? null : getContext.call(this, kind, ...rest);
  };
}

function refuseAntialiasing() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, kind.startsWith('webgl') ? { ...options, antialias: false } : options);
  };
}

/** The files that one worker runs share a browser. Each test has a context of its own in it. */
const withBrowser = base.extend({
  browser: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const { args, ...options } = launchOptions();
      const browser = await chromium.launch({ ...options, args: [...args, ...THRIFT] });
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
});

const sharedServer = () => ({ url: inject('siteUrl'), stop() {} });

/**
 * A `test` for the built site. Each test gets `open`, and fails on a console error or a request to another host. A file that
 * uses the classroom must start a server of its own.
 */
export function browserTests(startServer = sharedServer) {
  if (!findBrowser()) {
    if (process.env.CI === 'true') throw new Error(MISSING);
    console.warn(`Browser tests are skipped. ${MISSING}`);
    return base.skip;
  }
  let server = null;
  let keptTab = null;
  let faults = [];
  beforeAll(async () => {
    server = await startServer();
  });
  afterAll(async () => {
    await Promise.all([keptTab?.context().close(), server?.stop()]);
  });

  async function newTab(browser, { before, beside, expected, host = server.url, webgl = true, ...options }) {
    const context =
      beside?.context() ??
      (await browser.newContext({
        viewport: { width: 1400, height: 900 },
        // Without a graphics card, each pixel costs. Layout is the same.
        deviceScaleFactor: 0.5,
        reducedMotion: 'reduce',
        baseURL: server.url,
        ...options,
      }));
    context.setDefaultTimeout(PATIENCE);
    const page = await context.newPage();
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => {
      if (message.type() === 'error' && !expected?.test(message.text()))
        faults.push(`${message.text()} ${message.location().url}`);
    });
    page.on('request', (request) => {
      const url = request.url().replace(/^blob:/, '');
      if (![server.url, host, 'data:'].some((start) => url.startsWith(start))) faults.push(`A request to ${url}`);
    });
    await page.addInitScript(webgl ? refuseAntialiasing : refuseWebGl);
    await before?.(page);
    return page;
  }

  /** The tab that the last test kept, with nothing saved in it. Only its size can differ from the first time. */
  async function reusedTab(browser, options) {
    if (keptTab) {
      await keptTab.evaluate(() => localStorage.clear());
      // This ends the last page's downloads, which would keep the next from ever counting as idle.
      await keptTab.goto('about:blank');
      await keptTab.setViewportSize(options.viewport);
    }
    keptTab ??= await newTab(browser, options);
    return keptTab;
  }

  return withBrowser.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    server: ({}, use) => use(server),
    open: async ({ task, browser }, use) => {
      const tabs = [];
      faults = [];
      await use(async (path, { sameTab, ...options } = {}) => {
        const page = await (sameTab ? reusedTab : newTab)(browser, options);
        tabs.push(page);
        await page.goto(path);
        return page;
      });
      // A tab in which a test failed may be stuck.
      if (task.result?.state === 'fail' && tabs.includes(keptTab)) keptTab = null;
      await Promise.all(tabs.filter((tab) => tab !== keptTab).map((tab) => tab.context().close()));
      expect(faults, task.name).toEqual([]);
    },
  });
}

/** Scrolls a figure into view, and waits until it is live. */
export async function wake(figure) {
  await figure.scrollIntoViewIfNeeded();
  await figure.and(figure.page().locator('[data-live]')).waitFor();
  return figure;
}

/** All that a figure shows, apart from its controls' own state. */
export const appearance = (figure) =>
  figure.evaluate((element) => {
    const parts = [...element.querySelectorAll('.jw-body > :not(.jw-controls)')].map((part) => part.innerHTML);
    return parts.join() + [...element.querySelectorAll('canvas')].map((canvas) => canvas.toDataURL()).join();
  });

/** The share of a canvas that has been drawn on. */
export const inkOf = (canvas) =>
  canvas.evaluate((element) => {
    const { data } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    let inked = 0;
    for (let alpha = 3; alpha < data.length; alpha += 4) if (data[alpha] > 40) inked++;
    return inked / (data.length / 4);
  });

export async function typeInto(page, text) {
  await page.locator('.cm-content').first().focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export const ready = async (page) => (await page.locator('[data-ready]').waitFor()) ?? page;
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const upload = (page, contents, within = '.jw-toolbar') =>
  page.setInputFiles(`${within} [type="file"]`, {
    name: 'mine.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(contents),
  });

/** The bytes of the file that a button saves. */
export async function download(page, button) {
  const [saving] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await saving.path());
}
