import type { Draw, Inputs, Random } from 'jointwise/grading';
import { cross, length, type Quaternion, quaternionFromAxisAngle, scale, type Vec3 } from 'jointwise/math';
import { randomAngle, randomVector, repeat } from '../common/inputs.ts';
import type * as solution from './solution.ts';
import { degreesBetween, NO_TURN, turned } from './turning.ts';

/** Its w has either sign. */
export const randomTurn = (random: Random) => quaternionFromAxisAngle(randomVector(random), 2 * randomAngle(random));

/** A vector that is this far round from another, and of another length. */
export function boneFrom(random: Random, bone: Vec3, degrees = random.integer(20, 150)): Vec3 {
  const axis = cross(bone, randomVector(random));
  if (length(axis) < 0.1 * length(bone)) return boneFrom(random, bone, degrees);
  const swung = scale(turned(quaternionFromAxisAngle(axis, degrees), bone), random.pick([0.5, 1.5, 2]));
  return swung.map((part) => Number(part.toPrecision(4))) as Vec3;
}

/** Their cross product is under 10⁻⁶, though they are nearly 2° apart. */
// biome-ignore format: the two read best in a row
const SHORT_AND_CLOSE: [Vec3, Vec3] = [[0.005, 0, 0], [0.005, 0.00015, 0]];

const HALF_TURN: Quaternion = { w: 0, x: 0, y: 1, z: 0 };
const NEGATED: Quaternion = { w: -1, x: 0, y: 0, z: 0 };

function drawTurns(draw: Draw, label: string, count: number): Quaternion[] {
  const all = (turn: Quaternion) => repeat(count, () => turn);
  return draw.edge(label, () => repeat(count, () => randomTurn(draw)), [NO_TURN, NEGATED, HALF_TURN].map(all));
}

function drawBoneNear(draw: Draw, label: string, bone: Vec3): Vec3 {
  const by = (degrees: number) => () => boneFrom(draw, bone, degrees);
  return draw.edge(label, () => boneFrom(draw, bone), [bone, scale(bone, 3), ...[0.6, 2, 3, 90, 169].map(by)]);
}

const isTurned = ({ rest }: solution.SourceJoint) => Math.abs(rest.w) < 1 - 1e-9;

export default {
  turnBetween: {
    draw(draw) {
      const direction = draw.unit('from');
      const size = (label: string) => draw.edge(label, () => draw.integer(5, 30) / 10, [1, 0.05, 100]);
      const short = () => [direction, boneFrom(draw, direction)].map((bone) => scale(bone, 0.015)) as [Vec3, Vec3];
      const ordinary = (): [Vec3, Vec3] => [
        scale(direction, size('the length of from')),
        scale(drawBoneNear(draw, 'to', direction), size('the length of to')),
      ];
      const pair = ordinary();
      return draw.edge('the two', () => pair, [short, SHORT_AND_CLOSE]);
    },
    features: {
      'the two point the same way': ([from, to]) => degreesBetween(from, to) < 1e-6,
      'the two are less than 5° apart, but not the same way': ([from, to]) =>
        degreesBetween(from, to) > 1e-6 && degreesBetween(from, to) < 5,
      'both are shorter than 0.04': (pair) => pair.every((bone) => length(bone) < 0.04),
      'the two are more than 90° apart': ([from, to]) => degreesBetween(from, to) > 90 + 1e-6,
    },
  },
  retargetPose: {
    draw(draw) {
      const count = draw.count('source joints', 1, 5);
      const source = drawTurns(draw, "the source's rests", count).map((rest) => ({ rest, bone: randomVector(draw) }));
      const shape = draw.choice('the tree', ['any', 'chain', 'star', 'roots']);
      const target = drawTurns(draw, "the target's rests", draw.count('target joints', 1, 6)).map((rest, n) => {
        const follows = draw.edge('follows', () => draw.integer(0, count - 1), [0, count - 1, n % count]);
        const parent = { any: draw.integer(0, Math.max(0, n - 1)), chain: n - 1, star: 0, roots: -1 }[shape];
        return {
          parent: n === 0 ? -1 : parent,
          follows,
          rest,
          bone: drawBoneNear(draw, 'a bone', source[follows].bone),
        };
      });
      const pose = draw.edge('the change', () => drawTurns(draw, 'pose', count), [source.map(({ rest }) => rest)]);
      return [source, target, pose];
    },
    features: {
      'a joint has a parent': ([, target]) => target.some(({ parent }) => parent >= 0),
      'a joint has a grandparent': ([, target]) => target.some(({ parent }) => target[parent]?.parent >= 0),
      'there is a second root': ([, target]) => target.filter(({ parent }) => parent < 0).length > 1,
      'a joint follows one with another index': ([, target]) => target.some(({ follows }, n) => follows !== n),
      'a source joint rests turned': ([source]) => source.some(isTurned),
      'a target joint rests turned': ([, target]) => target.some(isTurned),
      'a bone rests along the one that it follows': ([source, target]) =>
        target.some(({ bone, follows }) => degreesBetween(bone, source[follows].bone) < 1e-6),
    },
  },
  retargetRoot: {
    draw: (draw) => [draw.point('position'), draw.positive('sourceHeight'), draw.positive('targetHeight')],
  },
} satisfies Inputs<typeof solution>;
