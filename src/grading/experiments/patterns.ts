import { identity, type Mat4, multiply, scaling, transpose, type Vec3 } from '../../math/index.ts';
import { allClose, largestOf, matricesOf, numbersOf, shapeFault } from '../compare.ts';
import { modelOf, type Trial } from '../judge.ts';
import type { Diagnosis } from '../report.ts';
import { showNumber } from '../show.ts';
import { isMatrix } from '../values.ts';
import { FEWEST_CASES } from './agreement.ts';

interface Pattern {
  id: string;
  /** Finishes a sentence that begins with the function's name. */
  message: string;
  fits(received: unknown, expected: unknown): boolean;
}

type Relation = (received: Mat4, expected: Mat4) => boolean;

const same: Relation = (a, b) => allClose(a.flat(), b.flat());

function everyMatrix(relation: Relation): Pattern['fits'] {
  return (received, expected) =>
    matricesOf(expected)?.every((right, n) => relation(matricesOf(received)?.[n] ?? identity(), right)) ?? false;
}

function mirrors(axis: number): Pattern[] {
  const mirror = scaling([1, 1, 1].with(axis, -1) as Vec3);
  const message = `returns the right matrices mirrored in ${'xyz'[axis]}. The course's axes are right-handed: look for a sign that is flipped.`;
  const relations: Relation[] = [
    (received, expected) => same(received, multiply(mirror, expected, mirror)),
    (received, expected) => same(received, multiply(mirror, expected)),
    (received, expected) => same(received, multiply(expected, mirror)),
  ];
  return relations.map((relation) => ({ id: 'mirrored', message, fits: everyMatrix(relation) }));
}

const FIXED_PATTERNS: Pattern[] = [
  {
    id: 'transposed',
    message:
      'returns the right matrices with rows and columns swapped. Here a matrix is m[row][column], with its translation in the last column.',
    fits: everyMatrix((received, expected) => same(received, transpose(expected))),
  },
  {
    id: 'inverted',
    message: 'returns the inverses of the right matrices: they map the same two frames, the other way.',
    fits: everyMatrix((received, expected) => same(multiply(received, expected), identity())),
  },
  ...[0, 1, 2].flatMap(mirrors),
];

const IMPRECISE: Diagnosis = {
  id: 'imprecise',
  message:
    'returns numbers that are mostly close, but not close enough. Look for a rounded constant (use Math.PI), or for rounding of your own.',
};

function isNearMiss({ test, spec, verdict }: Trial): boolean {
  if (verdict.kind !== 'wrong' || verdict.unmet) return false;
  const right = modelOf(test, spec).numbers;
  return allClose(verdict.numbers, right, { absolute: 0.01 * Math.max(1, largestOf(right)), relative: 0 });
}

/** The factor is read off one case, and must then fit the others. */
function constantFactors(sample: { received: unknown; expected: unknown }): Pattern[] {
  const cells = (keep: (row: number, column: number) => boolean) => (n: number) => keep((n % 16) >> 2, n % 4);
  const scopes: [string, (n: number) => boolean][] = [['numbers that are all', () => true]];
  if (matricesOf(sample.expected)) {
    scopes.push(['translations that are', cells((row, column) => row < 3 && column === 3)]);
    scopes.push(['matrices whose three axes are', cells((row, column) => row < 3 && column < 3)]);
    scopes.push(['matrices whose top three rows are', cells((row) => row < 3)]);
  }
  const given = numbersOf(sample.received, sample.expected);
  const right = numbersOf(sample.expected);
  return scopes.flatMap(([subject, isScaled]) => {
    const largest = [...right.keys()].filter(isScaled).sort((a, b) => Math.abs(right[b]) - Math.abs(right[a]))[0];
    const factor = given[largest] / right[largest];
    // A factor near 1 is a rounded constant, and one of −1 a changed sign, which are better told as those.
    if (!(Math.abs(factor) > 1e-6 && Math.abs(Math.abs(factor) - 1) > 0.01 && Number.isFinite(factor))) return [];
    const units = [180 / Math.PI, Math.PI / 180].some((ratio) => Math.abs(factor / ratio - 1) < 1e-4);
    return {
      id: 'constant-factor',
      message: `returns ${subject} ${showNumber(factor)} times the right size.${units ? ' That is the ratio of degrees to radians.' : ''}`,
      fits: (received, expected) =>
        allClose(
          numbersOf(received, expected),
          numbersOf(expected).map((value, n) => (isScaled(n) ? value * factor : value)),
        ),
    };
  });
}

const isEntry = (value: unknown, other: unknown) =>
  !shapeFault(value, other) && allClose(numbersOf(value, other), numbersOf(other));

/** For a list, each entry of which is the right entry from the place that `from` gives. */
function rearranged(id: string, message: string, from: (index: number, size: number) => number): Pattern {
  const fits = (received: unknown, expected: unknown) =>
    Array.isArray(expected) &&
    !isMatrix(expected) &&
    (received as unknown[]).every((entry, n) => {
      const source = from(n, expected.length);
      return !(source in expected) || isEntry(entry, expected[source]);
    });
  return { id, message, fits };
}

const LIST_PATTERNS: Pattern[] = [
  rearranged('reversed-list', 'returns the right entries in reverse order.', (n, size) => size - 1 - n),
  rearranged(
    'shifted',
    'returns entries that are one place late: each is right for the index before it.',
    (n) => n - 1,
  ),
  rearranged(
    'shifted',
    'returns entries that are one place early: each is right for the index after it.',
    (n) => n + 1,
  ),
  {
    id: 'reordered',
    message: 'returns the right entries, but in another order.',
    fits: (received, expected) =>
      Array.isArray(expected) &&
      !isMatrix(expected) &&
      typeof expected[0] !== 'boolean' &&
      expected.every((entry) => (received as unknown[]).some((other) => isEntry(other, entry))) &&
      (received as unknown[]).every((entry) => expected.some((other) => isEntry(entry, other))),
  },
];

/** A relation between the whole of a result and the right one, which holds in every case, the right ones included. */
export function findPattern(failed: Trial[], passed: Trial[]): Diagnosis | undefined {
  const wrong = failed.flatMap(({ test, verdict }) =>
    verdict.kind === 'wrong' ? { received: verdict.received, expected: test.expected } : [],
  );
  if (wrong.length < Math.max(2 * FEWEST_CASES, failed.length)) return undefined;
  const fitsAll = ({ fits }: Pattern) => wrong.every(({ received, expected }) => fits(received, expected));
  // A result that was right by its meaning need not have been the solution's, so it tells nothing here.
  const against = ({ fits }: Pattern) =>
    passed.filter(({ test, spec }) => !spec.meaning && !fits(test.expected, test.expected));
  // A list of one has no order, and would fit any shift.
  const hasOrder =
    wrong.filter(({ expected }) => Array.isArray(expected) && expected.length > 1).length >= FEWEST_CASES;
  const exact = [
    ...FIXED_PATTERNS,
    ...constantFactors(wrong[wrong.length >> 1]),
    ...(hasOrder ? LIST_PATTERNS : []),
  ].find((pattern) => fitsAll(pattern) && against(pattern).length <= wrong.length / 20);
  // A rounded constant spoils most cases a little, and a few with huge inputs a lot.
  const close = failed.filter(isNearMiss).length;
  const found = exact ?? (close > passed.length && close >= 0.9 * wrong.length ? IMPRECISE : undefined);
  return found && { id: found.id, message: found.message };
}
