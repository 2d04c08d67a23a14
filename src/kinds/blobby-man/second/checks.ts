// A piece is marked once, on whichever of its copies is best. That all the copies agree is a check of its own. So one slip in a
// shared definition costs the same as in a program that writes out every leg.
import type { Diagnosis } from '../../../grading/report.ts';
import { determinant } from '../../../math/index.ts';
import { listOf } from '../../../text/list.ts';
import { mistake } from '../marking/advice.ts';
import type { HomeworkCheck } from '../marking/checks.ts';
import { type Finding, isWithinTolerance } from '../marking/judge.ts';
import { type Evidence, type Outcome, outcomeOf, RIGHT } from '../marking/outcomes.ts';
import { AIMED, type Assembly, BUILT, MARKS, MENDS, type PieceName, PLANS, REPEATS } from './anatomy.ts';
import { clueTo } from './clues.ts';
import type { SecondCreature } from './creature.ts';
import { diagnosePlacing, isShiftedWhole } from './diagnose-placing.ts';
import { diagnoseTail } from './tail.ts';

type Aspect = 'shape' | 'joint';

export type SecondCheck = Pick<HomeworkCheck, 'name' | 'stage' | 'maxScore'> & { judge(evidence: Evidence): Outcome };

function isRight({ part, shape, atRest, moving }: Finding, aspect: Aspect): boolean {
  // A part with no joint has no check of its own for how it moves.
  const moves = isWithinTolerance(moving) || (aspect === 'shape' && part.joint !== undefined);
  return shape !== undefined && moves && (aspect === 'joint' || isWithinTolerance(atRest));
}

const aspectsOf = (piece: PieceName): Aspect[] => (PLANS[piece].joint ? ['shape', 'joint'] : ['shape']);

function judgeTarget(target: number, evidence: Evidence): Outcome {
  const outcome = outcomeOf({ kind: 'target', target }, evidence);
  const { variables, animation } = evidence.program;
  const onlyKeyed = AIMED[target].variables.filter((name) => animation.tracks.has(name) && !variables.get(name));
  if (outcome.passed || onlyKeyed.length === 0) return outcome;
  const advice = `A key is no part of the pose, so set ${listOf(onlyKeyed)} on a line without KEY too.`;
  return { ...outcome, message: `${outcome.message} ${advice}` };
}

