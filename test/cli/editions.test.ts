import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newPlan, readPlan, writePlan } from '../../src/classroom/plan.ts';
import { solutionOf, starterOf, variantIn, writePracticeFile } from '../../src/kinds/blobby-man/index.ts';
import { jointwiseIn, scratch } from '../support/cli.ts';
import { creatureFile } from '../support/collecting.ts';
import { canvasDownload, canvasGradebook, STUDENTS } from '../support/lms.ts';

const { folder, file } = scratch();
const jointwise = (...args) => jointwiseIn(folder, ...args);
const read = (path) => readFileSync(join(folder, path), 'utf8');
const SECOND = ['--variant', 'sample', '--edition', '2'];

test('homework and grade take an edition, and refuse one that there is not', () => {
  const variant = variantIn(2, 'sample');
  expect(jointwise('homework', ...SECOND, '--starter').stdout).toBe(starterOf(variant.creature));
  file('answer.scene', jointwise('homework', ...SECOND, '--solution').stdout);
  expect(jointwise('grade', 'blobby-man', 'answer.scene', ...SECOND, '--json').json.score).toBe(100);
  expect(jointwise('homework', ...SECOND, '--questions', 'answer.scene', '--json').json.questions).toHaveLength(3);
  expect(jointwise('homework', '--questions', 'answer.scene')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('second edition'),
  });
  expect(jointwise('homework', '--edition', '3')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has no edition 3'),
  });
  expect(jointwise('grade', 'slerp', 'answer.scene', '--edition', '2')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('slerp has no edition 2'),
  });
});

test('an assignment file of the second edition has a version that the first release refuses', () => {
  const [first, second] = [1, 2].map((edition) => writePlan(newPlan(['blobby-man', 'slerp'], 'Week 9', edition)));
  expect(first).not.toContain('edition');
  expect(JSON.parse(second).version).toBe(2);
  expect(readPlan(second, 'a.json').exercises.map(({ edition }) => edition)).toEqual([2, undefined]);
  expect(() => readPlan(second.replace('"version": 2', '"version": 1'), 'a.json')).toThrow('"version" must be 2');
  expect(() => readPlan(second.replace('"edition": 2', '"edition": 7'), 'a.json')).toThrow(
    'a.json: blobby-man has no edition 7',
  );
});

test('an edition that is published is the one that collect and Gradescope grade, and it cannot change', () => {
  expect(jointwise('publish', 'site', '--edition', '2').status).toBe(0);
  expect(read('site/exercises/blobby-man/index.html')).toContain('"edition":2');
  expect(jointwise('publish', 'site', '--edition', '1').stderr).toContain('sets edition 2 of blobby-man');

  const [student, mixedUp] = STUDENTS;
  const plan = JSON.parse(read('jointwise-assignment.json'));
  const answer = solutionOf(variantIn(2, `${plan.key}/${student.studentId}`));
  const ofTheFirst = creatureFile(plan.key, mixedUp.studentId, mixedUp.studentId);
  file(
    'work.zip',
    canvasDownload([
      { ...student, files: { 'answer.scene': answer } },
      { ...mixedUp, files: { 'answer.scene': ofTheFirst } },
    ]),
  );
  file('grades.csv', canvasGradebook([student, mixedUp], { points: 100 }));
  file('jointwise-assignment.json', JSON.stringify({ ...plan, rubric: [] }));
  const collected = jointwise('collect', 'work.zip', 'grades.csv', '--edition', '2', '--json');
  expect(collected.json.marks.find(({ studentId }) => studentId === student.studentId).mark).toBe(100);
  expect(collected.json.listed.find(({ title }) => title.includes('another edition')).lines).toEqual([
    expect.stringContaining(mixedUp.studentId),
  ]);

  expect(jointwise('gradescope', 'blobby-man', '--out', 'a.zip').stdout).toContain('edition 2');
  const given = Object.entries(unzipSync(readFileSync(join(folder, 'a.zip')))).map(([path, bytes]) => [
    `source/${path}`,
    bytes,
  ]);
  const metadata = JSON.stringify({ users: [{ sid: student.studentId }] });
  for (const [path, bytes] of [
    ...given,
    ['submission/answer.scene', answer],
    ['submission_metadata.json', metadata],
    ['results/.keep', ''],
  ]) {
    mkdirSync(dirname(join(folder, 'auto', path)), { recursive: true });
    writeFileSync(join(folder, 'auto', path), bytes);
  }
  execFileSync(process.execPath, [join(folder, 'auto/source/grader/run.js'), join(folder, 'auto')]);
  expect(JSON.parse(read('auto/results/results.json')).tests[0].score).toBe(100);

  file(
    'jointwise-assignment.json',
    JSON.stringify({ ...plan, rubric: [], exercises: [{ slug: 'blobby-man', points: 100 }] }),
  );
  expect(jointwise('collect', 'work.zip', 'grades.csv').stderr).toContain('its edition cannot change');
  expect(jointwise('publish', 'site').stderr).toContain('was published with edition 2');
});

test("the kit gives a practice file's own starter, but never over a student's work", async () => {
  expect(jointwise('starter', 'kit', '--edition', '2').status).toBe(0);
  const [home, { creature }] = ['kit/exercises/blobby-man', variantIn(2, 'sample')];
  expect(read(`${home}/answer.scene`)).toBe(starterOf(variantIn(2, 'practice').creature));
  const runner = pathToFileURL(join(folder, home, /'(\S*homework-runner\S*)'/.exec(read(`${home}/answer.test.js`))[1]));
  const script = `(await import('${runner}')).markAnswer('blobby-man', () => {})`;
  const runTests = () => execFileSync(process.execPath, ['--input-type=module', '-e', script]);

  rmSync(join(folder, home, 'practice.json'));
  file(`${home}/mine.json`, writePracticeFile(creature));
  runTests();
  expect(read(`${home}/answer.scene`)).toBe(starterOf(creature));
  file(`${home}/answer.scene`, 'DRAW SPHERE');
  runTests();
  expect(read(`${home}/answer.scene`)).toBe('DRAW SPHERE');
});
