import { expect, test } from 'vitest';
import exercise from '../../../exercises/bvh-player/exercise.ts';
import { worldMatrices } from '../../../src/bvh/index.ts';
import { withoutHiddenCases } from '../../../src/classroom/student-report.ts';
import { stageMaterialsOf } from '../../../src/grading/node/project-files.ts';
import { nodeSandbox } from '../../../src/grading/node/sandbox.ts';
import { loadSuite } from '../../../src/grading/node/suites.ts';
import { verifyExercise } from '../../../src/grading/node/verify.ts';
import { gradeProject } from '../../../src/grading/project/grade-project.ts';
import { PlayerSession } from '../../../src/grading/project/playing.ts';
import { kindOf } from '../../../src/kinds/catalogue.ts';
import { lineWith } from '../../support/answers.ts';
import { edited, FINISHED, failedStages, listed, PLAYER, SOLVED, STARTER } from '../../support/project.ts';
import { OTHER_STYLES } from './other-styles.ts';

/** With this set, every wrong answer is tried, the right ones on more seeds, and the exercise is verified. */
const IN_FULL = Boolean(process.env.JOINTWISE_FULL);

const { suite } = await loadSuite(PLAYER);
const sandbox = nodeSandbox();

/** Grades only these stages, since each costs time. */
function grade(files, stages = [1, 2, 3, 4, 5], extras = {}) {
  const kept = exercise.stages.map((stage, n) => (stages.includes(n + 1) ? stage : { ...stage, functions: [] }));
  return gradeProject({ ...exercise, stages: kept }, suite, listed(files), sandbox, extras);
}
const changed = (changes, stages, extras) => grade({ ...FINISHED, ...changes }, stages, extras);
const without = (name, files = FINISHED) => Object.fromEntries(Object.entries(files).filter(([one]) => one !== name));

test.runIf(IN_FULL)('the exercise is proved', async () => {
  expect(await verifyExercise(PLAYER)).toMatchObject({ faults: [], survivors: [] });
});

test("the expected poses are the library's, and the worked example is the prompt's", () => {
  const cases = suite.checks.flatMap((check) => check.cases);
  const poses = cases.filter(({ call }) => call === 'poseAtPlayhead');
  expect(poses.length).toBeGreaterThan(10);
  for (const { args, expected } of poses) {
    const [joints, rows, playhead] = args;
    const clip = { joints, frames: rows.length, motion: Float64Array.from(rows.flat()), positions: 'replace' };
    expect(expected).toBeNear(worldMatrices(clip, playhead), 1e-6);
  }
  const first = (name) => cases.find(({ call }) => call === name).expected;
  expect(first('poseAtPlayhead')[2].map((row) => row[3])).toBeNear([20 / 3, 11 / 3, 5 / 3, 1]);
  expect(Object.values(first('boneAngles'))).toBeNear([26.565, 41.81], 1e-3);
  expect(first('advancePlayhead')).toBeNear(12.5);
});

test.for(Object.entries(OTHER_STYLES))('a right answer passes: %s', async ([, files]) => {
  const seeds = Array.from({ length: IN_FULL ? 30 : 0 }, (_, n) => `seed ${n}`);
  for (const one of [suite, ...(await Promise.all(seeds.map(async (seed) => (await loadSuite(PLAYER, seed)).suite)))]) {
    const { checks, score } = await gradeProject(exercise, one, listed(files), sandbox);
    expect([checks.filter(({ passed }) => !passed).map(({ message }) => message), score]).toEqual([[], 100]);
  }
});

test('the starter runs, earns nothing, and is told only what is still to do', async () => {
  const { status, score, diagnoses, notes } = await grade(STARTER);
  expect([status, score, diagnoses.map(({ id }) => id)]).toEqual(['incorrect', 0, Array(12).fill('not-written')]);
  expect(notes).toEqual([expect.stringMatching(/lacks stage 6 \(own.ts\), your write-up.*clip/)]);
});

