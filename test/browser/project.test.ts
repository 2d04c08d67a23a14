import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished, vi } from 'vitest';
import { newPlan, PLAN_FILE, writePlan } from '../../src/classroom/plan.ts';
import { accessibilityFaults, browserTests, download, eventually, press, ready, upload } from '../support/browser.ts';
import { firstInstructor, graded, newCourse, setAssignment } from '../support/classroom.ts';
import { jointwise, jointwiseIn, scratch, serve } from '../support/cli.ts';
import { hiddenFields } from '../support/forms.ts';
import { canvasDownload, canvasGradebook, STUDENTS } from '../support/lms.ts';
import { edited, FINISHED, listed, PLAYER, STARTER, under, zipped } from '../support/project.ts';
import { run } from '../support/workbench.ts';

const { folder, file } = scratch();
const test = browserTests(serve);

/** The sample clip has three joints, and so three balls and two bones. */
const drawsArm = (page) => page.locator('[data-shapes="5"]').first().waitFor();
const openZip = (page, files) =>
  page.setInputFiles('.jw-toolbar [type="file"]', {
    name: 'theirs.zip',
    mimeType: 'application/zip',
    buffer: Buffer.from(zipped(files)),
  });

test('a pair goes from an invitation to a released mark, and their project is the same by every way in', async ({
  open,
  server,
}) => {
  const teacher = await firstInstructor(server);
  const { course, students } = await newCourse(teacher, 2);
  const terms = { exercises: { [PLAYER]: 75 }, rubric: { Craft: 25 }, teamSize: 2 };
  const assignment = await setAssignment(teacher, course, terms);
  const [student, partner] = students;
  const browserOf = (person) =>
    open(assignment, {
      webgl: false,
      before: async (tab) => {
        await tab.context().addCookies([{ name: 'jointwise', value: person.session(), url: server.url }]);
        // A page looks for news every few seconds, which a test need not wait for.
        await tab.clock.install();
      },
    });
  const page = await browserOf(student);
  await page.getByLabel('Ask a classmate').selectOption(partner.name);
  await press(page, 'Invite');
  await page.getByText('who has yet to accept').waitFor();
  const theirs = await browserOf(partner);
  expect(await accessibilityFaults(theirs)).toEqual([]);
  await theirs.getByRole('button', { name: 'Accept' }).dblclick();
  await theirs.getByText(`with ${student.name}.`).waitFor();
  await page.clock.fastForward(5000);
  await page.getByText(`with ${partner.name}.`).waitFor();

  await page.getByRole('link', { name: /^Open / }).click();
  await ready(page);
  await page.getByText('Stages 1 and 2 will draw here.').waitFor();

  await openZip(
    page,
    under('work', { ...FINISHED, ...edited('clock.ts', 'Math.floor(playhead)', 'Math.floor(playhead;') }),
  );
  await press(page, 'Go there');
  await page.getByRole('tab', { name: 'clock.ts', selected: true }).waitFor();
  expect(await run(page)).toMatchObject({ status: 'incorrect', ids: ['syntax-error'] });
  await openZip(page, { ...STARTER, 'clock.ts': FINISHED['clock.ts'] });
  await page.getByRole('checkbox', { name: 'clock.ts' }).check();
  await press(page, 'Replace');
  await page.reload();
  await drawsArm(page);

  const zip = await download(page, 'Download');
  expect(Object.entries(unzipSync(zip)).map(([name, bytes]) => ({ name, text: strFromU8(bytes) }))).toEqual(
    listed(under(PLAYER, FINISHED)),
  );
  page.on('dialog', (dialog) => dialog.accept());
  await press(page, 'Submit');
  await page.getByText('It scored 100 of 100.').waitFor();
  await theirs.clock.fastForward(5000);
  await theirs.getByRole('row', { name: `${student.name} 100 of 100 counts` }).waitFor();

  const send = (files) =>
    partner.send(`${assignment.replace('/classroom/', '/api/')}/submissions`, { slug: PLAYER, files });
  const asList = listed(FINISHED).map(({ name, text }) => ({ path: `src/${name}`, content: text }));
  for (const files of [FINISHED, asList]) expect((await send(files)).json).toMatchObject({ number: 1, repeat: true });
  for (const files of [{ 'a.ts': 1 }, [{ name: 'a.ts' }], { 'a.ts': 'let a;' }, {}])
    expect((await send(files)).status).toBe(400);

  vi.stubEnv('XDG_CONFIG_HOME', join(folder, 'settings'));
  onTestFinished(() => vi.unstubAllEnvs());
  jointwise('login', student.link);
  const { receipt } = jointwise('submit', PLAYER, file('ours.zip', zip), '--json').json;
  expect(receipt).toMatchObject({ number: 1, repeat: true });

  await teacher.do(`${assignment}/students/${student.id}/hand-in`, {
    slug: PLAYER,
    file: new File([zip], 'ours.zip'),
    time: '2020-01-01T10:00',
    reason: 'By email',
  });
  await graded(server.url);
  const { submissions } = (await teacher.get(`${course}/people/${student.id}/data.json`)).json;
  expect(submissions.map(({ hash }) => hash)).toEqual([receipt.hash, receipt.hash]);
  await theirs.goto(receipt.url);
  await drawsArm(theirs);

  const rubric = `${assignment}/students/${partner.id}/rubric`;
  await teacher.do(rubric, { ...hiddenFields(await teacher.get(rubric), 'name="comment"'), 'score 0': 20 });
  await teacher.do(`${assignment}/release`, { released: '1' });
  for (const tab of [page, theirs]) {
    await tab.goto(assignment);
    await tab.getByRole('row', { name: 'Total 95 of 100' }).waitFor();
  }

  // The page does not know that its work is no longer the latest.
  await page.getByRole('link', { name: /^Open / }).click();
  await page.locator('.jw-hand-in[data-tone="y"]').waitFor();
  await send(STARTER);
  const asked = page.waitForEvent('dialog');
  await press(page, 'Submit');
  expect((await asked).message()).toContain('replaces');

  await theirs.goto(`/exercises/${PLAYER}/`);
  await ready(theirs);
  const dropped = {
    'pose.ts': FINISHED['pose.ts'],
    'pose (1).ts': `${FINISHED['pose.ts']}// another`,
    'lab.bvh': `${FINISHED['arm.bvh']}\n`,
  };
  await theirs.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, dropped);
  await theirs.getByText('It is a second version of pose.ts').waitFor();
  await upload(theirs, await download(page, 'Export all progress'), '.jw-progress-buttons');
  for (const clip of ['lab.bvh', 'arm.bvh']) await theirs.getByRole('button', { name: `Remove ${clip}` }).waitFor();
});

