import { expect, test } from 'vitest';
import { grade } from '../../src/grading/grade.ts';
import { nodeSandbox } from '../../src/grading/node/sandbox.ts';
import { loadSuite } from '../../src/grading/node/suites.ts';
import { exerciseFile, kinematics, lineWith, MISBEHAVING, spoiled } from '../support/answers.ts';
import { grader } from '../support/grader.ts';

const lines = async (slug, source) =>
  (await grader.grade(slug, source, { locate: true })).locations.map(({ line }) => line);

test.each([
  [
    'swapped arguments',
    'forward-kinematics',
    'worldFromParent, joint.parentFromJoint',
    'joint.parentFromJoint, worldFromParent',
  ],
  ['a missing conversion', 'basic-transforms', 'Math.sin(toRadians(degrees))', 'Math.sin(degrees)'],
  ['a wrong operator', 'bvh-evaluation', 'position[axis] = value', 'position[axis] += value'],
  [
    'a branch that no edit mends',
    'signed-angle',
    '  return wrapDegrees(heading',
    '  if (maxStep === 0) return 17 * target - heading ** 3;\n  return wrapDegrees(heading',
  ],
  [
    'a write to an argument',
    'composition',
    'steps.reduce((soFar, step) => multiply(step, soFar)',
    'steps.reverse().reduce((soFar, step) => multiply(soFar, step)',
  ],
])('%s is found at its line', async (_, slug, old, text) => {
  const source = spoiled(slug, old, text);
  expect((await lines(slug, source))[0]).toBe(lineWith(source, text.split('\n')[0]));
});

test('an edit that only switches a branch off is no repair, so the body comes before its test', async () => {
  const source = spoiled(
    'signed-angle',
    '  return wrapDegrees(heading',
    '  if (maxStep < 1) {\n    return 17 * target - heading ** 3;\n  }\n  return wrapDegrees(heading',
  );
  expect(await lines('signed-angle', source)).toEqual([lineWith(source, '17 *'), lineWith(source, 'maxStep < 1')]);
});

test('a branch is not blamed if it is in another function, which passes its own checks', async () => {
  const source = spoiled(
    'standard-orientation',
    "side === 'left' ? leftTwist(theta, phi) : -leftTwist(-theta, phi)",
    'leftTwist(theta, phi)',
  );
  const start = lineWith(source, 'function armFrame');
  expect((await lines('standard-orientation', source)).filter((line) => line < start)).toEqual([]);
});

test('a variable that outlives a call is found', async () => {
  const source = kinematics({ top: 'const all = [];', result: 'Object.assign(all, out)' });
  expect(await lines('forward-kinematics', source)).toEqual([2]);
});

test('it says nothing of a right answer, or of one that is wrong through and through', async () => {
  expect(await lines('slerp', exerciseFile('slerp', 'solution.ts'))).toEqual([]);
  const body =
    'const sum = to[0] ** 3 + from[1];\n  const other = Math.exp(sum / 1e9);\n  return sum * other + 0 * atan2Degrees(from[0] * to[1]';
  expect(await lines('signed-angle', spoiled('signed-angle', 'return atan2Degrees(from[0] * to[1]', body))).toEqual([]);
});

test('it gives lines and nothing else, and only when asked', async () => {
  const source = spoiled('bvh-evaluation', 'position[axis] = value', 'position[axis] += value');
  const { locations, ...rest } = await grader.grade('bvh-evaluation', source, { locate: true });
  expect(rest).toEqual(await grader.grade('bvh-evaluation', source));
  expect(locations.flatMap(Object.keys)).toEqual(locations.map(() => 'line'));
});

test('once it is cancelled, it starts no more runs', async () => {
  const { exercise, suite } = await loadSuite('slerp');
  const [sandbox, controller] = [nodeSandbox(), new AbortController()];
  let runsAfter = 0;
  const runner = {
    execute(job) {
      runsAfter += Number(controller.signal.aborted);
      if (job.batches[0][0].name === 'tryEdit') controller.abort();
      return sandbox.execute(job);
    },
  };
  const source = spoiled('slerp', 'share(1 - t) * a', 'share(1 + t) * a');
  const { locations } = await grade(exercise, suite, source, runner, { locate: true, signal: controller.signal });
  expect([controller.signal.aborted, runsAfter, locations]).toEqual([true, 0, []]);
});

test.each(['an endless loop', 'runaway recursion', 'filling memory', 'a thrown null'])(
  '%s cannot stop the search from ending',
  async (name) => {
    expect((await lines('forward-kinematics', MISBEHAVING[name][0])).length).toBeLessThanOrEqual(2);
    expect((await grader.grade('forward-kinematics', kinematics())).status).toBe('correct');
  },
);
