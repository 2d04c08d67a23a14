import { listOf } from '../../text/list.ts';
import { smallestOf } from '../judge.ts';
import { REWIRED_PROBES } from '../lab/lab.ts';
import type { Diagnosis } from '../report.ts';
import { isMatrix } from '../values.ts';
import { FEWEST_CASES } from './agreement.ts';
import { findIgnored, findRewiring } from './arguments.ts';
import { describeInputClass } from './input-class.ts';
import { comparisonOf, meansAlike } from './leaves.ts';
import type { Observation, Study } from './observe.ts';
import { findPattern } from './patterns.ts';
import { describeRareFailures } from './rare-failures.ts';
import { describeRelation } from './relations.ts';
import { describeNonRotation, describeProperties, describeWrongPlaces } from './result-parts.ts';

/** The cases that are left to explain, and those to tell them from. */
export interface Evidence {
  failed: Observation[];
  passed: Observation[];
  /** Whether a known mistake accounts for other failures of this function. */
  besidesAMistake: boolean;
}

/** What is true of a function's wrong results: for which inputs, from which arguments, and in which places. */
export async function explain(study: Study, evidence: Evidence): Promise<Diagnosis[]> {
  const { failed, passed, besidesAMistake } = evidence;
  const name = `\`${study.call}\``;
  const pattern = besidesAMistake ? undefined : findPattern(failed, passed);
  const whole = pattern ? [{ ...pattern, message: `${name} ${pattern.message}` }] : [];
  // Any other pattern also says which cases come out right.
  if (pattern && pattern.id !== 'reordered') return whole;

  const rewiring = besidesAMistake ? undefined : findRewiring(study);
  // An exception or a NaN has already been reported, with its case.
  const isTold = failed.every(({ verdict }) => verdict.kind !== 'wrong');
  const inputs =
    describeInputClass(study.lab.features, failed, passed) ??
    (isTold ? undefined : describeRareFailures(failed, passed));
  const misreading = rewiring && {
    id: 'misread-argument',
    message: `In the ${Math.min(study.lab.probes.length, REWIRED_PROBES)} cases that were compared, ${name} returns what would be right if ${rewiring}.`,
  };
  const ignored = besidesAMistake ? [] : await ignoredArguments(study);
  return [
    ...(inputs
      ? [{ id: 'input-class', message: `${besidesAMistake ? 'Apart from that, ' : ''}${name} ${inputs}` }]
      : []),
    ...ignored,
    ...(misreading ? [misreading] : []),
    ...whole,
    ...(besidesAMistake || pattern || misreading ? [] : describeResults(study, failed)),
  ];
}

export async function ignoredArguments(study: Study): Promise<Diagnosis[]> {
  const ignored = await findIgnored(study);
  if (ignored.length === 0) return [];
  const message = `Changing ${listOf(ignored, { or: true })} should change what \`${study.call}\` returns, but it had no effect in any case that was tried.`;
  return [{ id: 'ignored-argument', message }];
}

function describeResults({ call, exercise }: Study, failed: Observation[]): Diagnosis[] {
  const numeric = failed.filter(({ verdict }) => verdict.kind === 'wrong');
  const { meaning } = exercise.functions[call];
  const byMeaning = numeric.every(meansAlike);
  // Where many matrices are right, the cells of the solution's are no guide.
  const comparisons = numeric.flatMap((trial) =>
    byMeaning || !isMatrix(trial.test.expected) ? (comparisonOf(trial, byMeaning) ?? []) : [],
  );
  const where =
    numeric.length < failed.length
      ? `Where \`${call}\` returns a wrong result that is well formed`
      : `Where \`${call}\` goes wrong`;
  const found: Diagnosis[] = [];

  const properties = describeProperties(numeric);
  if (properties) found.push({ id: 'broken-property', message: `${where}, ${properties}.` });

  if (comparisons.length > FEWEST_CASES && comparisons.length === numeric.length) {
    const places = describeWrongPlaces(comparisons);
    const relation = describeRelation(comparisons);
    const opening =
      meaning && byMeaning && typeof comparisons[0].expected === 'object'
        ? `${where}, in ${meaning.name.replace(/,$/, '')},`
        : `${where},`;
    if (places) found.push({ id: 'wrong-part', message: `${opening} ${places}.${relation ? ` ${relation}` : ''}` });
    else if (relation) found.push({ id: 'relation', message: `${opening} ${relation.replace('Each', 'each')}` });
  }

  const smallest = smallestOf(failed);
  const shown = comparisons.find(({ trial }) => trial === smallest);
  const flaw = shown && !meaning && describeNonRotation(shown);
  if (flaw) {
    const message = `In one case, the 3×3 part of a matrix from \`${call}\` should be a rotation, but ${flaw}.`;
    found.push({ id: 'not-a-rotation', message });
  }
  return found;
}
