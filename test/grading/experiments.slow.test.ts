import { describe, expect, test } from 'vitest';
import { withoutHiddenCases } from '../../src/classroom/student-report.ts';
import { grade } from '../../src/grading/grade.ts';
import { nodeSandbox } from '../../src/grading/node/sandbox.ts';
import { loadSuite } from '../../src/grading/node/suites.ts';
import { isKnownMistake } from '../../src/grading/report.ts';
import { kinematics, lineWith, spoiled } from '../support/answers.ts';
import { grader } from '../support/grader.ts';

const report = (slug, ...changes) => grader.grade(slug, spoiled(slug, ...changes));
const said = async (...answer) =>
  Object.fromEntries((await report(...answer)).diagnoses.map(({ id, message }) => [id, message]));
const named = async (...answer) => (await report(...answer)).diagnoses.filter(isKnownMistake).map(({ id }) => id);

const STANDING_LEG = ['composition', '=> multiply(car, rotationZ', '=> distance === 0 ? car : multiply(car, rotationZ'];

test.each([
  ['input-class', 'is right unless the car turns on the spot', ...STANDING_LEG],
  ['input-class', "is right unless `axis` is `'z'`", 'basic-transforms', 'z: [0, 1]', 'z: [2, 0]'],
  [
    'input-class',
    'a joint has a third child',
    'forward-kinematics',
    'for (const child of joint.children) visit(child, worldFromJoint[joint.id]);',
    'joint.children.forEach((child, n) => visit(child, n < 2 ? worldFromJoint[joint.id] : worldFromParent));',
  ],
  [
    'input-class',
    'was right in every case where there is no far plane',
    'perspective',
    'return near / (1 - depth',
    'return near / (far ?? 1) / (1 - depth',
  ],
  [
    'wrong-part',
    'the 3×3 part is right, and only the translation',
    'composition',
    'scale(pivot, -1)',
    '[-pivot[0], -pivot[1], pivot[2]]',
  ],
  [
    'wrong-part',
    'only the cell `[0][3]` is wrong. Each wrong number is 1 too large',
    'basic-transforms',
    '= offset[axis];',
    '= offset[axis] + (axis === 0 ? 1 : 0);',
  ],
  [
    'not-a-rotation',
    'its second column has length 1.4',
    'conventions',
    '[j - 1](-degrees)',
    '[j - 1](-degrees).map((row) => row.with(1, 1.4 * row[1]))',
  ],
  [
    'broken-property',
    'it is not true that the result is from −180 to 180',
    'signed-angle',
    '  return wrapDegrees(heading',
    '  if (Math.abs(shortWay) <= maxStep) return target;\n  return wrapDegrees(heading',
  ],
  [
    'ignored-argument',
    'Changing `flipped` should change',
    'conventions',
    "'xyz'.indexOf(flipped)",
    '1 + 0 * flipped.length',
  ],
  [
    'ignored-argument',
    'Changing the z of `offset`',
    'basic-transforms',
    '= offset[axis];',
    '= offset[Math.min(axis, 1)];',
  ],
  [
    'misread-argument',
    'the y of `offset` were used where its z belongs',
    'basic-transforms',
    '= offset[axis];',
    '= offset[Math.min(axis, 1)];',
  ],
  [
    'misread-argument',
    '`near` and `far` changed places',
    'perspective',
    'return near / (1 - depth',
    '[near, far] = [far, near];\n  return near / (1 - depth',
  ],
  [
    'relation',
    'each wrong number is the right one divided by `far`',
    'perspective',
    'return near / (1 - depth',
    'return near / (far ?? 1) / (1 - depth',
  ],
  [
    'relation',
    'each wrong number is 10 minus the right one',
    'kinematic-chain',
    'return chain.reduce(',
    'return 10 - chain.reduce(',
  ],
  [
    'shifted',
    'one place late',
    'bvh-rest-pose',
    '  return positions;',
    '  return positions.map((_, n) => positions[n - 1] ?? [0, 0, 0]);',
  ],
  [
    'input-class',
    'In all of them, `degrees` is `-270`',
    'basic-transforms',
    '  const [from, toward]',
    '  if (degrees === -270) degrees = 270;\n  const [from, toward]',
  ],
])('%s: %s', async (id, words, ...answer) => {
  expect((await said(...answer))[id]).toContain(words);
});

