import type { Diagnosis } from '../../../grading/report.ts';
import { multiply } from '../../../math/index.ts';
import type { Diagnostic } from '../../../scene/index.ts';
import { listOf } from '../../../text/list.ts';
import { nearestName } from '../../../text/suggest.ts';
import { TOLERANCES } from '../anatomy.ts';
import { type Part, restShape } from '../creature.ts';
import { mistake } from './advice.ts';
import { sortedRadii } from './ellipsoid.ts';
import type { Finding } from './judge.ts';
import { variablesAbove } from './match.ts';
import type { Shape } from './observe.ts';

const otherSide = (name: string) => name.replace(/^[LR]/, (side) => (side === 'L' ? 'R' : 'L'));

/** The line of the innermost transform above a shape that uses one of these variables. */
export function lineUsing({ factors }: Shape, variables: readonly string[]): number | undefined {
  return factors.findLast(({ args }) => args.some(({ variable = '' }) => variables.includes(variable)))?.span.line;
}

/** Faults in how a part hangs in the tree, told by which variables move it, and which move its parent. */
export function diagnoseTree(
  { part, index, above }: Finding,
  shape: Shape,
  parent: Shape | undefined,
  parts: readonly Part[],
  warnings: readonly Diagnostic[],
): Diagnosis[] {
  const { name, joint } = part;
  // A shape of another size may not be meant for this part at all, and then its variables would mislead.
  const radii = sortedRadii(restShape(part));
  const isRecognisable = above.some(({ handoutFromAnswer }) =>
    sortedRadii(multiply(handoutFromAnswer, shape.rest)).every(
      (radius, n) => Math.abs(radius - radii[n]) <= TOLERANCES.shape,
    ),
  );
  if (!isRecognisable) return [];
  const wanted = variablesAbove(parts, index);
  const foreign = [...shape.movedBy].filter((variable) => !wanted.includes(variable) && !parent?.movedBy.has(variable));
  const idle = (joint?.variables ?? []).filter((variable) => !shape.movedBy.has(variable));

  const swapped = idle.find((variable) => foreign.includes(otherSide(variable)));
  if (swapped) {
    const message = `The ${name} is turned by ${otherSide(swapped)}, which belongs to the other side. Left is at -x: your left, as the creature faces you.`;
    return [mistake('left-for-right', message, lineUsing(shape, [otherSide(swapped)]))];
  }
  if (foreign.length > 0 && foreign.length > idle.length) {
    const unpopped = warnings.find(({ message }) => message.includes('never popped'));
    const message = `The ${name} moves with ${listOf(foreign)}, which it does not hang from. An earlier limb's transforms are still in force: look for a missing POP, or a PUSH and POP that were never written.`;
    return [mistake('missing-pop', message, unpopped?.line ?? shape.line)];
  }
  const lost = wanted.filter((variable) => parent?.movedBy.has(variable) && !shape.movedBy.has(variable));
  if (lost.length > 0) {
    const message = `The ${name} stays behind when ${listOf(lost)} moves the ${parts[part.parent].name}. It is drawn after that matrix has gone: look for a POP too early, a missing PUSH, or a DRAW in the wrong definition.`;
    return [mistake('missing-push', message, shape.line)];
  }
  if (idle.length === 0 || !joint) return [];
  if (joint.kind === 'spine') return [stiffSpine(joint.name, shape.line)];
  const message = `${listOf(idle)} ${idle.length > 1 ? 'do' : 'does'} not move the ${name}. Its joint needs a ROT for each variable, spelt as in the handout, before the part is drawn.`;
  const known = new Set(parts.flatMap((other) => other.joint?.variables ?? []));
  const misspelt = shape.factors.findLast(({ args }) =>
    args.some(({ variable }) => variable && !known.has(variable) && nearestName(variable, idle)),
  );
  return [mistake('still-joint', message, misspelt?.span.line ?? shape.line)];
}

export function stiffSpine(joint: string, line: number): Diagnosis {
  return mistake(
    'stiff-spine',
    `The ${joint} does not bend. All three joints of the spine turn by SPINE, each on top of the last.`,
    line,
  );
}
