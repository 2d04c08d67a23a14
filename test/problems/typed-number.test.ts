import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTypedNumber } from '../../src/problems/typed-number.ts';

const { SQRT1_2, SQRT2, PI } = Math;
const ROOT_3 = Math.sqrt(3);

// Each list of spellings is divided by bars.
test.for([
  [0.5, '1/2|0.5|.5|0,5|,5| 1 / 2 |½|+0.5|(1/2)|5e-1|= 0.5|x = 1/2|≈0.5|０．５|1÷2|1 - 1/2'],
  [0.5, 'sin 30°|cos(60)|sin(pi/6)|cos π/3|x ≈ 0.5|~.5'],
  [5.5, '11⁄2'],
  [-0.5, '-0,5|−0.5|–1/2|- 1/2|-(1/2)|1/-2|-½|(-0.5)|cos 2π/3'],
  [1.5, '1 1/2|1½|3/2|1 ½'],
  [-1.5, '-1 1/2|−1½'],
  [SQRT1_2, 'sqrt(2)/2|√2/2|√2⁄2|sin 3π/4|1/√2|SQRT(2)/2|sqrt2/2|sqrt 2 / 2|√(1/2)|0.5√2|½√2|root2/2|2^0.5/2'],
  [SQRT1_2, 'Math.sqrt(2)/2|\\sqrt{2}/2|\\frac{\\sqrt{2}}{2}|\\frac{1}{\\sqrt{2}}'],
  [-ROOT_3 / 2, '-√3/2|−sqrt(3)/2|-cos 30'],
  [2 * SQRT2, '2√2|2 sqrt(2)|2*sqrt(2)|2×√2|2·√2|√8|(2)(√2)'],
  [1 + ROOT_3, '1+√3|1 + sqrt 3'],
  [4, '2²|2^2|4.|04|4,00'],
  [-4, '-2²|-2^2'],
  [0, '0|-0|0,0'],
  [PI, 'π|pi'],
])('%f is read however it is written', ([value, spellings]) => {
  const misread = spellings.split('|').filter((typed) => !(Math.abs(readTypedNumber(typed) - value) < 1e-9));
  expect(misread).toEqual([]);
});

test.for(
  '90|90°|90 °|90º|90 deg|90 degrees|π/2|pi / 2|0.5π|1.5707963268 rad|180cos(π/3)|45*2|π/2*180/π|1.5707963268*180/pi'.split(
    '|',
  ),
)('a quarter turn may be written %s', (typed) => expect(readTypedNumber(typed, { isAngle: true })).toBeNear(90, 1e-6));

test.for([
  ...'| |-|x|1, 2|(1, 2, 3)|1,2,3|1 2|1/0|√-1|1..2|2 rad|"1"|true|[1]|1 < 2|5 % 2|1?2:3|constructor(1)|1/2√2|√2/2≈0.71|22°30'.split(
    '|',
  ),
  '1'.repeat(61),
])('"%s" is not a number, or not one for certain', (typed) => expect(readTypedNumber(typed)).toBeNaN());

test('any text gives a finite number or NaN', () => {
  const piece = fc.constantFrom(...'0123456789+-*/^().,√π½° e', 'sqrt', 'cos', 'rad');
  fc.assert(
    fc.property(
      fc.oneof(fc.string(), fc.string({ unit: piece })),
      (typed) => Math.abs(readTypedNumber(typed)) !== Infinity,
    ),
    { numRuns: 2000 },
  );
});
