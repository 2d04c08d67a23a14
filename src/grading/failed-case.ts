import { listOf } from '../text/list.ts';
import { capitalized } from '../text/words.ts';
import { allClose, isClose, numbersOf } from './compare.ts';
import { explainFault } from './diagnosis/faults.ts';
import { meaningOf, type Trial, toleranceOf } from './judge.ts';
import type { FailedCase } from './report.ts';
import { oneLine, showNamed, showNumber } from './show.ts';
import { isGrid, isRecord, isRow, pathText } from './values.ts';

/** What went wrong in one case, in a sentence and, where there are numbers, side by side. */
export function describeFailure(trial: Trial): FailedCase {
  const { test, spec } = trial;
  const { call, args, expected } = test;
  const input = spec.parameters.map((name, n) => showNamed(name, args[n])).join('\n');
  return { call, args, expected, input, ...describeProblem(trial) };
}

export function describeProblem(trial: Trial): Pick<FailedCase, 'problem' | 'received' | 'comparison'> {
  const { test, spec, verdict } = trial;
  switch (verdict.kind) {
    case 'right':
      return { problem: '' };
    case 'no-result':
      return { problem: explainFault(verdict.fault, test.call).message };
    case 'unrepeatable':
      return { problem: `${test.call} is right the first time, but not when it is called again on the same input.` };
    case 'changed-input':
      return { problem: `${test.call} returns the right result, but it changes ${trial.changed}.` };
    case 'overwrote-result':
      return { problem: `${test.call} returns the right result, but it changes what the call before it returned.` };
    case 'misshapen': {
      const { path, wanted, found } = verdict.fault;
      const place = `result${pathText(path)}`;
      const part = spec.parts?.(test.args).find(({ index }) => index === path[0]);
      const subject = path.length === 0 ? 'The result' : `${place}${part ? `, for ${part.name},` : ''}`;
      return { problem: `${subject} should be ${wanted}, but it is ${found}.` };
    }
    default:
      if (verdict.kind === 'wrong' && verdict.unmet) {
        const wanted =
          verdict.unmet.length > 0
            ? `It should be true that ${verdict.unmet.join(', and that ')}.`
            : `It should be ${spec.returns}, such as ${oneLine(test.expected)}.`;
        const problem = `You returned ${oneLine(verdict.received)}. ${wanted}`;
        return { received: verdict.received, problem };
      }
      return { received: verdict.received, ...compareResults(trial, verdict.received, verdict.kind === 'wrong') };
  }
}

const fieldsText = (record: Record<string, unknown>, fields: string[]) =>
  listOf(fields.map((field) => `${field.replace(/[A-Z]/g, ' $&').toLowerCase()} ${oneLine(record[field])}`));

function compareResults({ test, spec }: Trial, result: unknown, finite: boolean) {
  const tolerance = toleranceOf(test, spec);
  const byMeaning = finite && spec.meaning;
  const whole = [result, test.expected].map((value) => (byMeaning ? meaningOf(value, test, spec) : value));
  const entries = (index: number) => whole.map((list) => (list as unknown[])[index]);
  const agree = ([given, right]: unknown[]) => allClose(numbersOf(given, right), numbersOf(right), tolerance);
  const part = spec.parts?.(test.args).find(({ index }) => !agree(entries(index)));
  const [received, expected] = part ? entries(part.index) : whole;
  const name = part?.name ?? (byMeaning ? byMeaning.name : 'the result');
  const subject = capitalized(name);

  const asGrid = (value: unknown) => (isGrid(value) ? value : isRow(value) ? [value] : undefined);
  const given = asGrid(received);
  const right = asGrid(expected);
  const odd = numbersOf(received, expected).find((value) => !Number.isFinite(value));
  const contrast = `should be ${oneLine(expected)}, but it is ${oneLine(received)}.`;
  let problem = `${subject} ${contrast}`;
  if (odd !== undefined) problem = `${subject} holds ${showNumber(odd)}.`;
  else if (part && byMeaning) {
    const [yours, theirs] = [result, test.expected].map((list) => (list as unknown[])[part.index]);
    let difference = `You gave it ${oneLine(yours)}, and one right answer is ${oneLine(theirs)}.`;
    // Sixteen numbers on one line say less than what the matrix does wrong.
    if (isGrid(yours) && isRecord(received) && isRecord(expected)) {
      const wrong = Object.keys(expected).filter((field) => !agree([received[field], expected[field]]));
      difference = `Your matrix gives it ${fieldsText(received, wrong)}, but it should have ${fieldsText(expected, wrong)}.`;
    }
    return { problem: `The first to go wrong is ${name}. ${difference}` };
  } else if (part) problem = `The first to go wrong is ${name}.${right ? '' : ` It ${contrast}`}`;
  else if (right && right.length > 1) problem = `${subject} is not the right matrix.`;
  // What was compared is not what the student wrote, so that is shown too.
  if (byMeaning && !isGrid(result)) problem = `You returned ${oneLine(result)}. ${problem}`;
  if (!given || !right) return { problem };
  const differs = right.map((row, r) => row.map((cell, c) => !isClose(given[r][c], cell, tolerance)));
  return { problem, comparison: { name, expected: right, received: given, differs } };
}
