import { expect, test } from 'vitest';
import { parsePart, typedPart } from './part';

test.each([
  ['80%', '0.8', '80%'],
  [' 12,5 % ', '0.125', '12.5%'],
  ['0.10', '0.1', '10%'],
  ['100%', '1', '100%'],
  ['0%', '0', '0%'],
  ['1 / 3', '1/3', '1/3'],
])('%s is the part %s', (typed, part, shown) => {
  expect([parsePart(typed), typedPart(part)]).toEqual([part, shown]);
});

test.each(['', '-1', '1/0', '1/3%', '8 0', 'most', '1e-1'])('%j is no part', (typed) => {
  expect(parsePart(typed)).toBeUndefined();
});
