import { listOf } from '../../text/list.ts';
import type { Project, Stage } from '../exercise.ts';
import { type Extras, grade } from '../grade.ts';
import { mendedScript, readAnswer } from '../reading/read-answer.ts';
import { type Diagnosis, type Report, totals } from '../report.ts';
import type { Helpers, Runner } from '../sandbox/protocol.ts';
import type { StandIns, Suite } from '../suite.ts';
import { explainProjectFault, placedText } from './load-faults.ts';
import { outlineOf, withImported, withoutComments } from './outline.ts';
import { helpersWith, stubOf, withStandIns } from './stand-ins.ts';
import type { TextFile } from './stored.ts';

/** Past this, a stage is taken to need the files that cannot be loaded. */
const MOST_STUBS = 6;

export interface StageTask {
  exercise: Project;
  stage: Stage;
  /** It has only this stage's checks. */
  suite: Suite;
  standIns: StandIns;
  scripts: TextFile[];
  /** The functions of other stages that failed, and have stand-ins. */
  failed: string[];
  runner: Runner;
  extras: Extras;
}

export const isUnwritten = ({ diagnoses }: Report) =>
  diagnoses.length > 0 && diagnoses.every(({ id }) => id === 'not-written');

/** The files that a stage runs, its own first. One that is missing can still be imported, for its stand-ins. */
function filesUsed({ exercise, stage, scripts, failed }: StageTask): TextFile[] {
  const absent = exercise.stages.filter(
    ({ file, functions }) =>
      functions.some((name) => failed.includes(name)) && !scripts.some(({ name }) => name === file),
  );
  return withImported([stage.file], [...scripts, ...absent.map(({ file }) => ({ name: file, text: '' }))]);
}

/** Whether a stage imports a file that has, or should have, one of the failed functions. */
export function leansOnFault(task: StageTask): boolean {
  const imported = filesUsed(task).slice(1);
  return task.exercise.stages.some(
    ({ file, functions }) =>
      functions.some((call) => task.failed.includes(call)) &&
      imported.some(({ name, text }) => name === file || functions.some((call) => text.includes(call))),
  );
}

/** A stage that builds on a faulty one is graded with ours in its place and with the student's own, and gets the better. */
export async function gradeStage(task: StageTask): Promise<Report> {
  const { stage, scripts, failed } = task;
  if (!scripts.some(({ name }) => name === stage.file)) {
    const message = `This file is missing. It should export ${listOf([...stage.functions])}.`;
    return unrun(task.suite, { id: 'missing-file', file: stage.file, message });
  }
  const used = filesUsed(task);
  const present = used.filter((file) => scripts.includes(file));
  if (!leansOnFault(task)) return attempt(task, present, []);

  const helped = await attempt(task, used, failed);
  const own = helped.status === 'correct' ? undefined : await attempt(task, present, []);
  if (own && own.score > helped.score) return own;
  const named = failed.filter((name) => withoutComments(used[0].text).includes(name)).map((name) => `\`${name}\``);
  const note = `${stage.file} was graded with our ${listOf(named)} in place of yours, so that a fault there costs this stage nothing.`;
  return named.length > 0 && !isUnwritten(helped) ? { ...helped, notes: [...helped.notes, note] } : helped;
}

/** @param used The stage's file, and then those that it imports. */
async function attempt(task: StageTask, [main, ...imported]: TextFile[], replaced: string[]): Promise<Report> {
  const { exercise, stage, suite, standIns, runner, extras } = task;
  const reading = readAnswer(main.text);
  if ('refusal' in reading) return unrun(suite, { ...reading.refusal, file: main.name });
  const owedBy = (name: string) =>
    replaced.filter((call) => exercise.stages.some(({ file, functions }) => file === name && functions.includes(call)));
  const texts = Object.fromEntries(imported.map(({ name, text }) => [name, mendedScript(text)]));
  const files = Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, withStandIns(text, replaced, owedBy(name))]),
  );
  const helpers: Helpers = replaced.length > 0 ? helpersWith(suite.helpers, standIns, replaced) : suite.helpers;
  const linked: Runner = { execute: (job) => runner.execute({ ...job, helpers, project: { main: main.name, files } }) };

  // A file that cannot be loaded is set aside, since the stage may need nothing from it, or only what has a stand-in.
  const setAside: Diagnosis[] = [];
  for (;;) {
    const { loadFault } = await linked.execute({ source: reading.source, helpers, batches: [[]] });
    if (!loadFault) break;
    const why = explainProjectFault(loadFault, main.name, { ...texts, [main.name]: reading.source }, exercise.helpers);
    const { file } = loadFault;
    const isHopeless = !file || setAside.length === MOST_STUBS || setAside.some((one) => one.file === file);
    // What a stub lacks is no fault of the file that imports it.
    const stubbed = loadFault.kind === 'forbidden-helper' && setAside.find((one) => one.file === loadFault.from);
    if (isHopeless) return unrun(suite, stubbed || why);
    setAside.push({ ...why, isUnrun: true });
    files[file] = stubOf(file, texts[file] ?? '', owedBy(file));
  }

  const report = inFile(await grade(exercise, suite, main.text, linked, extras), stage.file);
  const mayBeNeeded = setAside.filter(({ file = '' }) => !takesOnly(owedBy(file), texts[file] ?? '', reading.source));
  if (report.status === 'correct' || mayBeNeeded.length === 0) return report;
  // What else was seen may only be the stub's doing.
  const message = `It cannot pass until this is mended. ${placedText(mayBeNeeded[0])}`;
  const checks = report.checks.map(({ failure, ...check }) => (check.passed ? check : { ...check, message }));
  const status = report.score === 0 ? 'invalid' : report.status;
  return { ...report, status, checks, diagnoses: mayBeNeeded, smallest: undefined, locations: undefined };
}

/** Whether a script names no export of another but these. */
function takesOnly(names: string[], exporter: string, importer: string): boolean {
  const code = withoutComments(importer);
  const others = [...outlineOf(exporter).exports.keys()].filter((name) => !names.includes(name));
  return names.length > 0 && !others.some((name) => code.includes(name));
}

export function unrun({ checks }: Suite, why: Diagnosis): Report {
  const message = `Not run. ${placedText(why)}`;
  const failed = checks.map(({ name, weight }) => ({ name, passed: false, score: 0, maxScore: weight, message }));
  const diagnoses = [{ ...why, isUnrun: true }];
  return { status: 'invalid', ...totals(failed), checks: failed, diagnoses, notes: [], output: '' };
}

/** The engine speaks of one file, so its report is told which. */
function inFile(report: Report, file: string): Report {
  const isUnrun = report.status === 'invalid' || undefined;
  return {
    ...report,
    diagnoses: report.diagnoses.map((one) => ({ file, isUnrun, ...one })),
    notes: report.notes.map((note) => `${file}: ${note}`),
    locations: report.locations?.map(({ line }) => {
      const stated = report.diagnoses.find((one) => one.line === line);
      return { line, file: stated?.file ?? file };
    }),
  };
}
