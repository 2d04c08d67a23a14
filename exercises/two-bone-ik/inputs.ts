import type { Draw, Inputs } from 'jointwise/grading';
import { add, dot, length, scale, subtract, type Vec3 } from 'jointwise/math';
import { randomVector } from '../common/inputs.ts';
import { armOf, between, type Reaching, randomArm, randomBones, reaching, tidy, withPoleAlong } from './arms.ts';
import { bonesOf, isAlongLine, isTooFar, isTooNear } from './measures.ts';
import type * as solution from './solution.ts';

function drawBend(draw: Draw): [a: number, b: number, distance: number] {
  const [a, b] = draw.edge('the bones', () => randomBones(draw), [
    [1, 1],
    [0.03, 0.02],
    [45, 42],
    [0.1, 0.2],
  ]);
  const at = (share: number) => Number(between([a, b], share).toPrecision(6));
  return [
    a,
    b,
    draw.edge('distance', () => at(draw.between(0.1, 0.9)), [0, at(0), at(0.01), at(0.999), at(1), at(500)]),
  ];
}

function movedBy([{ shoulder, elbow, hand }, target, pole]: Reaching, move: (point: Vec3) => Vec3): Reaching {
  return [{ shoulder: move(shoulder), elbow: move(elbow), hand: move(hand) }, move(target), pole];
}

function drawReaching(draw: Draw): Reaching {
  const ordinary = () => reaching(draw, randomArm(draw));
  const aimed = (upper: Vec3, fore: Vec3, toTarget: Vec3, pole: Vec3) => (): Reaching => {
    const shoulder = randomVector(draw);
    return [armOf(shoulder, upper, fore), tidy(add(shoulder, toTarget)), pole];
  };
  const fromOrigin = (pick: (made: Reaching) => Vec3) => () => {
    const made = ordinary();
    return movedBy(made, (point) => tidy(subtract(point, pick(made))));
  };
  const withPole = (factor: number) => (): Reaching => {
    const [arm, target, pole] = ordinary();
    return [arm, target, scale(pole, factor)];
  };

  // biome-ignore format: one case to a line
  return draw.edge('the case', ordinary, [
    // Exactly at full stretch, and exactly folded, each way.
    aimed([0, 3, 0], [4, 0, 0], [2, 3, 6], [0, 1, 0]),
    aimed([0, 3, 0], [4, 0, 0], [0.6, 0, 0.8], [0, 1, 0]),
    aimed([0, 4, 0], [3, 0, 0], [0, 0, -1], [0, 1, 0]),
    aimed([0, 3, 0], [4, 0, 0], [6.99, 0, 0], [0, 0, 1]),
    // Equal bones, which can come as near as they like.
    aimed([0, 2, 0], [0, 0, 2], [0.01, 0, 0], [1, 1, 1]),
    // An arm that starts straight, and one that starts folded.
    aimed([0, -2, 0], [0, -2, 0], [0, -3, 0], [0, 0, 1]),
    aimed([-1, -2, -2], [1, 2, 2], [-2, -1, -3], [-1, 0, 0]),
    // A pole that is near the line, but still says which side.
    aimed([0, 3, 0], [4, 0, 0], [5, 0, 0], [1, 0, -0.02]),
    aimed([0, 3, 0], [4, 0, 0], [9, 0, 0], [1, 0, 0]),
    aimed([0, 0, -3], [4, 0, 0], [0, 5, 0], [0, -1, 0]),
    () => withPoleAlong(ordinary(), -1),
    () => reaching(draw, randomArm(draw), 900),
    () => movedBy(ordinary(), (point) => tidy(scale(point, 30))),
    () => movedBy(ordinary(), (point) => tidy(scale(point, 0.1))),
    () => movedBy(ordinary(), (point) => tidy(add(point, [-90, -90, -90]))),
    fromOrigin(([arm]) => arm.shoulder),
    fromOrigin(([arm]) => arm.elbow),
    fromOrigin(([arm]) => arm.hand),
    fromOrigin(([, target]) => target),
    withPole(0.01),
    withPole(100),
    // The pole is on the line, and the old elbow is only 2° off it.
    aimed([3, 0.1, 0], [0, 0, 4], [5, 0, 0], [1, 0, 0]),
    aimed([3, 0, -0.1], [0, 4, 0], [5, 0, 0], [-2, 0, 0]),
  ]);
}

export default {
  elbowBend: {
    draw: drawBend,
    features: {
      'the distance is more than `a` + `b`': ([a, b, distance]) => distance > a + b,
      'the distance is less than the difference of `a` and `b`': ([a, b, distance]) => distance < Math.abs(a - b),
      'the arm is straight or fully folded': (_, bend) => bend < 1e-4 || bend > 180 - 1e-4,
      'the bend is more than 90°': (_, bend) => bend > 90,
      '`a` and `b` differ': ([a, b]) => a !== b,
    },
  },
  reachFor: {
    draw: drawReaching,
    features: {
      'the target is too far away': ([arm, target]) => isTooFar(arm, target),
      'the target is too near': ([arm, target]) => isTooNear(arm, target),
      'the target is out of reach': ([arm, target]) => isTooFar(arm, target) || isTooNear(arm, target),
      'the target is too near, and the forearm is the longer bone': ([arm, target]) =>
        isTooNear(arm, target) && bonesOf(arm)[1] > bonesOf(arm)[0],
      'the pole lies along the line to the target': ([arm, target, pole]) => isAlongLine(arm, target, pole),
      'the pole and the upper arm both lie along the line to the target': ([arm, target, pole]) =>
        [pole, subtract(arm.elbow, arm.shoulder)].every((hint) => isAlongLine(arm, target, hint)),
      'the elbow has to go behind the shoulder, as seen from the target': ([{ shoulder }, target], { elbow }) =>
        dot(subtract(elbow, shoulder), subtract(target, shoulder)) < 0,
      'the shoulder is not at the origin': ([arm]) => length(arm.shoulder) > 0,
    },
  },
} satisfies Inputs<typeof solution>;
