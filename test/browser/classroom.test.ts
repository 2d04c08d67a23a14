import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { openStore } from '../../src/database/open.ts';
import { readPracticeFile } from '../../src/kinds/blobby-man/practice-file.ts';
import { solutionOf } from '../../src/kinds/blobby-man/solution.ts';
import { variantOf } from '../../src/kinds/blobby-man/variant/index.ts';
import { kinematics } from '../support/answers.ts';
import {
  accessibilityFaults,
  browserTests,
  download,
  eventually,
  inkOf,
  press,
  ready,
  typeInto,
  upload,
} from '../support/browser.ts';
import { sampleRoster } from '../support/classroom.ts';
import { serve } from '../support/cli.ts';

const test = browserTests(serve);
const REFUSALS = /status of 4\d\d|ERR_INTERNET_DISCONNECTED/;
const rowsOf = (bytes) => parse(bytes, { bom: true, columns: true });
const follow = async (page, name) => {
  await page
    .locator('main')
    .getByRole('link', { name, exact: typeof name === 'string' })
    .first()
    .click();
  await page.waitForLoadState();
};

/** Waits for a page by its words, and holds it to WCAG in both themes and to a phone's width. */
async function arrives(page, words) {
  await page.locator('#classroom[data-live]').getByText(words).first().waitFor();
  expect(await accessibilityFaults(page), String(words)).toEqual([]);
  await page.setViewportSize({ width: 375, height: 700 });
  await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await page.setViewportSize({ width: 1400, height: 900 });
}

