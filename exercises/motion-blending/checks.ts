import type { Case, Checks, Random } from 'jointwise/grading';
import { quaternionFromAxisAngle, type Vec3 } from 'jointwise/math';
import { randomAngle, randomVector, repeat } from '../common/inputs.ts';
import { levelWith, NO_TURN, posesOf, randomTurn, randomWeights, rotationsNear } from './inputs.ts';
import { times } from './measures.ts';
import type * as solution from './solution.ts';

type Solution = typeof solution;
type Root = solution.Root;

const blend = (poses: solution.Pose[], weights: number[]): Case<Solution> => ({
  call: 'blendPoses',
  args: [poses, weights],
});
const align = (path: Root[], to: Root): Case<Solution> => ({ call: 'alignPath', args: [path, to] });
const cycle = (start: Root, end: Root, cycles: number): Case<Solution> => ({
  call: 'afterCycles',
  args: [start, levelWith(start, end), cycles],
});

const root = (position: Vec3, heading: number): Root => ({ position, heading });
const randomRoot = (random: Random, heading = randomAngle(random)) => root(randomVector(random, 4), heading);
const ORIGIN = root([0, 0, 0], 0);
const aboutZ = (degrees: number) => quaternionFromAxisAngle([0, 0, 1], degrees);

function randomBlend(random: Random, count: number, hasMixedSigns = false) {
  const rotations = repeat(count === 2 ? 1 : 3, (joint) =>
    hasMixedSigns
      ? rotationsNear(random, randomTurn(random), count).map((q, n) => times(q, n === (joint + 1) % 3 ? -1 : 1))
      : rotationsNear(random, NO_TURN, count),
  );
  return blend(
    posesOf(rotations, () => randomVector(random)),
    randomWeights(random, count),
  );
}

/** A path, and a root to align it to that is as high as its start. */
function levelAlignment(random: Random, from?: number, to?: number) {
  const path = [randomRoot(random, from), ...repeat(random.integer(1, 2), () => randomRoot(random))];
  return align(path, levelWith(path[0], randomRoot(random, to)));
}

export default [
  {
    name: 'The worked example',
    weight: 10,
    cases: () => [
      // After Radium's issue 118 and Godot's 60262.
      blend(
        [[{ translation: [0, 1, 0], rotation: aboutZ(170) }], [{ translation: [2, 1, 0], rotation: aboutZ(-170) }]],
        [0.5, 0.5],
      ),
      align([root([1, 1, 1], 0), root([1, 0.9, 4], 10)], root([5, 0.8, 2], 90)),
      // After Godot's pull request 29458.
      cycle(ORIGIN, root([0, 0, 1], 90), 2),
    ],
  },
  { name: 'Blending two poses', weight: 11, cases: (random) => repeat(4, () => randomBlend(random, 2)) },
  {
    name: 'Blending more poses',
    weight: 8,
    cases: (random) => [
      ...[3, 3, 4, 5].map((count) => randomBlend(random, count)),
      blend(
        posesOf([[0, 20, 60].map(aboutZ)], () => randomVector(random)),
        [0.6, 0, 0.4],
      ),
    ],
  },
  {
    name: 'Blending the short way round',
    weight: 11,
    cases: (random) => [
      ...[0.25, 0.5, 0.9].map((w) =>
        blend(
          posesOf([[aboutZ(170), aboutZ(-170)]], () => [0, 1, 0]),
          [1 - w, w],
        ),
      ),
      ...[2, 2, 2, 3, 3, 4].map((count) => randomBlend(random, count, true)),
    ],
  },
  { name: 'Blending, at the edges', weight: 4, edgesOf: 'blendPoses' },
  {
    name: 'Aligning a path that needs no turn',
    weight: 6,
    cases: (random) => repeat(3, () => levelAlignment(random, 0, 0)),
  },
  {
    name: 'Aligning a path that must turn',
    weight: 14,
    cases: (random) => repeat(8, (n) => levelAlignment(random, n < 2 ? 0 : undefined)),
  },
  {
    name: 'Aligning leaves heights alone',
    weight: 6,
    cases: (random) => repeat(4, () => align([randomRoot(random, 0), randomRoot(random)], randomRoot(random, 0))),
  },
  { name: 'Aligning, at the edges', weight: 3, edgesOf: 'alignPath' },
  {
    name: 'Repeating a straight cycle',
    weight: 5,
    cases: (random) => [
      ...[1, 2, 3, 7].map((cycles) => cycle(ORIGIN, randomRoot(random, 0), cycles)),
      // After a whole turn, it sets off the same way again.
      cycle(ORIGIN, root([0, 0, 1], 360), 2),
    ],
  },
  {
    name: 'Repeating a cycle that turns',
    weight: 11,
    cases: (random) => [2, 2, 3, 4, 5, 9].map((cycles) => cycle(ORIGIN, randomRoot(random), cycles)),
  },
  {
    name: 'Repeating a cycle that starts anywhere',
    weight: 8,
    cases: (random) => [1, 2, 2, 3, 4, 6].map((cycles) => cycle(randomRoot(random), randomRoot(random), cycles)),
  },
  { name: 'Repeating, at the edges', weight: 3, edgesOf: 'afterCycles' },
] satisfies Checks<Solution>;
