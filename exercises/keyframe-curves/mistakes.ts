import type { Mistake } from 'jointwise/grading';
import * as solution from './solution.ts';

type Keys = readonly solution.Key[];

const neighbours = (keys: Keys, n: number) => [keys[n - 1] ?? keys[n], keys[n + 1] ?? keys[n]];
const isEnd = (keys: Keys, n: number) => n === 0 || n === keys.length - 1;
const between = ([from, to]: Keys) => (to.value - from.value) / (to.time - from.time);
const slope = (keys: Keys, n: number) => between(neighbours(keys, n));

function change(keys: Keys, n: number): number {
  const [previous, next] = neighbours(keys, n);
  return next.value - previous.value;
}

const hermite = (u: number) => [
  2 * u ** 3 - 3 * u ** 2 + 1,
  3 * u ** 2 - 2 * u ** 3,
  u ** 3 - 2 * u ** 2 + u,
  u ** 3 - u ** 2,
];

const RIGHT = {
  /** A key's slope for a whole piece. */
  tangent: (keys: Keys, n: number, gap: number) => gap * slope(keys, n),
  share: (elapsed: number, gap: number) => elapsed / gap,
  weights: hermite,
  holdsEnds: true,
};

/** The curve, with some of its steps done another way. */
function curveWith(changes: Partial<typeof RIGHT>) {
  const { tangent, share, weights, holdsEnds } = { ...RIGHT, ...changes };
  return {
    sampleCurve(keys: Keys, time: number): number {
      const last = keys.length - 1;
      if (last === 0 || (holdsEnds && (time <= keys[0].time || time >= keys[last].time)))
        return solution.sampleCurve(keys, time);
      const n = Math.min(
        last - 1,
        Math.max(
          0,
          keys.findLastIndex((key) => key.time <= time),
        ),
      );
      const gap = keys[n + 1].time - keys[n].time;
      const parts = [keys[n].value, keys[n + 1].value, tangent(keys, n, gap), tangent(keys, n + 1, gap)];
      return weights(share(time - keys[n].time, gap)).reduce((sum, weight, k) => sum + weight * parts[k], 0);
    },
  };
}

export default [
  {
    id: 'slopes-not-scaled',
    message:
      'Your slopes go into the weights in the wrong units, which only keys one second apart would hide. A slope is per second. How many seconds does the piece last?',
    see: { heading: 'Slopes are per second' },
    forms: [curveWith({ tangent: slope }), curveWith({ tangent: (keys, n, gap) => slope(keys, n) / gap })],
  },
  {
    id: 'times-ignored',
    message:
      "Your slopes come from the neighbours' values alone, as if the keys were evenly spaced. They need the neighbours' times too.",
    see: { heading: 'Uneven times' },
    forms: [
      curveWith({ tangent: (keys, n) => change(keys, n) / 2 }),
      curveWith({ tangent: (keys, n) => change(keys, n) / (isEnd(keys, n) ? 1 : 2) }),
      curveWith({ tangent: (keys, n, gap) => (gap * change(keys, n)) / (isEnd(keys, n) ? 1 : 2) }),
    ],
  },
  {
    id: 'slopes-averaged',
    message:
      'You average the slopes on the two sides of a key. With uneven times, that is not the slope of the one line from neighbour to neighbour.',
    see: { heading: 'Choosing the slopes' },
    forms: [
      curveWith({
        tangent: (keys, n, gap) =>
          gap * (isEnd(keys, n) ? slope(keys, n) : (between(keys.slice(n - 1)) + between(keys.slice(n))) / 2),
      }),
    ],
  },
  {
    id: 'end-slopes',
    message:
      'Your first and last keys have too little slope. An end key stands in for its missing neighbour, with both its value and its time.',
    see: { heading: 'Choosing the slopes' },
    forms: [0, 0.5].map((share) =>
      curveWith({ tangent: (keys, n, gap) => gap * slope(keys, n) * (isEnd(keys, n) ? share : 1) }),
    ),
  },
  {
    id: 'ends-not-held',
    message: 'Outside the keys, your nearest cubic runs on. The curve should hold the value of its first or last key.',
    see: { heading: 'Choosing the slopes' },
    forms: [curveWith({ holdsEnds: false })],
  },
  {
    id: 'seconds-as-share',
    message:
      'You give the weights the seconds since the key. They need the share of the piece that has gone by, from 0 to 1.',
    see: { heading: 'Slopes are per second' },
    forms: [curveWith({ share: (elapsed) => elapsed })],
  },
  {
    id: 'last-weight-sign',
    message: "The second slope's weight has the wrong sign. To arrive climbing, a curve must come from below.",
    see: { heading: 'The Hermite curve' },
    forms: [curveWith({ weights: (u) => hermite(u).with(3, u ** 2 - u ** 3) })],
  },
  {
    id: 'no-slopes',
    message:
      "Your curve blends the two keys' values, and their slopes play no part. It should be a weighted sum of four things.",
    see: { heading: 'The Hermite curve' },
    forms: [curveWith({ weights: (u) => [1 - u, u] }), curveWith({ tangent: () => 0 })],
  },
  {
    id: 'overshoot-clamped',
    message:
      "You keep the result within the keys' values. That puts corners in the curve, and this one should overshoot.",
    see: { heading: 'Overshoot' },
    forms: [
      {
        sampleCurve(keys, time) {
          const n = keys.findIndex((key) => key.time > time);
          const value = solution.sampleCurve(keys, time);
          return n < 1 ? value : [keys[n - 1].value, value, keys[n].value].sort((a, b) => a - b)[1];
        },
      },
    ],
  },
] satisfies Mistake<typeof solution>[];
