import { expect } from 'vitest';
import { accessibilityFaults, browserTests, eventually, press } from '../support/browser.ts';
import { firstInstructor, newCourse } from '../support/classroom.ts';
import { serve } from '../support/cli.ts';
import { setQuiz } from '../support/quiz.ts';

const test = browserTests(serve);

test('on a phone, a student reads a lesson, sits a quiz through a lost connection, and sees it marked', async ({
  open,
  server,
}) => {
  const teacher = await firstInstructor(server);
  const { course, students } = await newCourse(teacher, 1);
  const quiz = await setQuiz(teacher, course);
  await teacher.do(`${course}/readings`, { lesson: 'frames', dueAt: '2099-01-01T09:00' });
  const phone = { viewport: { width: 375, height: 700 }, webgl: false };
  const page = await open(students[0].link, { ...phone, expected: /ERR_INTERNET_DISCONNECTED/ });
  page.on('dialog', (dialog) => dialog.accept());
  await press(page, 'Continue as Sample Student 1');
  await page.getByRole('region', { name: 'Reading' }).getByRole('link').click();
  await page.getByText('staff see, under your name').waitFor();
  await page.waitForLoadState();
  const guesses = page.locator('.jw-predict [data-verdict="wrong"] > summary');
  await guesses.last().evaluate((summary) => {
    document.documentElement.dataset.slides = '';
    summary.click();
    delete document.documentElement.dataset.slides;
  });
  await guesses.first().click();
  await page.locator('.jw-problem').first().scrollIntoViewIfNeeded();
  await page.locator('.jw-problem[data-live]').first().getByRole('button', { name: 'Show the solution' }).click();
  const [reading] = /\/classroom\/[\w/]+\/readings\/\w+/.exec((await teacher.get(`${course}/readings`)).text);
  await eventually(async () => (await teacher.read(reading)).match(/\w+(?= · 1 of 1 wrong)/g)).toEqual([
    'Prediction',
    'Problem',
  ]);

  await page.goto(quiz);
  await page.locator('#classroom[data-live]').getByRole('button', { name: 'Start' }).dblclick();
  const box = page.locator('.jw-number').first();
  const says = (words) => page.locator('[data-saving]').getByText(words).waitFor();
  await box.fill('one');
  await page.getByText('"one" cannot be read').waitFor();
  await says('All saved');
  await page.route(/answers$/, (route) => route.abort('internetdisconnected'));
  await box.fill('1/2');
  await says(/Not saved: question \d.*cannot be reached/);
  await page.reload();
  expect(await box.inputValue()).toBe('1/2');
  await page.unroute(/answers$/);
  await says('All saved');
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await press(page, 'Finish the quiz');
  await page.getByText('You have finished').waitFor();
  await teacher.do(`${quiz}/release`, { released: '1' });
  await page.reload();
  await page.getByText('Worked solution').first().waitFor();
  expect(await box.inputValue()).toBe('1/2');
  expect(await accessibilityFaults(page)).toEqual([]);
});
