import type { Case, Checks, Random } from 'jointwise/grading';
import { randomNumber, repeat } from '../common/inputs.ts';
import { keysFrom, randomShare, timeIn, unevenGaps } from './inputs.ts';
import type * as solution from './solution.ts';

type Solution = typeof solution;

const sample = (keys: solution.Key[], time: number): Case<Solution> => ({ call: 'sampleCurve', args: [keys, time] });

function listed(times: number[], values: number[], at: number[]) {
  const keys = times.map((time, n) => ({ time, value: values[n] }));
  return at.map((time) => sample(keys, time));
}

const randomKeys = (random: Random, gaps: number[]) =>
  keysFrom(random.integer(0, 3), gaps, () => randomNumber(random, 5));

function inPiece(random: Random, gaps: number[], piece = random.integer(1, gaps.length - 2)) {
  const keys = randomKeys(random, gaps);
  return sample(keys, timeIn(keys, piece, randomShare(random)));
}

export default [
  { name: 'The worked example', weight: 10, cases: () => listed([0, 1, 3, 5], [0, 2, 3, 0], [2, 0.5, 9]) },
  {
    name: 'Keys one second apart',
    weight: 15,
    cases: (random) => repeat(8, () => inPiece(random, [1, 1, 1, 1])),
  },
  {
    name: 'Slopes are per second',
    weight: 12,
    cases: (random) => [
      ...[0.25, 0.5, 2, 3, 10].map((gap) => inPiece(random, [gap, gap, gap])),
      // After glTF-Blender-Exporter's issue 90: zeros 2 seconds apart, with slopes of 1 and 0.
      ...listed([-2, 0, 2, 4], [-4, 0, 0, 0], [1]),
    ],
  },
  {
    name: 'Uneven times',
    weight: 18,
    cases: (random) => [
      // After Godot's issue 60154.
      ...listed([0, 1, 2, 10], [0, 1, 2, 10], [1.5]),
      ...repeat(10, () => inPiece(random, unevenGaps(random, 5))),
    ],
  },
  {
    name: 'The first and last pieces',
    weight: 14,
    cases: (random) => [
      ...[0, 0, 0, 0, 2, 2, 2, 2].map((piece) => inPiece(random, unevenGaps(random, 3), piece)),
      ...repeat(2, () => inPiece(random, unevenGaps(random, 1), 0)),
    ],
  },
  {
    name: 'Exactly at a key',
    weight: 6,
    cases(random) {
      const keys = randomKeys(random, unevenGaps(random, 3));
      return keys.map(({ time }) => sample(keys, time));
    },
  },
  {
    name: 'Outside the keys, and with only one',
    weight: 10,
    cases(random) {
      const keys = randomKeys(random, unevenGaps(random, 3));
      const beyond = [0.5, 2, 30].flatMap((by) => [keys[0].time - by, keys[3].time + by]);
      return [
        ...beyond.map((time) => sample(keys, time)),
        ...listed([2], [5], [1, 2, 3]),
        ...listed([0, 1], [0, 2], [-3, 9]),
      ];
    },
  },
  // After Godot's issue 102102.
  { name: 'A hold overshoots', weight: 5, cases: () => listed([0, 1, 2, 3], [0, 90, 90, 90], [1.5, 1.25, 1.75]) },
  // After Godot's issue 20087. The copies give the loop a slope of 0.5 at both of its ends.
  {
    name: 'A loop, with a key copied beyond each end',
    weight: 4,
    cases: () => listed([-1, 0, 1, 2, 3, 4], [1, 0, 2, 1, 0, 2], [0.5, 2.5]),
  },
  {
    name: 'Times and values that are 0 or negative',
    weight: 2,
    cases: () => [
      ...listed([-3, 0, 0.5, 2], [0, 4, -1, 0], [-4, -1, 0.25, 1, 3]),
      ...listed([-2, -0.5, 1.5], [3, -2, 1], [0]),
    ],
  },
  { name: 'At the edges', weight: 4, edgesOf: 'sampleCurve' },
] satisfies Checks<Solution>;
