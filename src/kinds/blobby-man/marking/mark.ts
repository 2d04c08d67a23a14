import { type Diagnosis, totals } from '../../../grading/report.ts';
import { PRACTICE_SEED } from '../../../grading/seed.ts';
import { listOf } from '../../../text/list.ts';
import { restOf } from '../creature.ts';
import { titleOf } from '../practice-file.ts';
import { type SecondCheck, secondChecks, unbuiltPieces } from '../second/checks.ts';
import { type AnyCreature, isSecond } from '../second/creature.ts';
import { indicesInWhole, withOwnName, withoutOwnPart } from '../second/own-part.ts';
import { withTailInOrder } from '../second/tail.ts';
import { HEADINGS } from './advice.ts';
import { type HomeworkCheck, type HomeworkReport, planChecks } from './checks.ts';
import { diagnoseTree } from './diagnose-tree.ts';
import { type Finding, judgeParts } from './judge.ts';
import { matchShapes } from './match.ts';
import { type Observation, observe, type Shape } from './observe.ts';
import { otherEdition } from './other-edition.ts';
import { type Evidence, type Outcome, outcomeOf } from './outcomes.ts';
import { faultOf, type Reading, readingsOf } from './reading.ts';

/** Marks a `.scene` file against a creature. The seed draws the unseen poses. */
export function markHomework(creature: AnyCreature, answer: string | Uint8Array, seed = PRACTICE_SEED): HomeworkReport {
  const marked = isSecond(creature) ? withoutOwnPart(answer) : answer;
  const reports: HomeworkReport[] = [];
  for (const reading of readingsOf(marked, restOf(creature))) {
    reports.push(markReading(creature, reading, seed));
    if (reports.at(-1)?.status === 'correct') break;
  }
  // The best reading counts, so that the animation can never cost a mark.
  const worth = ({ status, score }: HomeworkReport) => (status === 'invalid' ? -1 : score);
  const best = reports.reduce((so, report) => (worth(report) > worth(so) ? report : so));
  return marked === answer ? best : aboutWhole(best, indicesInWhole(answer));
}

/** A report of an answer without its own part, made to point at the draws of the whole answer. */
function aboutWhole(report: HomeworkReport, indices: number[]): HomeworkReport {
  const inWhole = (draw: number) => indices[draw] ?? draw;
  return {
    ...report,
    notes: report.notes.map(withOwnName),
    drawOf: report.drawOf.map((draw) => (draw === null ? null : inWhole(draw))),
    checks: report.checks.map(({ highlight, ...check }) =>
      highlight ? { ...check, highlight: { ...highlight, draws: highlight.draws.map(inWhole) } } : check,
    ),
  };
}

const checksOf = (creature: AnyCreature): SecondCheck[] =>
  isSecond(creature)
    ? secondChecks(creature)
    : planChecks(creature).map((plan) => ({ ...plan, judge: (evidence) => outcomeOf(plan, evidence) }));

function markReading(creature: AnyCreature, reading: Reading, seed: string): HomeworkReport {
  if ('faults' in reading) return invalid(creature, reading.faults);
  const observation = observe(reading.program, reading.atRest, creature, seed);
  if (observation.errors.length > 0) return invalid(creature, observation.errors.map(faultOf));

  const matched = matchShapes(creature.parts, observation.shapes);
  const report = markMatching(creature, reading, observation, matched);
  const inOrder = isSecond(creature) && withTailInOrder(creature, matched, observation.shapes);
  const other = inOrder && markMatching(creature, reading, observation, inOrder);
  return other && other.score >= report.score ? other : report;
}

function markMatching(
  creature: AnyCreature,
  { program, atRest, notes }: Exclude<Reading, { faults: unknown }>,
  observation: Observation,
  matched: (Shape | undefined)[],
): HomeworkReport {
  const { parts } = creature;
  const findings = judgeParts(parts, matched, observation.poses);
  const evidence: Evidence = {
    ...observation,
    creature,
    program,
    findings,
    diagnoseTree: (finding) =>
      finding.shape
        ? diagnoseTree(finding, finding.shape, matched[finding.part.parent], parts, atRest.run.warnings)
        : [],
  };
  const checks = checksOf(creature).map((plan) => scored(plan, plan.judge(evidence)));
  const withColumn = (one: Diagnosis) =>
    one.line ? { ...one, column: program.lines[one.line - 1].search(/\S/) + 1 } : one;
  const status = checks.every(({ passed }) => passed) ? 'correct' : 'incorrect';
  const diagnoses = [
    ...(status === 'correct' ? [] : otherEdition(creature, program)),
    ...summarise(checks),
    ...stillToBuild(creature, findings),
  ];
  const report = reportOf(creature, status, checks, diagnoses.map(withColumn), notes);
  return { ...report, drawOf: matched.map((shape) => shape?.draw ?? null) };
}

function scored({ name, stage, maxScore }: SecondCheck, outcome: Outcome): HomeworkCheck {
  return { name, stage, score: outcome.passed ? maxScore : 0, maxScore, ...outcome };
}

/** The checks' diagnoses, causes first, and once for each line: a shared definition's fault shows in both limbs. */
function summarise(checks: HomeworkCheck[]): Diagnosis[] {
  const rank = ({ id }: Diagnosis) => Object.keys(HEADINGS).indexOf(id);
  const of = (isClue: boolean) =>
    checks.flatMap(({ stage, diagnoses = [] }) => ((stage === 'Mend') === isClue ? diagnoses : []));
  const named = of(false).filter(
    (one, n, all) => n === all.findIndex(({ id, line }) => id === one.id && line === one.line),
  );
  return [...named.sort((a, b) => rank(a) - rank(b)), ...of(true)];
}

function stillToBuild(creature: AnyCreature, findings: Finding[]): Diagnosis[] {
  const missing = isSecond(creature)
    ? unbuiltPieces(creature, findings)
    : findings.filter(({ shape }) => !shape).map(({ part }) => part.name);
  const some = missing.length > 6 ? [...missing.slice(0, 5), `${missing.length - 5} more`] : missing;
  const message = findings.some(({ shape }) => shape)
    ? `Still to build: the ${listOf(some)}.`
    : `WORLD draws no part of the creature yet. Begin with the ${creature.parts[0].name}.`;
  return missing.length > 0 ? [{ id: 'not-written', message }] : [];
}

function invalid(creature: AnyCreature, faults: Diagnosis[]): HomeworkReport {
  const checks = checksOf(creature).map((plan) =>
    scored(plan, { passed: false, message: `Not run. ${faults[0].message}` }),
  );
  return reportOf(creature, 'invalid', checks, faults, []);
}

function reportOf(
  creature: AnyCreature,
  status: HomeworkReport['status'],
  checks: HomeworkCheck[],
  diagnoses: Diagnosis[],
  notes: string[],
): HomeworkReport {
  return { status, ...totals(checks), checks, diagnoses, notes, output: '', creature: titleOf(creature), drawOf: [] };
}