test('two options that are confused are not told as one that has no effect', async () => {
  const found = await said(
    'kinematic-chain',
    'translation(scale(normalize(joint.axis), a))',
    'rotationAboutAxis(joint.axis, a)',
  );
  expect(Object.keys(found)).toEqual(['input-class', 'misread-argument']);
});

test('a NaN of a function’s own is told, though it calls another that fails', async () => {
  const both = [
    'rotationX(a), rotationY(b), rotationZ(c)',
    'rotationZ(c), rotationY(b), rotationX(a)',
    'rotationX(d), rotationY(e), rotationZ(f)',
    'rotationZ(f), rotationY(e), rotationX(d)',
    'next + FREEDOMS',
    'FREEDOMS',
  ];
  expect(Object.keys(await said('kinematic-chain', ...both))).toEqual(['ball-reversed', 'nan']);
});

test('an experiment links to its lesson, and brings a case that shows it', async () => {
  const [{ link, failure }] = (await report(...STANDING_LEG)).diagnoses;
  expect(link.url).toBe('/lessons/order-matters/#carry-the-frame');
  expect(failure.args[1].map(({ distance }) => distance)).toContain(0);
});

test('a suite that has been through JSON, as a browser gets it, gives the same report', async () => {
  const { exercise, suite } = await loadSuite('composition');
  const [sent, sandbox] = [JSON.parse(JSON.stringify(suite)), nodeSandbox()];
  const answers = [
    STANDING_LEG.slice(1),
    ['multiply(step, soFar)', 'multiply(soFar, step)'],
    ['return legs.reduce', 'return legs.slice(-1).reduce'],
  ];
  for (const changes of answers) {
    const here = await report('composition', ...changes);
    expect(here.diagnoses.length).toBeGreaterThan(0);
    expect(await grade(exercise, sent, spoiled('composition', ...changes), sandbox)).toEqual(here);
  }
});

test('before marks are released, no experiment is shown, since its words could carry a hidden case', async () => {
  const { diagnoses, notes } = withoutHiddenCases(await report(...STANDING_LEG), {});
  expect([diagnoses, notes]).toEqual([[], [expect.stringContaining('workbench')]]);
});

describe('a known mistake', () => {
  test('is not named for a fault that only agrees with it in simple cases', async () => {
    expect(await named('bvh-evaluation', '[rotationX, rotationY, rotationZ][axis]', 'rotationX')).toEqual([]);
  });

  test('is not named for a wider fault that looks like it on one class of inputs', async () => {
    expect(await named('pre-transform', ' || reads.some(isStale)', '')).not.toContain('time-misjudged');
  });

  test('is named beside a second one in the same function', async () => {
    const both = ['position[axis] = value', 'position[axis] += value', 'turns.push(', 'turns.unshift('];
    expect((await named('bvh-evaluation', ...both)).sort()).toEqual(['offset-added', 'reversed-channels']);
  });

  test('is named beside a second fault that is on no list', async () => {
    const found = await said(
      'forward-kinematics',
      'worldFromParent, joint.parentFromJoint',
      'joint.parentFromJoint, worldFromParent',
      'of joint.children',
      'of joint.children.slice(0, 2)',
    );
    expect(found).toMatchObject({
      'reversed-product': expect.any(String),
      'input-class': expect.stringContaining('third child'),
    });
  });

  test('is known in an exercise that does not list it', async () => {
    expect(
      await named(
        'conventions',
        'multiply(flip, m, flip)',
        'multiply(flip, m, flip)',
        '(-degrees)',
        '(j === 2 ? degrees : -degrees)',
      ),
    ).toEqual(['opposite-direction']);
    expect(
      await named(
        'pre-transform',
        'inverse(worldFromNew)',
        'worldFromNew.map((_, c) => worldFromNew.map((row) => row[c]))',
      ),
    ).toEqual(['transpose-as-inverse']);
  });
});

test.each([
  ['return 0;', 'it never looks at its arguments'],
  ['// To do.', 'its body is empty'],
  ['void argument; const result = 0; return result;', 'it never looks at its arguments'],
  ['return argument;', 'it only gives back what it is given'],
  ['throw new Error("Later");', 'all that it does is throw'],
])('a function that is only %j is not written, and its callers are not blamed', async (body, sign) => {
  const source = spoiled('matrix-stack').replace(/(function evaluate.*\n)[\s\S]*?\n\}/, `$1${body}\n}`);
  const { diagnoses, notes } = await grader.grade('matrix-stack', source);
  expect(diagnoses).toMatchObject([{ id: 'not-written', message: `\`evaluate\` is not written yet: ${sign}.` }]);
  expect(notes).toEqual(['Mend `evaluate` first, since it is called by `run`.']);
});