const AIM = 'rotationX(thetaX), rotationZ(-thetaZ), stretch';
const LOOP = '(playhead + elapsed / frameTime) % (rowCount - 1)';
const TURN = '[rotationX, rotationY, rotationZ][axis](row[firstColumn + n])';
// biome-ignore format: one answer to a line
const WRONG = [
  ['stretched-after-turn', 2, edited('draw.ts', AIM, 'stretch, rotationX(thetaX), rotationZ(-thetaZ)')],
  ['lap-too-long', 4, edited('clock.ts', '% (rowCount - 1)', '% rowCount')],
  ['channels-assumed', 1, edited('skeleton.ts', '+= entry.channels.length', '+= entry.parent < 0 ? 6 : 3')],
  ['input-class', 4, edited('clock.ts', 'rowCount > 1 ?', 'rowCount > 1 && elapsed < 5 ?')],
  ['column-after', 1, edited('skeleton.ts', '[], firstColumn }', '[], firstColumn: firstColumn + entry.channels.length }')],
  ['offsets-not-summed', 1, edited('skeleton.ts', 'points[parent] ??', 'skeleton[parent]?.offset ??')],
  ['changed-input', 1, edited('skeleton.ts', '{ ...entry, children: [], firstColumn }', 'Object.assign(entry, { children: [], firstColumn })')],
  ['scaled-after-move', 2, edited('draw.ts', 'translation(point), scaling([radius, radius, radius])', 'scaling([radius, radius, radius]), translation(point)')],
  ['atan-quadrant', 2, edited('draw.ts', '90 - atan2Degrees(b, c)', '(Math.atan(c / b) * 180) / Math.PI')],
  ['swapped-arguments', 2, edited('draw.ts', 'atan2Degrees(b, c)', 'atan2Degrees(c, b)')],
  ['angles-in-radians', 2, edited('draw.ts', 'atan2Degrees(b', 'Math.atan2(b', 'atan2Degrees(Math', 'Math.atan2(Math')],
  ['aim-sign', 2, edited('draw.ts', 'rotationZ(-thetaZ)', 'rotationZ(thetaZ)')],
  ['aimed-backwards', 2, edited('draw.ts', AIM, 'rotationZ(thetaZ), rotationX(-thetaX), stretch')],
  ['bone-misplaced', 2, edited('draw.ts', 'translation(points[parent])', 'translation(points[joint])')],
  ['bone-reversed', 2, edited('draw.ts', 'points[joint], points[parent]', 'points[parent], points[joint]')],
  ['bone-from-offset', 2, edited('draw.ts', 'subtract(points[joint], points[parent])', 'skeleton[joint].offset')],
  ['wrong-shape', 2, edited('draw.ts', 'parent < 0', 'parent <= 0')],
  ['reversed-channels', 3, edited('pose.ts', 'turns.push', 'turns.unshift')],
  ['fixed-order', 3, edited('pose.ts', `turns.push(${TURN})`, `turns[axis] = ${TURN}`, '...turns', '...turns.filter(Boolean)')],
  ['radians', 3, edited('pose.ts', '[axis](row[firstColumn + n])', '[axis]((row[firstColumn + n] * Math.PI) / 180)')],
  ['offset-added', 3, edited('pose.ts', 'position[axis] =', 'position[axis] +=')],
  ['rotate-before-translate', 3, edited('pose.ts', 'translation(position), ...turns', '...turns, translation(position)')],
  ['reversed-product', 3, edited('pose.ts', 'worldFromJoint[parent], locals[joint]', 'locals[joint], worldFromJoint[parent]')],
  ['parent-local', 3, edited('pose.ts', 'worldFromJoint[parent]', 'locals[parent]')],
  ['counts-redraws', 4, edited('clock.ts', 'elapsed / frameTime', '1')],
  ['fixed-rate', 4, edited('clock.ts', 'elapsed / frameTime', 'elapsed * 30')],
  ['fraction-lost', 4, edited('clock.ts', 'elapsed / frameTime', 'Math.floor(elapsed / frameTime)')],
  ['no-loop', 4, edited('clock.ts', LOOP, 'Math.min(playhead + elapsed / frameTime, rowCount - 1)')],
  ['nan', 4, edited('clock.ts', 'rowCount > 1', 'rowCount > 0')],
  ['past-last-row', 4, edited('clock.ts', 'Math.min(before + 1, rowCount - 1)', 'before + 1')],
  ['long-way', 5, edited('blend.ts', 'cosine < 0 ? -1 : 1', '1')],
  ['chord', 5, edited('blend.ts', 'omega < 1e-6', 'true')],
  ['place-not-blended', 5, edited('blend.ts', 'lerp(column(a, 3), column(b, 3), share)', 'column(a, 3)')],
  ['row-held', 5, edited('blend.ts', 'blendJoint(local, to[joint], share)', 'local')],
];

test.for(IN_FULL ? WRONG : WRONG.slice(0, 4))('%s is found, in stage %d alone', async ([id, stage, changes]) => {
  const report = await changed(changes, IN_FULL ? undefined : [stage]);
  expect(failedStages(report)).toEqual([stage]);
  expect(report.diagnoses[0]).toMatchObject({ id, file: Object.keys(changes)[0] });
});

const BROKEN = edited('pose.ts', 'const turns: Mat4[] = [];', 'const turns: Mat4[] = [;');

