import { expect } from 'vitest';
import { browserTests, eventually } from '../support/browser.ts';
import { checkFigures, checkFitsPhone, checkPage, DESKTOP, PHONE, VISIT, wakeAll } from '../support/pages.ts';
import { isLessonPath, kilobytesOf, PATHS } from '../support/site.ts';

const test = browserTests();
const scripts = new Set();

/** Keeps every figure asleep until `release` is called, so that the page can be measured as it is before the first. */
function holdFigures() {
  const { observe } = IntersectionObserver.prototype;
  const held = [];
  IntersectionObserver.prototype.observe = function (target) {
    held.push(() => observe.call(this, target));
  };
  window.release = () => {
    IntersectionObserver.prototype.observe = observe;
    for (const start of held) start();
  };
}

async function prepareTab(page) {
  await VISIT.before(page);
  await page.addInitScript(holdFigures);
  page.on('request', (request) => {
    if (request.isNavigationRequest()) scripts.clear();
    if (request.url().endsWith('.js')) scripts.add(new URL(request.url()).pathname);
  });
}

/** The sum of the layout shifts since the page was opened. */
const shiftOf = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    const shifts = observer.takeRecords();
    observer.disconnect();
    return shifts.reduce((sum, { value }) => sum + value, 0);
  });

/** three.js is fetched only for solids that are on screen, and a canvas has no width until they are painted. */
const loadRenderer = (page) =>
  page.$$eval('canvas[data-solids]', async ([canvas]) => {
    canvas?.scrollIntoView();
    while (canvas && !canvas.hasAttribute('width')) await new Promise(requestAnimationFrame);
  });

const heightsOf = (page) =>
  page.$$eval('.jw-figure', (figures) =>
    Object.fromEntries(figures.map((figure) => [figure.id, figure.getBoundingClientRect().height])),
  );

const clippedLabels = (page) =>
  page.$$eval('.jw-label', (labels) =>
    labels.flatMap((label) => {
      const [own, sheet] = [label, label.parentElement].map((element) => element.getBoundingClientRect());
      const overhang = Math.max(
        sheet.left - own.left,
        own.right - sheet.right,
        sheet.top - own.top,
        own.bottom - sheet.bottom,
      );
      return overhang > 3 ? `${label.closest('figure').id}: ${label.textContent}` : [];
    }),
  );

/** The figures whose picture and sliders do not fit on the screen together, below the site's header. */
const tooTallFigures = (page) =>
  page.$$eval('.jw-figure', (figures) =>
    figures.flatMap((figure) => {
      const { top } = figure.querySelector('.jw-body').getBoundingClientRect();
      const room = innerHeight - document.querySelector('header.header').offsetHeight;
      const sliders = [...figure.querySelectorAll('[type="range"]')];
      return sliders.some((slider) => slider.getBoundingClientRect().bottom - top > room) ? figure.id : [];
    }),
  );

/** The figures whose picture is off a phone's screen while their last slider is on it. */
const stagesOutOfView = (page) =>
  page.$$eval('.jw-figure:has([type="range"])', (figures) =>
    figures.flatMap((figure) => {
      const slider = [...figure.querySelectorAll('[type="range"]')].at(-1);
      scrollBy(0, slider.getBoundingClientRect().bottom - innerHeight);
      const header = document.querySelector('header').getBoundingClientRect();
      const tops = [...figure.querySelectorAll('.jw-stage')].map((stage) => stage.getBoundingClientRect().top);
      return Math.min(...tops) < header.bottom - 1 ? figure.id : [];
    }),
  );

/** Goes through the slides with every answer shown, and lists those that do not fit. */
async function overflowingSlides(page) {
  await page.setViewportSize({ width: 1024, height: 720 });
  await page.getByRole('button', { name: 'Show as slides' }).click();
  await page.locator('.jw-slide-bar').waitFor();
  return page.$eval('.sl-markdown-content', async (content) => {
    for (const guess of content.querySelectorAll('[data-verdict="right"]')) guess.open = true;
    for (const reveal of content.querySelectorAll('.jw-ask [data-step="forward"]')) reveal.click();
    await new Promise(requestAnimationFrame);
    const faulty = [];
    for (let address = ''; address !== location.search; document.querySelector('[data-part="forward"]').click()) {
      address = location.search;
      const box = content.querySelector(':scope > :not([data-offstage]) .jw-figure') ?? content;
      if (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) faulty.push(address);
    }
    return faulty;
  });
}

async function checkNoLongStretch(page) {
  // Prose is what lies between the things to do. A formula counts as one word.
  const stretches = await page.$eval('.sl-markdown-content', (content) => {
    const counts = [0];
    for (const block of content.children) {
      if (block.matches('astro-island, .jw-predict, .jw-card, .jw-summary')) counts.push(0);
      else if (block.matches('p, ul, ol')) {
        const prose = block.cloneNode(true);
        for (const formula of prose.querySelectorAll('.katex')) formula.replaceWith('x');
        counts[counts.length - 1] += prose.textContent.trim().split(/\s+/).length;
      }
    }
    return counts;
  });
  expect(Math.max(...stretches)).toBeLessThan(250);
}

test.for(PATHS.filter(isLessonPath))('%s is light, steady, whole, live and accessible', async (path, { open }) => {
  const page = await open(path, { ...VISIT, before: prepareTab, viewport: PHONE });
  await page.waitForLoadState('networkidle');
  expect(scripts.size).toBeGreaterThan(0);
  expect(kilobytesOf(scripts), 'kB of script before the first figure').toBeLessThan(50);
  await checkNoLongStretch(page);

  const shiftOnLoad = await shiftOf(page);
  await page.setViewportSize(DESKTOP);
  const heightsAsleep = await heightsOf(page);
  await page.setViewportSize(PHONE);
  const shiftByResizing = (await shiftOf(page)) - shiftOnLoad;

  await page.evaluate(() => window.release());
  await wakeAll(page);
  expect((await shiftOf(page)) - shiftByResizing, 'layout shift on a phone').toBeLessThan(0.05);
  expect(await clippedLabels(page)).toEqual([]);
  // Posing him means watching the picture while moving one slider after another.
  if (path === '/lessons/blobby-man/') expect(await tooTallFigures(page)).toEqual([]);

  await page.setViewportSize(DESKTOP);
  await eventually(() => heightsOf(page)).toBeNear(heightsAsleep, 2);
  await checkPage(page);
  await loadRenderer(page);
  expect(kilobytesOf(scripts), 'kB of script with every figure').toBeLessThan(250);
  expect([...scripts].filter((script) => /codemirror|worker/.test(script))).toEqual([]);
  // This comes after the budget, since typing in a figure fetches the editor.
  await checkFigures(page);
  await checkFitsPhone(page);
  await page.evaluate(() => document.activeElement.blur());
  expect(await stagesOutOfView(page)).toEqual([]);
  expect(await overflowingSlides(page)).toEqual([]);
});
