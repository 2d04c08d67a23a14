// The tail's segments are alike, and one variable turns them all. So when they are out of place, neither their places nor their
// variables say which is which. Their sizes, and how many times they are turned, do.
import type { Diagnosis } from '../../../grading/report.ts';
import { column, length, subtract } from '../../../math/index.ts';
import { formatNumber } from '../../../text/number.ts';
import { counted } from '../../../text/words.ts';
import { TOLERANCES } from '../anatomy.ts';
import { restShape } from '../creature.ts';
import { mistake } from '../marking/advice.ts';
import { sortedRadii } from '../marking/ellipsoid.ts';
import type { Shape } from '../marking/observe.ts';
import { type PieceName, PLANS } from './anatomy.ts';
import type { SecondCreature } from './creature.ts';

const [CURL] = PLANS['tail segment'].joint?.variables ?? [];

const turnsOf = ({ factors }: Shape) =>
  factors.filter(({ args }) => args.some(({ variable }) => variable === CURL)).length;

const indicesOf = ({ parts }: SecondCreature, wanted: PieceName) =>
  parts.flatMap(({ piece }, index) => (piece === wanted ? index : []));

/** Its segments, from the root outward, and its sting. Nothing unless each is plainly what it is. */
function tailIn(creature: SecondCreature, shapes: readonly Shape[]) {
  const [segments, stings] = (['tail segment', 'sting'] as const).map((piece) => {
    const radii = sortedRadii(restShape(creature.parts[indicesOf(creature, piece)[0]]));
    const hasItsSize = ({ rest }: Shape) =>
      sortedRadii(rest).every((radius, n) => Math.abs(radius - radii[n]) <= TOLERANCES.shape);
    return shapes.filter((shape) => shape.movedBy.has(CURL) && hasItsSize(shape));
  });
  segments.sort((a, b) => turnsOf(a) - turnsOf(b));
  const isChain = segments.length > 0 && segments.every((segment, n) => turnsOf(segment) === n + 1);
  const isPlain = isChain && stings.length <= 1 && !segments.includes(stings[0]);
  return isPlain ? { segments, sting: stings.at(0) } : undefined;
}

/** Another matching of shapes to parts, if the tail reads otherwise than this one has it. */
export function withTailInOrder(
  creature: SecondCreature,
  matched: readonly (Shape | undefined)[],
  shapes: readonly Shape[],
): (Shape | undefined)[] | undefined {
  const tail = tailIn(creature, shapes);
  if (!tail) return undefined;
  const other = matched.map((shape) => (shape && [...tail.segments, tail.sting].includes(shape) ? undefined : shape));
  for (const [n, index] of indicesOf(creature, 'tail segment').entries())
    other[index] = tail.segments[n] ?? other[index];
  const [sting] = indicesOf(creature, 'sting');
  other[sting] = tail.sting ?? other[sting];
  return other.some((shape, index) => shape !== matched[index]) ? other : undefined;
}

/** A fault of the whole chain, which puts its later parts out of place although their own lines are right. */
export function diagnoseTail(creature: SecondCreature, shapes: readonly Shape[]): Diagnosis[] {
  const { segments = [] } = tailIn(creature, shapes) ?? {};
  const wanted = indicesOf(creature, 'tail segment').length;
  if (segments.length === 0) return [];
  if (segments.length !== wanted)
    return [
      mistake(
        'wrong-count',
        `Your tail has ${counted(segments.length, 'segment')} of the right size, and the handout's has ${wanted}.`,
      ),
    ];
  const link = length(creature.blueprint.pieces.sting.centre);
  const steps = segments.slice(1).map(({ rest }, n) => length(subtract(column(rest, 3), column(segments[n].rest, 3))));
  const isEvenlyWrong = steps.every(
    (step) => Math.abs(step - steps[0]) <= TOLERANCES.shape && Math.abs(step - link) > TOLERANCES.shape,
  );
  const message = `Your tail's segments are ${formatNumber(steps[0], 2)} apart, and the handout's are ${formatNumber(link, 2)} apart. Check the move that leads from one segment to the next.`;
  return isEvenlyWrong ? [mistake('wrong-step', message)] : [];
}