test.for([
  ['wrong', edited('pose.ts', 'turns.push', 'turns.unshift')],
  ['unwritten', { 'pose.ts': STARTER['pose.ts'] }],
  ['not exported', edited('pose.ts', 'export function localPose', 'function localPose')],
  [
    'a constant that gives nothing',
    { 'pose.ts': 'export const localPose = () => {};\nconst w = () => {};\nexport { w as worldPose };' },
  ],
  ['a syntax error', BROKEN],
  [
    'a forbidden import',
    { 'pose.ts': "export { localMatrices as localPose, worldMatrices as worldPose } from 'jointwise/bvh';" },
  ],
  ['failing as it loads', { 'pose.ts': `${SOLVED['pose.ts']}\nnull.x;` }],
  ['wrong in a module of its own', { 'pose.ts': "export * from './mine';", 'mine.ts': STARTER['pose.ts'] }],
])('stage 5 loses nothing when stage 3, which it calls, is %s', async ([, changes]) => {
  const report = await changed(changes, [3, 5]);
  expect([report.status, failedStages(report)]).toEqual(['incorrect', [3]]);
  expect(report.notes.join()).toMatch(/blend.ts was graded with our `localPose`/);
});

test('stage 1 loses nothing for a fault in stage 3, which it calls, but still pays for its own', async () => {
  const callingAhead = (place) => ({
    ...edited('pose.ts', 'worldFromJoint[parent]', 'locals[parent]'),
    'skeleton.ts': `import { column, translation } from 'jointwise/math';
      import { worldPose } from './pose.ts';
      ${SOLVED['skeleton.ts'].replace('export function restPoints', 'function unused')}
      export const restPoints = (joints) =>
        worldPose(joints, joints.map(({ offset }) => translation(offset))).map((matrix) => column(matrix, ${place}));`,
  });
  const report = await changed(callingAhead(3), [1, 3]);
  expect([failedStages(report), report.diagnoses]).toMatchObject([[3], [{ id: 'parent-local', file: 'pose.ts' }]]);
  expect(failedStages(await changed(callingAhead(2), [1, 3]))).toEqual([1, 3]);
});

test('a missing file, or one that is never imported, costs only its own stage', async () => {
  const report = await grade({ ...without('clock.ts'), 'own.ts': 'let (', 'player.ts': '}' }, [4, 5]);
  expect([failedStages(report), report.diagnoses]).toMatchObject([[4], [{ id: 'missing-file', file: 'clock.ts' }]]);
});

test('a broken file costs a stage nothing if it is imported and not used, and is named if it is needed', async () => {
  const barrel = { 'all.ts': "export * from './bad';\nexport const ONE = 1;", 'bad.ts': '\nexport function floor( {' };
  const using = (name, ...change) => ({
    ...barrel,
    'clock.ts': `import { ${name} } from './all';${edited('clock.ts', ...change)['clock.ts']}`,
  });
  expect((await changed(using('ONE', '> 1', '> ONE'), [4])).status).toBe('correct');
  const { score, diagnoses } = await changed(using('floor', 'Math.floor', 'floor'), [4]);
  expect([score, diagnoses]).toMatchObject([11, [{ id: 'syntax-error', file: 'bad.ts', line: 2 }]]);
});

test('a stage cannot reach its own stand-ins, or the library that does its work', async () => {
  const cheats = [
    ["export * from 'jointwise/stand-ins';", 'forbidden-import'],
    ["export * from 'jointwise/stand-ins.ts';", 'forbidden-import'],
    ["export { slerp as localPose } from 'jointwise/math';", 'forbidden-import'],
    ["export { alignmentAngles as localPose } from 'jointwise/math';", 'forbidden-import'],
    ["export { poseMatrices as localPose } from 'jointwise/skeleton';", 'forbidden-import'],
    ["export * from '../../jointwise/bvh/evaluate.ts';", 'missing-file'],
  ];
  for (const [cheat, id] of cheats) {
    const { score, diagnoses } = await changed({ 'mine.ts': `\n${cheat}`, 'pose.ts': "export * from './mine';" }, [3]);
    expect([score, diagnoses], cheat).toMatchObject([0, [{ id, file: 'mine.ts', line: 2 }]]);
  }
  const leaning = {
    'skeleton.ts': STARTER['skeleton.ts'],
    'pose.ts': "import './skeleton';\nexport * from 'jointwise/stand-ins';",
  };
  expect((await changed(leaning, [1, 3])).score).toBe(0);
});

test('the parser is given, and files may import each other in a circle', async () => {
  const circle = {
    'clock.ts': `import { one } from './one';\nexport const ONE = 1;${edited('clock.ts', '> 1', '> one()')['clock.ts']}`,
    'one.ts': `import { parseBvh } from 'jointwise/bvh';\nimport { ONE } from './clock.js';
      const { frames } = parseBvh(${JSON.stringify(FINISHED['arm.bvh'])});\nexport const one = () => (ONE * frames) / 3;`,
  };
  expect((await changed(circle, [4])).status).toBe('correct');
});