test('from the first start to the exported marks', async ({ open, server }) => {
  const teacher = await open(server.link, { timezoneId: 'Europe/Paris', expected: REFUSALS });
  teacher.on('dialog', (dialog) => dialog.accept());
  await arrives(teacher, 'first instructor');
  await teacher.getByLabel('Your name').fill('Sample Instructor');
  await press(teacher, 'Continue');
  await arrives(teacher, 'How will work come in?');
  await teacher.getByLabel('Through this server').check();
  await teacher.getByLabel('Title').fill('Sample course');
  await press(teacher, 'Make the course');
  await arrives(teacher, 'Add your roster');

  await follow(teacher, /public address/);
  await teacher.getByRole('textbox', { name: 'Address' }).fill(server.url);
  await press(teacher, 'Check and save');
  await arrives(teacher, 'Students at home could not reach');
  await teacher.getByLabel('only trying this out').check();
  await press(teacher, 'Check and save');
  await follow(teacher, 'Add your roster');
  await teacher.getByLabel('Paste it').fill(`${sampleRoster(2)}\nSample Nobody,,,`);
  await press(teacher, 'Preview');
  await arrives(teacher, '1 row will be left out');
  await press(teacher, 'Import');
  await follow(teacher, /^Blobby Man A creature/);
  await arrives(teacher, 'When, in Europe/Paris');
  await teacher.getByText('Add others').click();
  await teacher.getByRole('checkbox', { name: '10. Forward kinematics' }).check();
  await press(teacher, 'Set it');
  await follow(teacher, /students' links/);
  // The server makes the links, but its reply is lost.
  await teacher.route(/links$/, (route) => route.fetch().then(() => route.abort('internetdisconnected')), { times: 1 });
  await press(teacher, 'Make 2 links, as a CSV for a mail merge');
  await teacher.getByText('may or may not have been done').waitFor();
  const [{ Link }] = rowsOf(await download(teacher, 'Make 2 links, as a CSV for a mail merge'));
  await arrives(teacher, 'Replace every link');

  const student = await open(Link, { expected: REFUSALS, webgl: false });
  await press(student, 'Continue as Sample Student 1');
  await arrives(student, '(Europe/Paris)');
  await follow(student, 'Blobby Man');
  const assignment = student.url();
  const handout = await student.getByRole('link', { name: 'practice file' }).getAttribute('href');
  const creature = readPracticeFile(await (await student.request.get(handout)).text());
  await follow(student, 'Open Blobby Man');
  await ready(student);
  await student.getByText(`Your creature: ${creature.name}`).waitFor();

  const store = await openStore(server.data);
  const { key } = await store.db.selectFrom('assignments').select('key').executeTakeFirst();
  await store.close();
  const right = `${solutionOf(variantOf(`${key}/00001`))}LOOP 1\nKEY 0, LSID = 0\nKEY 0.5, LSID = 90\n`;
  const says = (words) => student.locator('.jw-hand-in').getByText(words).waitFor();
  await upload(student, right.replace('LKNEE,1', 'LKNEE,2'));
  await student.getByText('Opened mine.txt').waitFor();
  await press(student, 'Submit');
  await says(/Handed in on .* It scored 98 of 100/);
  await upload(student, right);
  await says('These changes are not handed in');
  await student.context().setOffline(true);
  await press(student, 'Submit');
  await says(/Not handed in.*could not be reached.*still here/);
  await student.context().setOffline(false);
  expect(await accessibilityFaults(student)).toEqual([]);
  await student.goto(assignment);
  await student.getByText('saved in this browser, but not handed in').filter({ visible: true }).waitFor();
  await follow(student, 'Open Blobby Man');
  await ready(student);
  await press(student, 'Submit');
  await says('It scored 100 of 100');

  const homework = student.url();
  await student.goto('/playground/');
  await ready(student);
  const questions = [];
  student.once('dialog', (dialog) => questions.push(dialog.message()) && dialog.dismiss());
  await press(student, 'Submit');
  await eventually(() => questions.join()).toMatch(/from the playground.*replaces what you handed in/);

  const stranger = await open(homework, { webgl: false });
  await stranger.locator('.jw-whose').getByText('You are not signed in').waitFor();
  expect(await stranger.getByText('The practice creature:').count()).toBe(0);
  await stranger.close();

  await student.goto('/exercises/forward-kinematics/');
  await typeInto(
    await ready(student),
    kinematics().replace('above, joint.parentFromJoint', 'joint.parentFromJoint, above'),
  );
  await press(student, 'Submit');
  await says('It scored');
  await follow(student, 'Receipt');
  await student.locator('#picture').getByText('The first to go wrong').waitFor();
  await arrives(student, 'SHA-256');

  await teacher.goto(assignment);
  await arrives(teacher, 'animation not marked');
  await follow(teacher, 'What went wrong');
  await arrives(teacher, '1 student, 1 since mended');
  await follow(teacher, 'Animations');
  await eventually(() => inkOf(teacher.locator('.jw-gallery canvas'))).toBeGreaterThan(0.05);
  await arrives(teacher, '1 still to mark');
  await follow(teacher, 'Mark the next');
  await teacher.locator('canvas').waitFor();
  await arrives(teacher, 'Ctrl + Enter saves');
  await teacher.keyboard.type('5\n4\n3\n2.5\nA fine wave');
  await teacher.keyboard.press('Control+Enter');
  await teacher.getByText('All of these are marked').waitFor();
  await follow(teacher, 'Students');
  await press(teacher, 'Release the marks');
  await teacher.getByText('Students can now see').waitFor();
  await follow(teacher, '100');
  await teacher.locator('#pose canvas').waitFor();
  await arrives(teacher, 'Three questions');
  await follow(teacher, 'Sample Student 1');
  await arrives(teacher, 'Marked the animation: Loop 5, Action 4, Timing 3, Craft 2.5');
  await follow(teacher, 'Sample course');
  await follow(teacher, 'Gradebook');
  await arrives(teacher, 'not started');

  const [saving] = await Promise.all([
    teacher.waitForEvent('download'),
    teacher.getByRole('link', { name: 'Export as CSV' }).click(),
  ]);
  const marks = rowsOf(Buffer.concat(await (await saving.createReadStream()).toArray()));
  // 100 for the creature, 14.5 by the rubric, and 5% of 10 points for the one check that a reversed product passes.
  expect(marks.map((row) => [row['Student id'], row['Blobby Man (out of 130)']])).toEqual([
    ['00001', '115'],
    ['00002', ''],
  ]);
  await student.goto(assignment);
  await arrives(student, 'A fine wave');

  await teacher.goto(`${assignment}/settings`);
  await teacher.locator('#classroom[data-live]').getByLabel('Points for criterion 1').fill('3');
  await teacher.getByRole('button', { name: 'Save', exact: true }).dblclick();
  await arrives(teacher, '113 of 128');
  await teacher.getByRole('link', { name: 'Cancel' }).click();
  expect(await teacher.getByLabel('Points for criterion 1').inputValue()).toBe('3');

  const course = assignment.replace(/\/assignments.*/, '');
  const work = handout.replace('/handout.json', '');
  const others = [
    ['/classroom/', 'Your courses'],
    [`${course}/history`, 'Released the marks'],
    [`${course}/settings`, 'Copy it for a new term'],
    [`${course}/people/${work.split('/').at(-1)}`, 'Their data'],
    [`${course}/people/nobody`, 'no such page'],
    [`${assignment}/regrade`, 'Preview a regrade'],
    [`${assignment}/mistakes?projector`, 'Wrong axis'],
    [`${assignment}/similarity`, 'This is evidence from'],
    [`${assignment}/lms`, 'Take it back to your LMS'],
    [`${work}/preview`, 'This is what'],
  ];
  for (const [url, words] of others) {
    await teacher.goto(url);
    await arrives(teacher, words);
  }
  await student.goto(`${work}/handout`);
  expect(await accessibilityFaults(student)).toEqual([]);
});