test.each([
  ['`Math.acos` was given 1.0000000000000', 'slerp', 'Math.min(1, sign * dot)', 'sign * dot'],
  [
    '`b / shadow` gave NaN, when `b` was 0 and `shadow` was 0',
    'atan2-decomposition',
    '  return {\n    thetaX: 90 - toDegrees(Math.atan2(b, c)),',
    '  const shadow = Math.hypot(b, c);\n  return { thetaX: 90 - toDegrees(Math.atan2(b / shadow, c / shadow)),',
  ],
  ['`xyz` had a length of 3, and the index was 3', 'basic-transforms', 'row[3] * w', 'row[3] * w * xyz[3]'],
])('a NaN is traced to its origin: %s', async (words, slug, old, text) => {
  const source = spoiled(slug, old, text);
  const { message, line } = (await grader.grade(slug, source)).diagnoses.find(({ id }) => id === 'nan');
  expect(message).toContain(words);
  expect(line).toBe(lineWith(source, text.split('\n').at(-1)));
});

test('a NaN that is made and thrown away is not blamed', async () => {
  const source = spoiled(
    'slerp',
    'Math.min(1, sign * dot)',
    'sign * dot',
    '  const sign',
    '  const unused = Math.sqrt(-1 - t);\n  const sign',
  );
  expect((await grader.grade('slerp', source)).diagnoses[0].message).toContain('`Math.acos`');
});

test.each([
  ['root.children.foreach((child) => child);', 'has no function called `foreach`. Did you mean `forEach`?'],
  ['Math.cosine(1);', '`Math` has no function called `cosine`'],
  ['throw {};', "Your code throws `{}` there. To say why, write `throw new Error('the reason')`"],
  ['const [a, b] = root.offset;', '`root.offset` is undefined, so it cannot be taken apart as `[a, b]`'],
  ['const { x } = root.offset;', '`root.offset` is undefined, so it cannot be taken apart as `{ x }`'],
  ['for (const part of root) part;', '`root` is an object, so it cannot be gone through as a list'],
  ['const size = 1; size = 2;', '`size` cannot be given a new value'],
  ['const early = late; const late = 1;', '`late` is used before its declaration'],
  ['const cell = root.parentFromJoint[4][0];', '`root.parentFromJoint` had a length of 4, and the index was 4'],
  ['const total = cos(1);', 'Did you mean `Math.cos`?'],
  ['const other = rooot;', 'Did you mean `root`?'],
  ['[].reduce((a, b) => a);', 'is empty, and `reduce` was given no value to start from'],
])('%s is explained at its own line', async (statement, words) => {
  const source = kinematics({ start: `String(root.name);\n\n  ${statement}` });
  const { diagnoses, checks } = await grader.grade('forward-kinematics', source);
  const line = lineWith(source, statement);
  expect(diagnoses).toMatchObject([{ id: 'exception', line, message: expect.stringContaining(words) }]);
  for (const { message } of checks) expect(message).toContain(`at line ${line}.`);
});

test('an exception of the top level is explained too', async () => {
  const source = kinematics({ top: 'const table = {};\n\nconst [first] = table.rows;' });
  expect((await grader.grade('forward-kinematics', source)).diagnoses).toMatchObject([
    { line: 4, message: expect.stringContaining('`table.rows` is undefined') },
  ]);
});

test('a fault with lists of one entry is not told as a shift', async () => {
  const found = await said(
    'motion-blending',
    '  const turn =',
    '  if (path.length === 1) return [to];\n  const turn =',
  );
  expect([found.shifted, found['input-class']]).toEqual([undefined, expect.stringContaining('exactly one entry')]);
});

test('a function that a namespace import lacks is told as one that is not allowed', async () => {
  const source =
    "import * as M from 'jointwise/math';\nexport const sampleCurve = (keys, time) => M.slerp(keys, time);";
  const [{ message }] = (await grader.grade('keyframe-curves', source)).diagnoses;
  expect(message).toContain('`slerp` is not one of the helpers that this exercise allows');
});
