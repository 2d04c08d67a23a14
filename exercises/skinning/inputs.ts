import type { Draw, Inputs, Random } from 'jointwise/grading';
import { identity, type Mat4, multiply, scaling, type Vec3 } from 'jointwise/math';
import { isIdentity, scales, shears, shortFrame, shortTurn, tidy, turns } from '../common/frames.ts';
import { randomVector, repeat } from '../common/inputs.ts';
import type * as solution from './solution.ts';

/** Hundredths that add up to 1. */
export function randomWeights(random: Random, count: number): number[] {
  const cuts = random.shuffled(repeat(24, (n) => 4 * n + 3)).slice(0, count - 1);
  const ends = [0, ...cuts.sort((a, b) => a - b), 100];
  return repeat(count, (n) => (ends[n + 1] - ends[n]) / 100);
}

/** A vertex with `count` of a skeleton's joints, in any order. */
export function randomVertex(random: Random, skeleton: number, count: number): solution.Vertex {
  const joints = random.shuffled(repeat(skeleton, (n) => n)).slice(0, count);
  return { position: randomVector(random), joints, weights: randomWeights(random, joints.length) };
}

export const scaledFrame = (random: Random, factors: Vec3) => tidy(multiply(shortFrame(random), scaling(factors)));
export const shearedFrame = (random: Random) => tidy(multiply(shortFrame(random), identity().with(0, [1, 0.5, 0, 0])));

function drawPose(draw: Draw, label: string, count: number): Mat4[] {
  const kinds = [
    identity,
    () => shortTurn(draw),
    () => shortFrame(draw, identity()),
    () => scaledFrame(draw, [2, 2, 2]),
    () => scaledFrame(draw, [2, 0.5, 1]),
    () => scaledFrame(draw, [-1, 1, 1]),
    () => shearedFrame(draw),
  ];
  return draw.edge(
    label,
    () => repeat(count, () => shortFrame(draw)),
    kinds.map((kind) => () => repeat(count, kind)),
  );
}

function drawVertex(draw: Draw, skeleton: number): solution.Vertex {
  const { joints, weights } = randomVertex(draw, skeleton, draw.count("a vertex's joints", 1, 4));
  const allOn = (slot: number) => joints.map((_, n) => Number(n === slot));
  const faint = [0.996, 0.004].concat(joints.slice(2).map(() => 0));
  return {
    position: draw.edge<Vec3>('a position', () => randomVector(draw), [
      [0, 0, 0],
      [0, 1.5, 0],
      [1, 0, -2],
    ]),
    joints,
    weights: draw.edge('weights', () => weights, [
      allOn(0),
      allOn(joints.length - 1),
      joints.map(() => 1 / joints.length),
      joints.length > 1 ? faint : weights,
      joints.length > 2 ? weights.with(0, weights[0] + weights[1]).with(1, 0) : weights,
    ]),
  };
}

const isWeighted = (vertices: readonly solution.Vertex[], count: number) =>
  vertices.some(({ joints }) => joints.length > count);

export default {
  skinVertices: {
    draw(draw) {
      const skeleton = draw.count('joints', 1, 6);
      const bindPose = drawPose(draw, 'bindPose', skeleton);
      const moved = drawPose(draw, 'pose', skeleton);
      const pose = draw.edge('the change of pose', () => moved, [bindPose, moved.with(0, bindPose[0])]);
      return [repeat(draw.count('vertices', 0, 6), () => drawVertex(draw, skeleton)), bindPose, pose];
    },
    features: {
      'a vertex has more than one joint': ([vertices]) => isWeighted(vertices, 1),
      'a vertex has more than two joints': ([vertices]) => isWeighted(vertices, 2),
      'a weight is 0': ([vertices]) => vertices.some(({ weights }) => weights.includes(0)),
      'a weight is above 0, but under 0.01': ([vertices]) =>
        vertices.some(({ weights }) => weights.some((weight) => weight > 0 && weight < 0.01)),
      'there is a second vertex': ([vertices]) => vertices.length > 1,
      'a joint was bound away from the identity': ([, bindPose]) => !bindPose.every(isIdentity),
      'a bind matrix does more than move': ([, bindPose]) => bindPose.some(turns),
      'a bind matrix scales or shears': ([, bindPose]) => bindPose.some((m) => scales(m) || shears(m)),
      'a matrix of `pose` scales or shears': ([, , pose]) => pose.some((m) => scales(m) || shears(m)),
    },
  },
} satisfies Inputs<typeof solution>;
