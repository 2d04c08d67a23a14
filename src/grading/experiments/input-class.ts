import type { Feature } from '../lab/lab.ts';
import type { Observation } from './observe.ts';

/** The chance that a feature this wide would hold in every failing case by luck, above which it is not believed. */
const LUCK = 1e-4;
/** So many of the best guesses are put to the cases that were held back. */
const GUESSES = 6;

const FEWEST_FOR_A_RULE = 7;

/** A feature that the exercise did not name, or an opposite, tells little unless this share of its cases fail. */
const LEAST_SHARE = { named: { side: 0, opposite: 0.7 }, plain: { side: 0.6, opposite: 0.85 } };

/** A feature, or its opposite. */
interface Side {
  feature: Feature;
  holds: boolean;
}

/** Inputs that are on all of these sides, or with `any`, on at least one. */
interface InputClass {
  sides: Side[];
  any?: boolean;
}

const isOn = ({ feature, holds }: Side, { index }: Observation) => (feature.holds[index] === '1') === holds;
const contains = ({ sides, any }: InputClass, seen: Observation) =>
  any ? sides.some((side) => isOn(side, seen)) : sides.every((side) => isOn(side, seen));
const countIn = (inputs: InputClass, cases: Observation[]) => cases.filter((seen) => contains(inputs, seen)).length;

/**
 * Finds the narrowest class of inputs that holds every failure, and then tests it on the cases that were held back.
 * It gives the rest of a sentence that begins with the function's name.
 */
export function describeInputClass(
  features: Feature[],
  failed: Observation[],
  passed: Observation[],
): string | undefined {
  // Every second case is held back from the search, in order to test what it finds.
  const searched = (cases: Observation[]) => cases.filter((_, n) => n % 2 === 0);
  const guesses = guess(features, searched(failed), searched(passed)).slice(0, GUESSES);
  const confirmed = guesses.filter((inputs) => isConfirmed(inputs, failed, passed));
  const [best] = ranked(confirmed, failed, passed);
  if (!best) return undefined;

  const inside = failed.length + countIn(best, passed);
  const outside = failed.length + passed.length - inside;
  const share =
    inside === 1 ? 'the one' : failed.length === inside ? `all ${inside}` : `${failed.length} of the ${inside}`;
  const [having, lacking] = [true, false].map((holds) =>
    best.sides.filter((side) => side.holds === holds).map(({ feature }) => feature.clause),
  );
  // A feature's words cannot be negated, so the sentence names the inputs that pass instead.
  if (having.length === 0)
    return `was right in every case where ${lacking.join(', or where ')}. It passed all ${outside} such cases that were tried, and failed ${share} others.`;

  const when = having.join(best.any ? ', or ' : ', and also ');
  const except = lacking.length > 0 ? `, but never if ${lacking[0]}` : '';
  // Only a plain class that nearly always fails is stated as a rule. Any other is only what was seen.
  const isRule = best.sides.length === 1 && failed.length >= Math.max(0.85 * inside, FEWEST_FOR_A_RULE);
  const cases = inside === 1 ? 'case that was' : 'cases that were';
  return `${isRule ? 'is right unless' : 'failed only in cases where'} ${when}${except}. It failed ${share} such ${cases} tried, and none of the other ${outside}.`;
}

function guess(features: Feature[], failed: Observation[], passed: Observation[]): InputClass[] {
  const sides = features.flatMap((feature) => [true, false].map((holds) => ({ feature, holds })));
  const tallies = sides.map((side) => ({
    side,
    failures: countIn({ sides: [side] }, failed),
    passes: countIn({ sides: [side] }, passed),
  }));
  const covering = tallies
    .filter(({ failures }) => failures === failed.length)
    .sort((a, b) => a.passes - b.passes)
    .slice(0, 12)
    .map(({ side }) => side);
  const mostlyFailing = tallies
    .filter(({ side, failures, passes }) => side.holds && failures < failed.length && failures > 2 * passes + 1)
    .sort((a, b) => b.failures - a.failures)
    .slice(0, 24)
    .map(({ side }) => side);
  const classes: InputClass[] = [
    ...covering.map((side) => ({ sides: [side] })),
    ...pairsOf(covering).map((pair) => ({ sides: pair })),
    ...pairsOf(mostlyFailing).map((pair) => ({ sides: pair, any: true })),
  ];
  const possible = classes.filter((inputs) => countIn(inputs, failed) === failed.length);
  const withSides = (count: number) => possible.filter(({ sides }) => sides.length === count);
  const [simple, compound] = [1, 2].map((count) => ranked(withSides(count), failed, passed));
  return [...simple.slice(0, GUESSES / 2), ...compound];
}

function pairsOf(sides: Side[]): Side[][] {
  return sides.flatMap((a, n) => sides.slice(n + 1).map((b) => [a, b]));
}

/** Narrowest first. A class must be a good deal narrower to be worth more words, or words that are not the exercise's. */
function ranked(classes: InputClass[], failed: Observation[], passed: Observation[]): InputClass[] {
  const width = (inputs: InputClass) => {
    const cost = inputs.sides.reduce(
      (sum, { feature, holds }) => sum + (feature.named ? 0 : 0.08) + (holds ? 0 : 0.03),
      0,
    );
    const passes = countIn(inputs, passed);
    // Both the purity of the class and that of the rest count, since either may be the small one.
    const impurity = passes / (passes + failed.length) + passes / passed.length;
    const isMixed = new Set(inputs.sides.map(({ holds }) => holds)).size > 1;
    return impurity + cost + 0.25 * inputs.sides.length + (isMixed ? 0.25 : 0);
  };
  return classes
    .map((inputs) => ({ inputs, width: width(inputs) }))
    .sort((a, b) => a.width - b.width)
    .map(({ inputs }) => inputs);
}

function isConfirmed(inputs: InputClass, failed: Observation[], passed: Observation[]): boolean {
  if (countIn(inputs, failed) < failed.length) return false;
  const inside = failed.length + countIn(inputs, passed);
  const total = failed.length + passed.length;
  let luck = 1;
  for (let n = 0; n < failed.length; n++) luck *= (inside - n) / (total - n);

  const [side, second] = inputs.sides;
  const share = failed.length / inside;
  const isTelling = inputs.sides.every(
    ({ feature, holds }) => share >= LEAST_SHARE[feature.named ? 'named' : 'plain'][holds ? 'side' : 'opposite'],
  );
  if (!isTelling) return false;
  // Two features that between them hold nearly always say nothing of where to look.
  if (inputs.any && inside > 0.9 * total) return false;
  // A few failures may all be of one pattern, and then some pair of features is sure to fit them.
  if (second) return share >= 0.5 && failed.length >= 2 * FEWEST_FOR_A_RULE && luck < LUCK ** 2;
  // A class may have only one input, such as the empty list.
  if (side.feature.named && side.holds && share === 1) return inside < total;
  return (share >= 0.5 || inside <= total / 2) && luck < LUCK;
}
