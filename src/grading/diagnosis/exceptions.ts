import { listOf } from '../../text/list.ts';
import { nearestOther } from '../../text/suggest.ts';
import { exportedFunction } from '../code/functions.ts';
import type { Inspector } from '../code/inspector.ts';
import { type Event, eventOf, quote, valueText } from '../code/moments.ts';
import type { Program } from '../code/program.ts';
import { namesInScope } from '../code/scope.ts';
import { type AnyNode, lineOf, namesIn } from '../code/syntax.ts';
import type { Trace } from '../code/tracer.ts';
import type { SolvedCase } from '../judge.ts';
import { HELPER_MODULE, type Threw } from '../sandbox/protocol.ts';
import { describe } from '../values.ts';
import { whyMissing } from './origins.ts';

/** Enough for one in each check. */
const MOST_TRACED = 24;

/**
 * QuickJS notes the line only at some operations, and its messages name nothing. So the first case of each different
 * exception in each check is traced, to find its true line and its cause. A fault with no case came from the top level.
 */
export async function traceExceptions(
  inspector: Inspector,
  helpers: readonly string[],
  thrown: { fault: Threw; test?: SolvedCase; check?: number }[],
): Promise<void> {
  // Only the answer's own file can be traced, and not those that it imports.
  const traceable = thrown.filter(({ fault }) => !fault.file);
  const groups = [
    ...Map.groupBy(
      traceable,
      ({ fault, test, check }) => `${check} ${test?.call} ${fault.error} ${fault.line}`,
    ).values(),
  ];
  const traces = await inspector.trace(groups.slice(0, MOST_TRACED).map(([{ test }]) => test));
  traces.forEach((trace, n) => {
    const [{ fault, test }] = groups[n];
    const found = trace && causeOf(inspector.program, trace, fault.error, helpers, test?.call);
    // The cause quotes one case's values, which may differ in the other cases.
    for (const other of groups[n]) other.fault.line = found?.line ?? other.fault.line;
    fault.cause = found?.cause;
  });
}

function causeOf(program: Program, { thrown, origins }: Trace, error: string, helpers: readonly string[], call = '') {
  // Under the tracer it may fail in another way first, as by running out of stack.
  if (!thrown || (thrown.error !== undefined && !thrown.error.startsWith(error.replace(/: $/, '')))) return undefined;
  const during = eventOf(program, thrown.during);
  const after = eventOf(program, thrown.after);
  const taken = after && afterValue(program, after, error);
  if (taken) return { line: lineOf(after.parent), cause: taken.cause };
  if (!during) {
    const fn = exportedFunction(program, call);
    const isInParameters = fn && !after && /iterator|iterable|convert/.test(error);
    return isInParameters
      ? { line: lineOf(fn), cause: 'Its parameters take an argument apart, but that argument has another shape.' }
      : undefined;
  }

  const member = memberOf(during.node);
  const owner = during.operands.find(({ node }) => node === member?.object);
  // In a chain of calls, the link that failed may be lines below the start.
  const line = lineOf(member && owner ? member.property : during.node);
  if (member && owner && (owner.value === undefined || owner.value === null)) {
    const wanted = member.computed ? 'cannot be indexed' : `has no ${quote(program, member.property)}`;
    const source = origins.map((origin) => eventOf(program, origin)).find((origin) => origin?.node === owner.node);
    return {
      line,
      cause:
        `${quote(program, owner.node)} is ${owner.value}, so it ${wanted}. ${source ? whyMissing(program, source) : ''}`.trim(),
    };
  }
  return { line, cause: misusedName(program, during, error, helpers) ?? failedCall(program, during, error) };
}

/** For an exception that comes straight after a value is worked out, from what is then done with it. */
function afterValue(program: Program, { node, parent, value }: Event, error: string): { cause?: string } | undefined {
  if (parent.type === 'ThrowStatement')
    return node.type === 'NewExpression' || typeof value === 'string'
      ? {}
      : {
          cause: `Your code throws ${quote(program, node)} there. To say why, write \`throw new Error('the reason')\`.`,
        };
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : undefined;
  const isIterated =
    parent.type === 'ForOfStatement' || parent.type === 'SpreadElement' || pattern?.type === 'ArrayPattern';
  if (!/iterator|iterable|convert|not a function/.test(error) || !(isIterated || pattern?.type === 'ObjectPattern'))
    return undefined;
  const fits = isIterated ? Array.isArray(value) : typeof value === 'object' && value !== null;
  if (fits) return parent.type === 'SpreadElement' ? undefined : {};
  const use = pattern ? `taken apart as ${quote(program, pattern)}` : 'gone through as a list';
  return { cause: `${quote(program, node)} is ${describe(value)}, so it cannot be ${use}.` };
}

