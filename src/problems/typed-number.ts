import jsep from 'jsep';
import { toDegrees, toRadians } from '../math/angle.ts';

export const LONGEST_ENTRY = 60;

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)`;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
/** Some people mean 1/(2√2) by 1/2√2, and others mean half of √2. */
const AMBIGUOUS = /\/\s*[\d.,]+\s*(√|sqrt|root|π|pi|\()/;

/** Each turns a way of writing into JavaScript's. */
const SPELLINGS: [RegExp, string][] = [
  [/^([a-zθφα]\w?\s*)?(=\s*[≈~]?|[≈~])/, ''],
  [/[−–—‐‑]/g, '-'],
  [/math\.|\\(?!frac)/g, ''],
  [/\\frac(.*?\})(\{.*)/, '$1/$2'],
  [/\{/g, '('],
  [/\}/g, ')'],
  [/[×·⋅]/g, '*'],
  // This slash is what normalising leaves of a character such as ½.
  [/(\d+) +(\d⁄\d)/g, '($1+$2)'],
  [/\d⁄\d/g, '($&)'],
  [/[÷⁄∕]/g, '/'],
  [/,(?=\d)/g, '.'],
  [/π/g, ' pi'],
  [/\^/g, '**'],
  [/\s*(°|º|deg(rees?)?)/g, ' '],
  [/^\s*(-?)\s*(\d+) +(\d+\/\d+)\s*$/, '$1($2+$3)'],
  // On paper −2² is −4, but the parser would bind the sign first.
  [/(^\s*|\(\s*)-/g, '$1 0-'],
  [/√|root/g, ' sqrt'],
  [new RegExp(String.raw`(sin|cos|tan)\s*(${NUMBER}?\s*pi(\s*/\s*${NUMBER})?)`, 'g'), '$1($2)'],
  [new RegExp(String.raw`(sqrt|sin|cos|tan)\s*(${NUMBER})`, 'g'), '$1($2)'],
  [/([\d)]|pi)\s*(?=\(|sqrt|sin|cos|tan|pi)/g, '$1*'],
];

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
};

/**
 * A number as people write it, such as `-0,5`, `1 1/2`, `√2/2`, `2sqrt(3)`, `cos 30°` or `90°`, or else NaN. Angles are in
 * degrees, unless they are a multiple of π or say "rad".
 */
export function readTypedNumber(typed: string, { isAngle = false } = {}): number {
  if (typed.length > LONGEST_ENTRY) return Number.NaN;
  // Normalising would run a whole number into its fraction or its exponent: 1½ must not become 11/2, nor 2² become 22.
  const spaced = typed
    .replaceAll('⁄', '/')
    .replace(VULGAR_FRACTION, ' $&')
    .replace(/[²³]/g, '^$&')
    .replaceAll('º', '°');
  const plain = spaced.normalize('NFKC').toLowerCase().trim();
  const bare = plain.replace(/\s*rad(ians?)?$/, '');
  if ((bare !== plain && !isAngle) || AMBIGUOUS.test(bare)) return Number.NaN;
  try {
    const formula = jsep(SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), bare));
    const value = evaluate(formula);
    const isRadians = isAngle && (bare !== plain || holdsPi(formula));
    if (!Number.isFinite(value)) return Number.NaN;
    return isRadians ? toDegrees(value) : value;
  } catch {
    return Number.NaN;
  }
}

/** To divide by π turns radians into degrees, and a π inside a sine or a cosine is that function's own business. */
const holdsPi = (formula: jsep.Expression) => powerOfPi(formula) > 0;

function powerOfPi(formula: jsep.Expression): number {
  const node = formula as jsep.CoreExpression;
  if (node.type === 'UnaryExpression') return powerOfPi(node.argument);
  if (node.type !== 'BinaryExpression') return Number(node.type === 'Identifier');
  const [left, right] = [node.left, node.right].map(powerOfPi);
  return node.operator === '*' ? left + right : node.operator === '/' ? left - right : Math.max(left, right);
}

function evaluate(formula: jsep.Expression): number {
  const node = formula as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'number' ? node.value : Number.NaN;
    case 'Identifier':
      return node.name === 'pi' ? Math.PI : Number.NaN;
    case 'UnaryExpression':
      return OPERATORS[node.operator](0, evaluate(node.argument));
    case 'BinaryExpression':
      return OPERATORS[node.operator](evaluate(node.left), evaluate(node.right));
    case 'CallExpression':
      return node.arguments.length === 1 ? call(String(node.callee.name), node.arguments[0]) : Number.NaN;
    default:
      return Number.NaN;
  }
}

function call(name: string, argument: jsep.Expression): number {
  const value = evaluate(argument);
  if (name === 'sqrt') return Math.sqrt(value);
  if (name !== 'sin' && name !== 'cos' && name !== 'tan') return Number.NaN;
  return Math[name](holdsPi(argument) ? value : toRadians(value));
}