test('a project from an LMS plays on the offline marking page', async ({ open }) => {
  const students = [{ ...STUDENTS[0], files: { 'player.zip': zipped(under('player', FINISHED)) } }];
  file(PLAN_FILE, writePlan(newPlan([PLAYER], 'Player')));
  file('download.zip', canvasDownload(students));
  file('grades.csv', canvasGradebook(students));
  const { files } = jointwiseIn(folder, 'collect', 'download.zip', 'grades.csv', '--threads', '1', '--json').json;
  const url = pathToFileURL(join(folder, files.page)).href;
  const page = await open(url, {
    // The sandbox is a blob, which has no host.
    host: '',
    webgl: false,
    offline: true,
    reducedMotion: 'no-preference',
  });
  await page.getByRole('link', { name: /^Projects/ }).click();
  await drawsArm(page);
  const caption = () => page.locator('[data-shapes]').first().textContent();
  await eventually(caption).not.toBe(await caption());
});

test('the kit’s preview follows the files as they are saved', async ({ open }) => {
  const kit = join(folder, 'kit');
  mkdirSync(kit);
  jointwise('starter', kit);
  const preview = spawn(process.execPath, ['jointwise-grader/command.js', 'preview'], { cwd: kit });
  try {
    const [host] = /http:\S+/.exec(String(await once(preview.stdout, 'data')));
    const page = await open(host, { host: host.slice(0, -1), webgl: false });
    await page.getByText('Stages 1 and 2 will draw here.').waitFor();
    for (const { name, text } of listed(FINISHED)) writeFileSync(join(kit, 'exercises', PLAYER, name), text);
    await drawsArm(page);
    await page.close();
  } finally {
    preview.kill();
  }
});
