import { expect, test } from 'vitest';
import { kinematics, spoiled } from '../support/answers.ts';
import { grader } from '../support/grader.ts';

async function statuses(slug, source) {
  const reports = [];
  for (const seed of ['practice', 'one', 'two']) reports.push(await grader.grade(slug, source, { seed }));
  return [...new Set(reports.map(({ status }) => status))];
}

// Each of these adds something to a right answer, which shows only on a rare input.
test.each([
  ['lock seen only at exactly 1', 'euler-angles', 'cosMiddle < 1e-6', 'Math.abs(m[i][k]) >= 1'],
  ['a pitch of 180 at the poles', 'euler-angles', 'middle, 0]', '2 * middle, 0]'],
  ['the midpoint of close poses', 'slerp', '(omega < 1e-6 ? fraction', '(sign * dot > 0.999995 ? 0.5'],
  ['a name that stops at a colon', 'bvh-rest-pose', ': rest[0],', ": rest[0].split(':')[0],"],
  ['any "End" as an End Site', 'bvh-rest-pose', "keyword === 'End' ? 'End Site'", "line.includes('End') ? 'End Site'"],
  [
    'a skip of names with "end"',
    'bvh-evaluation',
    '{ parent, offset, channels } of joints) {',
    '{ name, parent, offset, channels: all } of joints) { const channels = /end/i.test(name) ? [] : all;',
  ],
  ['a change to the offsets', 'bvh-evaluation', '[...offset]', 'offset'],
  ['a falsy position', 'bvh-evaluation', 'position[axis] = value', 'position[axis] = value || offset[axis]'],
  [
    'a skip of a leg of no length',
    'composition',
    '=> multiply(car, rotationZ',
    '=> distance === 0 ? car : multiply(car, rotationZ',
  ],
  [
    'an arrival that is not wrapped',
    'signed-angle',
    '  return wrapDegrees(heading',
    '  if (Math.abs(shortWay) <= maxStep) return target;\n  return wrapDegrees(heading',
  ],
  ['a falsy scale factor', 'basic-transforms', '= factors[axis]', '= factors[axis] || 1'],
  [
    'a threshold on the length of an axis',
    'atan2-decomposition',
    '  const { thetaX',
    '  if (Math.hypot(...axis) < 1e-6) return rotationY(0);\n  const { thetaX',
  ],
  [
    'a field added to the skeleton',
    'forward-kinematics',
    '    for (const child',
    '    Object.assign(joint, { seen: true });\n    for (const child',
  ],
  [
    'one matrix for every result',
    'basic-transforms',
    'export function translation(offset: Vec3): Mat4 {\n  const m = identity();',
    'const m = identity();\nexport function translation(offset: Vec3): Mat4 {',
  ],
  ['a step that is used twice', 'composition', 'return steps.reduce', 'return [...new Set(steps)].reduce'],
  [
    'an inverse remembered by identity',
    'change-of-frame',
    'export function toObjectSpace',
    'const known = new WeakMap();\nexport function toObjectSpace',
    '(invertRigid(worldFromObject), xyz)',
    '(known.get(worldFromObject) ?? known.set(worldFromObject, invertRigid(worldFromObject)).get(worldFromObject), xyz)',
  ],
])('%s fails on every seed', async (_, slug, ...changes) => {
  expect(await statuses(slug, spoiled(slug, ...changes))).toEqual(['incorrect']);
});

const QUATERNION = `class Parts {
  #parts;
  constructor(...parts) { this.#parts = Float64Array.from(parts); }
  get w() { return this.#parts[0]; }
  get x() { return this.#parts[1]; }
  get y() { return this.#parts[2]; }
  get z() { return this.#parts[3]; }
  get conjugate() { return new Parts(this.w, -this.x, -this.y, -this.z); }
  get matrix() { throw new Error('Not needed'); }
}
const PARTS`;

test.each([
  [
    'instances with getters',
    'slerp',
    'const PARTS',
    QUATERNION,
    'return { w, x, y, z }',
    'return new Parts(w, x, y, z)',
  ],
  [
    'joints that also link to each other',
    'bvh-rest-pose',
    '  return joints;',
    '  for (const joint of joints) Object.assign(joint, { all: joints, above: joints[joint.parent] });\n  return joints;',
  ],
  ['an input that is changed where the prompt allows it', 'slerp', '  const omega', '  b.spare = 1;\n  const omega'],
  [
    'an input that is changed and put back',
    'composition',
    '  return steps.reduce',
    '  steps.reverse();\n  steps.reverse();\n  return steps.reduce',
  ],
])('%s pass on every seed', async (_, slug, ...changes) => {
  expect(await statuses(slug, spoiled(slug, ...changes))).toEqual(['correct']);
});

test('changing an input costs a few marks, and not all', async () => {
  const { score, diagnoses } = await grader.grade(
    'forward-kinematics',
    kinematics({ start: 'root.children.reverse();' }),
  );
  expect(diagnoses).toMatchObject([{ id: 'changed-input', message: expect.stringContaining('`root.children[0]') }]);
  expect(score).toBeGreaterThanOrEqual(80);
});

test.for([
  ['keyframe-curves', '  const n =', '  if (keys.length === 2 && time > keys[1].time) return time;\n  const n ='],
  [
    'kinematic-chain',
    '  let next = 0;',
    '  let next = 0;\n  if (pose.length === 0) return chain.map(({ offset }) => offset);',
  ],
  [
    'motion-blending',
    '  return poses[0].map',
    '  if (weights.includes(0)) return poses[weights.indexOf(Math.max(...weights))];\n  return poses[0].map',
  ],
  [
    'motion-blending',
    '  let root = start;',
    '  let root = end.heading - start.heading === 360 && cycles > 1 ? end : start;',
  ],
])('a shortcut that is wrong only for rare input loses marks: %s, %s', async ([slug, ...changes]) => {
  expect((await grader.grade(slug, spoiled(slug, ...changes))).status).toBe('incorrect');
});
