import { isCondition } from '../code/edits.ts';
import { isWithin } from '../code/functions.ts';
import type { Program } from '../code/program.ts';
import { type AnyNode, lineOf } from '../code/syntax.ts';
import type { Trace } from '../code/tracer.ts';

/** For each site, the share of the failing cases that run it, and of the passing ones. */
export interface Spectrum {
  failing: number[];
  passing: number[];
  /** The kinds of value that each site has in the failing cases. */
  kinds: number[];
}

export function spectrumOf({ sites }: Program, failing: Trace[], passing: Trace[]): Spectrum {
  const shares = (traces: Trace[]) =>
    sites.map((_, n) => traces.filter(({ kinds }) => kinds[n]).length / (traces.length || 1));
  return {
    failing: shares(failing),
    passing: shares(passing),
    kinds: sites.map((_, n) => failing.reduce((all, { kinds }) => all | kinds[n], 0)),
  };
}

/**
 * The lines of the one small branch that every failing case takes, and hardly any passing one does, then that of its test.
 * It is in none of the `cleared` functions.
 */
export function guiltyBranch(program: Program, { failing, passing }: Spectrum, cleared: AnyNode[]): number[] {
  const sites = program.sites.filter(
    ({ node }, n) => failing[n] === 1 && passing[n] <= 0.15 && !cleared.some((fn) => isWithin(node, fn)),
  );
  const [first] = sites;
  const choice = first?.ancestors.find((node) =>
    /^(IfStatement|ConditionalExpression|SwitchCase|LogicalExpression)$/.test(node.type),
  );
  if (!choice) return [];
  const lines = [...new Set(sites.filter(({ node }) => isWithin(node, choice)).map(({ node }) => lineOf(node)))];
  return lines.length <= 2 ? [...new Set([...lines, lineOf(choice)])].slice(0, 2) : [];
}

/** The condition that a node is part of, if any. */
export function conditionOf({ sites }: Program, node: AnyNode) {
  return sites.findLast((site) => isCondition(site) && isWithin(node, site.node));
}
