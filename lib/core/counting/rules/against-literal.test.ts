import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { smallElections, tieOrders } from '@/test/support/counting/elections';
import { patience, settings } from '@/test/support/counting/fuzz';
import { countLiterally } from '@/test/support/counting/literal-rules';
import { count, createElection, RULE_TRAITS, utilitiesFor } from '..';
import { toRatio } from '../exact';
import { nearestSimple } from './parts/nearest';

const FIGURES = ['price', 'fraction', 'lastPrice', 'covered', 'load', 'portion', 'gain'];

function asRecorded(rule, { project, payers, depth, tiedWith, ...step }) {
  const write = (value) =>
    toRatio(rule === 'bos' || rule === 'ear' ? nearestSimple(value.n, value.d) : value);
  const figures = FIGURES.filter((name) => step[name]).map((name) => [name, write(step[name])]);
  return {
    ...{ project, by: 'rule', payers, depth, ...Object.fromEntries(figures) },
    tiedWith: tiedWith.length > 0 ? tiedWith : undefined,
  };
}

const seats = fc.integer({ min: 1, max: 5 });
const SHAPES = [
  ['exact ties', 100, {}],
  ['ties missed by one part in 10^17', 50, { size: 10n ** 17n, nudge: 1, maxProjects: 6 }],
  ['ties missed by about the margin', 30, { size: 10n ** 7n, nudge: 2, maxProjects: 6 }],
  ['huge amounts', 15, { size: 10n ** 29n, nudge: 1, maxProjects: 5 }],
  ['many voters', 8, { size: 300n, nudge: 90, maxVoters: 30, maxProjects: 6 }],
];

describe.each([
  ['ees', 'none'],
  ['ees', 'add-opt'],
  ['ees', 'add-opt-skip'],
  ['bos', 'none'],
  ['fres', 'none'],
  ['gmes', 'none'],
  ['phragmen', 'none'],
  ['ear', 'none'],
  ['pav', 'none'],
  ['seq-pav', 'none'],
])('%s with completion %s gives the record of its literal version', (rule, completion) => {
  const types = completion === 'none' ? Object.keys(RULE_TRAITS[rule].utilities) : ['approval'];
  const { committeesOnly } = RULE_TRAITS[rule];
  const shapes = committeesOnly ? [SHAPES[0], ['many candidates', 30, { maxProjects: 9 }]] : SHAPES;

  test.each(shapes)('%s', patience, (_, runs, shape) => {
    const cases = smallElections({ ...shape, types }).chain((input) =>
      fc.record({
        input: fc.constant(input),
        utility: fc.constantFrom(...utilitiesFor(rule, input.ballotType)),
        ties: tieOrders,
        seats: committeesOnly ? seats : fc.oneof(seats, ...Array(4).fill(fc.constant(undefined))),
        divisible: fc.subarray(rule === 'gmes' ? input.projects.map(({ id }) => id) : []),
      }),
    );
    fc.assert(
      fc.property(cases, ({ input, ...options }) => {
        const result = count(createElection(input), { ...options, rule, completion });
        const { share, steps } = countLiterally(input, result.options);
        expect(result.steps).toEqual(steps.map((step) => asRecorded(rule, step)));
        expect(result.share).toBe(toRatio(share));
      }),
      settings(runs),
    );
  });
});

test('a recorded figure is the nearest fraction with a denominator up to 10^30', () => {
  const limit = 10n ** 30n;
  expect(toRatio(nearestSimple(10n ** 200n + 1n, 3n * 10n ** 200n))).toBe('1/3');
  expect(toRatio(nearestSimple(limit - 1n, limit))).toBe(`${limit - 1n}/${limit}`);
  // Nothing lies between 0 and 1/10^30, so the rounding turns halfway.
  expect(toRatio(nearestSimple(499n, 1000n * limit))).toBe('0/1');
  expect(toRatio(nearestSimple(501n, 1000n * limit))).toBe(`1/${limit}`);
  const long = new Fraction(2n ** 300n + 12345n, 3n ** 190n);
  expect(
    long
      .sub(nearestSimple(long.n, long.d))
      .abs()
      .mul(limit ** 2n)
      .lt(1000),
  ).toBe(true);
});
