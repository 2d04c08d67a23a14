import type { Case, Checks, Random } from 'jointwise/grading';
import type { Vec3 } from 'jointwise/math';
import { randomVector, repeat } from '../common/inputs.ts';
import { jointOf, KINDS, type Kind, valuesFor } from './joints.ts';
import type * as solution from './solution.ts';
import type { ChainJoint } from './solution.ts';

type Solution = typeof solution;

function local(random: Random, kind: Kind, axis?: Vec3): Case<Solution> {
  const joint = jointOf(random, kind, axis);
  return { call: 'localMatrix', args: [joint, valuesFor(random, joint)] };
}

function posed(random: Random, kinds: Kind[]): Case<Solution> {
  const chain = kinds.map((kind) => jointOf(random, kind));
  return { call: 'jointPositions', args: [chain, chain.flatMap((joint) => valuesFor(random, joint))] };
}

function counted(random: Random, kinds: Kind[]): Case<Solution> {
  return { call: 'degreesOfFreedom', args: [kinds.map((kind) => jointOf(random, kind, [0, 0, 1]))] };
}

const EXAMPLE: ChainJoint[] = [
  { kind: 'hinge', offset: [1, 1, 0], axis: [0, 0, 1] },
  { kind: 'prismatic', offset: [2, 0, 0], axis: [1, 0, 0] },
  { kind: 'fixed', offset: [0, 1, 0] },
];

const THREE_LINKS: ChainJoint[] = [
  { kind: 'hinge', offset: [1, -1, 1], axis: [0, 0, 1] },
  { kind: 'hinge', offset: [2, 0, 0], axis: [0, 0, 1] },
  { kind: 'hinge', offset: [2, -1, 0], axis: [0, 0, 1] },
];

export default [
  {
    name: 'The worked example',
    weight: 10,
    cases: () => [
      { call: 'degreesOfFreedom', args: [EXAMPLE] },
      { call: 'localMatrix', args: [EXAMPLE[1], [3]] },
      { call: 'jointPositions', args: [EXAMPLE, [90, 3]] },
    ],
  },
  {
    name: 'Counting freedoms',
    weight: 13,
    cases: (random) => [
      counted(random, []),
      counted(random, ['free', ...repeat(11, (): Kind => 'ball')]),
      ...KINDS.map((kind) => counted(random, [kind])),
      ...repeat(5, (extra) => counted(random, random.shuffled([...KINDS, ...repeat(extra, () => random.pick(KINDS))]))),
    ],
  },
  { name: 'Counting, at the edges', weight: 2, edgesOf: 'degreesOfFreedom' },
  { name: 'A hinge’s matrix', weight: 9, cases: (random) => repeat(5, () => local(random, 'hinge')) },
  {
    name: 'A prismatic or fixed joint’s matrix',
    weight: 8,
    cases: (random) => repeat(6, (n) => local(random, n < 4 ? 'prismatic' : 'fixed')),
  },
  { name: 'A ball joint’s matrix', weight: 9, cases: (random) => repeat(5, () => local(random, 'ball')) },
  { name: 'A free joint’s matrix', weight: 5, cases: (random) => repeat(5, () => local(random, 'free')) },
  {
    name: 'Axes of any length',
    weight: 5,
    cases: (random) =>
      repeat(8, (n) => local(random, n < 5 ? 'prismatic' : 'hinge', randomVector(random, n % 2 ? 0.5 : 8))),
  },
  { name: 'A joint’s matrix, at the edges', weight: 4, edgesOf: 'localMatrix' },
  {
    name: 'Chains of hinges',
    weight: 13,
    cases: (random) => [
      { call: 'jointPositions', args: [THREE_LINKS, [-45, -30, 0]] },
      ...[1, 3, 4, 5, 8].map((size) => posed(random, new Array(size).fill('hinge'))),
    ],
  },
  {
    name: 'Chains of every kind of joint',
    weight: 13,
    cases: (random) => [
      posed(random, ['ball', 'prismatic', 'hinge', 'fixed']),
      ...repeat(5, () => posed(random, ['free', ...random.shuffled(KINDS.slice(0, 4)), 'fixed'])),
      // Its pose is empty.
      posed(random, ['fixed', 'fixed']),
    ],
  },
  {
    name: 'The same pose twice',
    weight: 5,
    cases: (random) => repeat(3, () => ({ ...posed(random, ['hinge', 'prismatic', 'hinge', 'fixed']), twice: true })),
  },
  { name: 'Positions, at the edges', weight: 4, edgesOf: 'jointPositions' },
] satisfies Checks<Solution>;