test('an error names its file and line, and a student is told of a syntax error before release', async () => {
  const thrower = {
    'util.ts': 'export function floor(x) {\n  return x.a.b;\n}',
    'clock.ts': `import { floor } from './util';${edited('clock.ts', 'Math.floor', 'floor')['clock.ts']}`,
  };
  const report = await changed({ ...thrower, ...BROKEN }, [3, 4]);
  const syntax = { id: 'syntax-error', file: 'pose.ts', line: lineWith(BROKEN['pose.ts'], '[;') };
  expect(report.diagnoses).toMatchObject([syntax, { id: 'exception', file: 'util.ts', line: 2 }]);
  expect(withoutHiddenCases(report, kindOf(PLAYER)).diagnoses).toMatchObject([syntax]);
});

test('"Show me where" gives the file too', async () => {
  const changes = edited('clock.ts', 'playhead - before', 'playhead + before');
  const { locations } = await changed(changes, [4], { locate: true });
  expect(locations[0]).toEqual({ file: 'clock.ts', line: lineWith(changes['clock.ts'], 'playhead + before') });
});

const ARM = JSON.stringify({
  joints: [
    { name: 'Base', parent: -1, offset: [0, 0, 0], channels: ['Zrotation'] },
    { name: 'End Site', parent: 0, offset: [0, 2, 0], channels: [] },
  ],
  frameTime: 1,
  rows: [[0], [90]],
});
const playing = (files) => new PlayerSession(stageMaterialsOf(exercise), listed(files), ARM, sandbox);

test('the player keeps its place from redraw to redraw, and draws only what the code returns', async () => {
  const session = playing(FINISHED);
  for (let n = 0; n < 39; n++) await session.redraw(1 / 30);
  // After 4/3 s, the arm is a third of the way through its second quarter turn.
  const { shapes } = await session.redraw(1 / 30);
  expect(shapes.map(({ shape }) => shape)).toEqual(['sphere', 'sphere', 'cylinder']);
  expect(shapes[1].matrix.map((row) => row[3])).toBeNear([-1, Math.sqrt(3), 0, 1], 1e-6);
  expect(await playing(STARTER).redraw(0)).toMatchObject({ shapes: [], caption: expect.stringContaining('Stages 1') });
});

test.for([
  [
    'throws',
    'export function decorate() {\n  throw new Error("no");\n}',
    { problem: { id: 'exception', file: 'own.ts', line: 2 } },
  ],
  ['never ends', 'export function decorate() { for (;;); }', { problem: { id: 'too-long', file: 'own.ts' } }],
  ['returns nothing', 'export function decorate() {}', { problem: { id: 'wrong-shape' } }],
  [
    'returns too much',
    'export const decorate = ([one]) => Array(801).fill(one);',
    { problem: { message: expect.stringContaining('801') } },
  ],
  [
    'returns a teapot',
    "export const decorate = () => [{ shape: 'teapot' }];",
    { shapes: [], caption: expect.stringContaining('teapot') },
  ],
  [
    'returns the most that it may',
    "export const decorate = ([one]) => Array(800).fill({ ...one, colour: 'red', opacity: 1 });",
    { shapes: { length: 800 } },
  ],
])('the stage copes when stage 6 %s', async ([, text, drawn]) => {
  expect(await playing({ ...FINISHED, 'own.ts': text }).redraw(0)).toMatchObject(drawn);
});

test.runIf(IN_FULL)('a long show does not run out of memory', async () => {
  const session = playing({ ...FINISHED, 'own.ts': 'export const decorate = ([one]) => Array(400).fill(one);' });
  for (let n = 0; n < 1500; n++) expect((await session.redraw(0.01)).problem).toBeUndefined();
});

test('a wrong ball is described by what its matrix does', async () => {
  const unscaled = `export { boneAngles, placeBones } from './right.ts';
    export const placeBalls = (points) => points.map(([x, y, z]) => [[7, 0, 0, x], [0, 7, 0, y], [0, 0, 7, z], [0, 0, 0, 1]]);`;
  const { checks } = await changed({ 'right.ts': FINISHED['draw.ts'], 'draw.ts': unscaled }, [2]);
  expect(checks.find(({ passed }) => !passed).message).toMatch(
    /ball 0\. Your matrix gives it radii \[7, 7, 7\], but it should have radii \[([\d.]+), \1, \1\]\.$/,
  );
});

test('a project that is all in one file, which cannot be loaded, is invalid', async () => {
  const all = `${['skeleton', 'draw', 'pose', 'clock', 'blend'].map((name) => SOLVED[`${name}.ts`]).join('\n')}\nconst a = (;`;
  expect((await grade({ 'all.ts': all })).status).toBe('invalid');
});
