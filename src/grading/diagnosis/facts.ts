import type { Inspector } from '../code/inspector.ts';
import { numbersOf } from '../compare.ts';
import { describeFailure, describeProblem } from '../failed-case.ts';
import { hasFailed, smallestOf, type Trial } from '../judge.ts';
import type { Diagnosis } from '../report.ts';
import { oneLine } from '../show.ts';
import { isGrid, Opaque } from '../values.ts';
import { explainFault } from './faults.ts';
import { findOrigin } from './origins.ts';

const SHORT_INPUT = 80;
/** So many passing cases show which oddities of an answer are harmless. */
const CONTROLS = 4;

export function keptState(call: string): Diagnosis {
  return {
    id: 'kept-state',
    message: `\`${call}\` gives different results for the same input, depending on the calls before it. Look for something outside the function, such as a variable, that keeps its contents from one call to the next. A cache counts too, since a caller may pass the same arrays again with new numbers in them.`,
  };
}

/** One for each way in which a function fails other than by wrong numbers, told of the smallest case that shows it. */
export async function factsOf(failed: Trial[], all: Trial[], inspector?: Inspector): Promise<Diagnosis[]> {
  const kindOf = ({ verdict }: Trial) => (verdict.kind === 'no-result' ? verdict.fault.kind : verdict.kind);
  const facts: Diagnosis[] = [];
  for (const alike of Map.groupBy(failed, kindOf).values()) {
    const trial = smallestOf(alike);
    const fact = trial && (await factOf(trial, all, inspector));
    const isShown = trial && 'received' in trial.verdict;
    if (fact) facts.push(isShown ? { ...fact, failure: describeFailure(trial) } : fact);
  }
  return facts;
}

async function factOf(trial: Trial, all: Trial[], inspector?: Inspector): Promise<Diagnosis | undefined> {
  const { test, spec, verdict } = trial;
  const name = `\`${test.call}\``;
  const call = `${test.call}(${test.args.map(oneLine).join(', ')})`;
  const isShort = call.length <= SHORT_INPUT && !test.args.some(isGrid);
  const should = `It should return ${spec.returns}.`;
  const originOf = async (wanted: 'not-finite' | 'undefined') => {
    const passing = all.filter((other) => !hasFailed(other)).slice(0, CONTROLS);
    const controls = passing.map((other) => other.test);
    return inspector && findOrigin(inspector, wanted, test, controls);
  };

  switch (verdict.kind) {
    case 'no-result': {
      const fact = explainFault(verdict.fault, test.call);
      const isRare = fact.id === 'exception' && isShort && !all.every(hasFailed);
      return isRare ? { ...fact, message: `${fact.message} The call was \`${call}\`.` } : fact;
    }
    case 'unrepeatable':
      return keptState(test.call);
    case 'overwrote-result':
      return {
        id: 'kept-state',
        message: `A call of ${name} changes what an earlier call returned, so its caller cannot keep two results at once. Look for an array or object that is made outside the function, and shared between calls.`,
      };
    case 'not-finite': {
      const odd = numbersOf(verdict.received, test.expected).some(Number.isNaN) ? 'NaN' : 'an infinite number';
      const which = isShort ? `The result of \`${call}\`` : `A result of ${name}`;
      const origin = await originOf('not-finite');
      const cause =
        origin?.sentence ??
        'That comes from dividing by zero, from a value outside the range of sqrt, asin or acos, or from arithmetic on undefined.';
      return { id: 'nan', line: origin?.line, message: `${which} holds ${odd}. ${cause}` };
    }
    case 'misshapen': {
      if (verdict.received instanceof Opaque && verdict.received.description === 'a promise')
        return { id: 'wrong-shape', message: `${name} returns a promise: take out the word "async". ${should}` };
      const origin = verdict.fault.found === 'undefined' ? await originOf('undefined') : undefined;
      const cause = origin ? ` ${origin.sentence}` : '';
      if (verdict.received === undefined || verdict.received === null) {
        const guess = cause || ' Is a "return" missing, or does it return something that is undefined?';
        const always = all.every(hasFailed) ? '' : 'sometimes ';
        return {
          id: 'nothing-returned',
          line: origin?.line,
          message: `${name} ${always}returns nothing.${guess} ${should}`,
        };
      }
      const message = `${name} should return ${spec.returns}. ${describeProblem(trial).problem}${cause}`;
      return { id: 'wrong-shape', line: origin?.line, message };
    }
    default:
      return undefined;
  }
}

export function changedInput({ test, changed }: Trial): Diagnosis {
  return {
    id: 'changed-input',
    message: `\`${test.call}\` changes an argument, which belongs to its caller: afterward, \`${changed}\` is different. Build new arrays and objects, and leave the ones that you are given as they are.`,
  };
}