/** The `a.b` that a node reads, calls or sets. */
function memberOf(node: AnyNode): (AnyNode & { type: 'MemberExpression' }) | undefined {
  if (node.type === 'MemberExpression') return node;
  let inner: AnyNode | undefined;
  if ('callee' in node) inner = node.callee;
  else if (node.type === 'AssignmentExpression') inner = node.left;
  else if (node.type === 'UpdateExpression') inner = node.argument;
  return inner?.type === 'MemberExpression' ? inner : undefined;
}

function misusedName(program: Program, during: Event, error: string, helpers: readonly string[]): string | undefined {
  const [, name, trouble] = /^\w+: '?([\w$]+)'? is (not defined|read-only|not initialized)/.exec(error) ?? [];
  if (trouble === 'read-only')
    return `\`${name}\` cannot be given a new value. Declare it with \`let\`, and not \`const\`.`;
  if (trouble === 'not initialized') return `\`${name}\` is used before its declaration has given it a value.`;
  if (!trouble) return undefined;
  if (helpers.some((helper) => helper.split('/').at(-1) === name))
    return `\`${name}\` is one of the helpers, but your file does not import it.`;
  if (name in Math) return `\`${name}\` is not defined. Did you mean \`Math.${name}\`?`;
  const site = program.sites.find(({ node }) => node === during.node);
  const known = [
    ...(site ? namesInScope(site) : []),
    ...program.imports.map(({ local }) => local),
    ...Object.values(program.exports),
    'Math',
  ];
  const near = nearestOther(name, known);
  return `\`${name}\` is not defined there.${near && name.length > 2 ? ` Did you mean \`${near}\`?` : ''}`;
}

const isNamespace = ({ imports }: Program, name: string) =>
  imports.some(({ name: imported, local, from }) => imported === '*' && local === name && from === HELPER_MODULE);

function failedCall(program: Program, { node, operands }: Event, error: string): string | undefined {
  if (node.type !== 'CallExpression') return undefined;
  const { callee } = node;
  if (callee.type === 'MemberExpression' && !callee.computed && error.endsWith('not a function')) {
    const [method] = namesIn(callee.property);
    const value = operands.find((operand) => operand.node === callee.object)?.value;
    if (callee.object.type === 'Identifier' && isNamespace(program, callee.object.name))
      return `\`${method}\` is not one of the helpers that this exercise allows, so ${quote(program, callee.object)} does not have it.`;
    const isMath = namesIn(callee.object)[0] === 'Math';
    const methods = Object.getOwnPropertyNames(isMath ? Math : Object.getPrototypeOf(Object(value)));
    // An array's own method says the same of a callback that is not a function.
    if (methods.includes(method) && method !== 'length' && method !== 'PI') return undefined;
    const near = nearestOther(method, methods);
    const owner = isMath ? '`Math`' : `${quote(program, callee.object)} is ${describe(value)}, and`;
    return `${owner} has no function called \`${method}\`.${near ? ` Did you mean \`${near}\`?` : ''}`;
  }
  if (error.endsWith('not a function') && (callee.type !== 'MemberExpression' || callee.computed))
    return `${quote(program, callee)} is not a function.`;
  if (error.endsWith('empty array') && callee.type === 'MemberExpression')
    return `${quote(program, callee.object)} is empty, and ${quote(program, callee.property)} was given no value to start from.`;
  const given = operands.filter((operand) => node.arguments.some((argument) => argument === operand.node));
  if (given.length === 0 || given.length !== node.arguments.length) return undefined;
  // The engine's own words for a missing value would only puzzle.
  const reason = error.startsWith('TypeError') ? '' : ` ${error.replace(/^\w+: /, '').replace(/\.?$/, '.')}`;
  return `${quote(program, callee)} was given ${listOf(given.map(({ value }) => valueText(value)))}, and failed.${reason}`;
}