/** A creature's checks, which weigh 100 in all. */
export function secondChecks(creature: SecondCreature): SecondCheck[] {
  const { parts, targets } = creature;
  const copiesOf = (piece: PieceName, { findings }: Evidence) =>
    findings.filter(({ index }) => parts[index].piece === piece);
  /** A later segment of the tail is judged against the one before, and so looks right if they are wrong alike. */
  const candidatesFor = (piece: PieceName, evidence: Evidence) =>
    copiesOf(piece, evidence).filter(({ part }) => parts[part.parent]?.piece !== piece);
  const isModelled = (piece: PieceName, aspect: Aspect, evidence: Evidence) =>
    candidatesFor(piece, evidence).some((copy) => isRight(copy, aspect));

  /** Adds what can be said only of this edition, where a limb is placed whole, and a pivot is read from a picture. */
  function withAdvice(outcome: Outcome, copy: Finding, aspect: Aspect, { findings, shapes }: Evidence): Outcome {
    const { piece } = parts[copy.index];
    const { diagnoses = [] } = outcome;
    if (piece === 'forearm') {
      const reread = (one: Diagnosis) =>
        one.id === 'wrong-pivot'
          ? { ...one, message: `${one.message} If it does, look again for the point that stays still in the picture.` }
          : one;
      return { ...outcome, diagnoses: diagnoses.map(reread) };
    }
    const ofChain = parts[copy.part.parent]?.piece === 'tail segment' ? diagnoseTail(creature, shapes) : [];
    if (ofChain.length > 0 && aspect === 'shape' && !isWithinTolerance(copy.atRest))
      return { ...outcome, diagnoses: ofChain };
    if (aspect !== 'shape' || diagnoses.length > 0 || isWithinTolerance(copy.atRest)) return outcome;
    const named = diagnosePlacing(creature, copy);
    if (named.length > 0 || !isShiftedWhole(creature, copy, findings)) return { ...outcome, diagnoses: named };
    const advice = `The rest of that ${PLANS[piece].assembly} has moved with it, so check its origin, which is in part 3 of the handout.`;
    return { ...outcome, message: `${outcome.message} ${advice}` };
  }

  function explain(copy: Finding, aspect: Aspect, evidence: Evidence): Outcome {
    const outcome = withAdvice(outcomeOf({ kind: aspect, part: copy.index }, evidence), copy, aspect, evidence);
    const { piece, placing, name } = parts[copy.index];
    const isReversed = outcome.diagnoses?.some(({ id }) => id === 'wrong-sign' || id === 'left-for-right');
    const twin = evidence.findings.find(({ part }) => part.name === name.replace('left', 'right'));
    const isOwnVariable = copy.part.joint?.variables.every((variable) => copy.shape?.movedBy.has(variable)) ?? true;
    if (determinant(placing) > 0 || !isReversed || !isOwnVariable || !twin || !isRight(twin, aspect)) return outcome;
    const message = `The right ${piece} is right, but the left one is not its mirror image. A copy that is only moved or turned to the other side keeps its handedness. A reflection mirrors all that comes after it, turns too, so inside one the signs stay as they are.`;
    return { ...outcome, diagnoses: [mistake('not-mirrored', message, outcome.diagnoses?.[0].line)] };
  }

  function judgePiece(piece: PieceName, aspect: Aspect, evidence: Evidence): Outcome {
    if (isModelled(piece, aspect, evidence)) return RIGHT;
    // The numbers of a copy that is neither turned nor mirrored are the easiest to check.
    const clarity = ({ shape, index }: Finding) =>
      2 * Number(shape !== undefined) + Number(parts[index].placing[0][0] === 1);
    return explain(candidatesFor(piece, evidence).sort((a, b) => clarity(b) - clarity(a))[0], aspect, evidence);
  }

  function judgeRepeat(assembly: Assembly, evidence: Evidence): Outcome {
    const pieces = BUILT.filter((piece) => PLANS[piece].assembly === assembly);
    if (!pieces.some((piece) => isModelled(piece, 'shape', evidence)))
      return { passed: false, message: `This counts once some part of one ${assembly} is right.` };
    for (const piece of pieces) {
      // A missing hand has been charged to the arms.
      const copies = copiesOf(piece, evidence).filter(
        ({ part }) => assembly !== 'finger' || evidence.findings[part.parent].shape,
      );
      for (const aspect of aspectsOf(piece)) {
        const odd = isModelled(piece, aspect, evidence)
          ? copies.find((copy) => !isRight(copy, aspect))
          : copies.some(({ shape }) => shape) && copies.find(({ shape }) => !shape);
        if (!odd) continue;
        const outcome = explain(odd, aspect, evidence);
        return odd.shape
          ? { ...outcome, message: `Not every copy is right. Look at the ${odd.part.name}. ${outcome.message}` }
          : outcome;
      }
    }
    return RIGHT;
  }

  function judgeMend(pieces: PieceName[], evidence: Evidence): Outcome {
    for (const piece of pieces) {
      for (const copy of copiesOf(piece, evidence)) {
        const aspect = aspectsOf(piece).find((one) => !isRight(copy, one));
        if (!aspect) continue;
        const outcome = explain(copy, aspect, evidence);
        return { ...outcome, diagnoses: outcome.diagnoses?.flatMap(({ id }) => clueTo(id, copy.part) ?? []) };
      }
    }
    return RIGHT;
  }

  const check = (stage: SecondCheck['stage'], what: string, maxScore: number, judge: SecondCheck['judge']) => ({
    stage,
    name: `${stage}: ${what}`,
    maxScore,
    judge,
  });
  return [
    ...BUILT.map((piece) => check('Build', piece, MARKS.shape, (evidence) => judgePiece(piece, 'shape', evidence))),
    check('Build', 'no stray shapes', MARKS.noStrays, (evidence) => {
      const outcome = outcomeOf({ kind: 'strays' }, evidence);
      if (!outcome.passed)
        return {
          ...outcome,
          message: outcome.message.replace('Props belong', 'Your own part belongs in OWN, and props'),
        };
      return BUILT.some((piece) => isModelled(piece, 'shape', evidence))
        ? RIGHT
        : { passed: false, message: 'This counts once some part that you have built is right.' };
    }),
    ...BUILT.flatMap((piece) => {
      const { joint } = PLANS[piece];
      return joint ? check('Joints', joint.name, joint.marks, (evidence) => judgePiece(piece, 'joint', evidence)) : [];
    }),
    ...REPEATS.map(({ assembly, name, marks }) =>
      check('Repeats', name, marks, (evidence) => judgeRepeat(assembly, evidence)),
    ),
    ...MENDS.map(({ name, pieces }) => check('Mend', name, MARKS.mend, (evidence) => judgeMend(pieces, evidence))),
    ...targets.map(({ part }, target) =>
      check('Pose', parts[part].name, MARKS.target, (evidence) => judgeTarget(target, evidence)),
    ),
  ];
}

/** The pieces of which nothing is drawn. */
export function unbuiltPieces({ parts }: SecondCreature, findings: Finding[]): PieceName[] {
  const drawn = new Set(findings.flatMap(({ index, shape }) => (shape ? parts[index].piece : [])));
  return [...new Set(parts.map(({ piece }) => piece))].filter((piece) => !drawn.has(piece));
}
