import { editAt, linesOf } from '../code/edits.ts';
import { exportedFunction, exportsCalledBy } from '../code/functions.ts';
import type { Inspector } from '../code/inspector.ts';
import { gaveWrongResult, type Study } from '../experiments/observe.ts';
import { sizeOf, type Trial } from '../judge.ts';
import { type Repair, repairsOf } from './repairs.ts';
import { isImprovement, isNoWorse, Search } from './search.ts';
import { conditionOf, guiltyBranch, type Spectrum, spectrumOf } from './spectrum.ts';

/** The last of the time is kept for testing the edits that mend the first case. */
const MILLISECONDS_TO_CONFIRM = 400;
const MOST_EDITS = 5000;
/** Ten times an ordinary answer's. Beyond it, even listing the edits would take too long. */
const MOST_SITES = 2000;

/**
 * In order of trust: the lines at which one small edit mends every case; the branch that only failing cases take; and the
 * lines at which an edit mends some of what is wrong, and spoils nothing.
 */
export async function locateWrongResult(study: Study, inspector: Inspector, timeLeft: () => number): Promise<number[]> {
  const bySize = study.observations.toSorted((a, b) => sizeOf(a.test) - sizeOf(b.test));
  const failed = bySize.filter(gaveWrongResult);
  const passed = bySize.filter((seen) => !gaveWrongResult(seen));
  const some = (failing: number, passing: number) => [...spread(failed, failing), ...spread(passed, passing)];
  const tracesOf = async (trials: Trial[]) =>
    (await inspector.trace(trials.map(({ test }) => test))).flatMap((trace) => trace ?? []);

  // A small case is quick, but the smallest are so simple that many edits would mend them by chance.
  const sample = failed[Math.floor(failed.length / 4)];
  const failing = await tracesOf([sample, ...spread(failed, 10)]);
  const passing = await tracesOf(spread(passed, 14));
  if (failing.length === 0) return [];
  const spectrum = spectrumOf(inspector.program, failing, passing);
  // Any other graded function that this one calls has passed its own checks, or it would have been blamed instead.
  const cleared = exportsCalledBy(inspector.program, study.call)
    .filter((name) => name in study.exercise.functions)
    .flatMap((name) => exportedFunction(inspector.program, name) ?? []);
  const branch = passing.length > 0 ? guiltyBranch(inspector.program, spectrum, cleared) : [];

  const search = new Search(inspector, study.exercise);
  // If the case fails only after others, every edit would seem to mend it.
  if ((await search.passing([{ splices: [], nodes: [] }], [sample])).length > 0) return [];
  const edits = likeliestEdits(inspector, study, spectrum, failing[0].kinds);
  const tried = await search.trials(edits, [sample], () => timeLeft() < MILLISECONDS_TO_CONFIRM);
  let repairs = tried.flatMap(([edit, [trial]]) => (trial.verdict.kind === 'right' ? edit : []));
  repairs = await search.passing(repairs.slice(0, 120), some(2, 2));
  repairs = await search.passing(repairs.slice(0, 40), some(10, 14));
  repairs = await search.passing(repairs.slice(0, 12), some(20, 30));

  const genuine = await withoutSwitchingOff(repairs, search, inspector, some(10, 14));
  if (genuine.length > 0) return [...new Set([...linesByCost(genuine), ...branch])].slice(0, 2);
  if (branch.length > 0) return branch;
  if (repairs.length > 0) return linesByCost(repairs).slice(0, 2);

  const others = some(4, 3);
  const improving = tried.flatMap(([edit, [trial]]) => (isImprovement(trial, sample) ? edit : []));
  const partial = (await search.trials(improving.slice(0, 60), others)).flatMap(([edit, trials]) => {
    const better = trials.filter((trial, n) => isImprovement(trial, others[n])).length;
    return better >= 2 && trials.every((trial, n) => isNoWorse(trial, others[n])) ? edit : [];
  });
  const lines = linesByCost(partial);
  return lines.length <= 2 ? lines : [];
}

/** The edits that could mend a case which reaches these sites. Cheap ones come first, and those that failing cases run more. */
function likeliestEdits({ program }: Inspector, { exercise }: Study, spectrum: Spectrum, reached: number[]): Repair[] {
  if (spectrum.kinds.filter(Boolean).length > MOST_SITES) return [];
  const suspicion = new Map(program.sites.map(({ node }, n) => [node, spectrum.failing[n] - spectrum.passing[n] / 2]));
  const priority = ({ nodes, cost }: Repair) => cost - 2 * (suspicion.get(nodes[0]) ?? 0.5);
  const unreached = new Set(program.sites.flatMap(({ node }, n) => (reached[n] ? [] : node)));
  return repairsOf(program, spectrum.kinds, exercise.helpers)
    .filter(({ nodes }) => !nodes.every((node) => unreached.has(node)))
    .sort((a, b) => priority(a) - priority(b))
    .slice(0, MOST_EDITS);
}

/** Evenly through a list. */
function spread<Item>(items: Item[], count: number): Item[] {
  const size = Math.min(count, items.length);
  return Array.from({ length: size }, (_, n) => items[Math.floor(((n + 0.5) * items.length) / size)]);
}

/** If a condition can simply be made constant, then an edit of it shows only that the branch is at fault, and not how. */
async function withoutSwitchingOff(repairs: Repair[], search: Search, { program }: Inspector, trials: Trial[]) {
  const conditions = [...new Set(repairs.flatMap(({ nodes }) => conditionOf(program, nodes[0]) ?? []))];
  const constants = conditions.flatMap((site) => ['true', 'false'].map(editAt(site)));
  const needless = new Set((await search.passing(constants, trials)).map(({ nodes }) => nodes[0]));
  return repairs.filter(({ nodes }) => !needless.has(conditionOf(program, nodes[0])?.node ?? program.tree));
}

/** A line is as likely as its cheapest repair. */
function linesByCost(repairs: Repair[]): number[] {
  return [...new Set(repairs.toSorted((a, b) => a.cost - b.cost).flatMap(linesOf))];
}
