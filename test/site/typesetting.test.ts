import { expect, test } from 'vitest';
import { typesetInSentence } from '../../src/site/typesetting.ts';

test.each([
  ['(5, 2, 0)', '(5,2,0)'],
  ['\\A{R_x}', 'Rx'],
  ['y < 0', 'y&lt;0'],
  // In a row, these would read as twelve and as thirty-two.
  ['\\frac12', '…'],
  ['3^2', '…'],
])('search reads %s as %s', (tex, plain) => {
  expect(/^<span data-pagefind-ignore>.*<span hidden>(.*)<\/span>$/s.exec(typesetInSentence(tex))[1]).toBe(plain);
});
