import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBallotPossible } from './ballot-possible';
import { checkBallot } from './check-ballot';

const maybe = (value) => fc.option(value, { nil: undefined });
const money = (max) => fc.integer({ min: 1, max }).map(String);
const range = {
  minLength: maybe(fc.nat(3)),
  maxLength: maybe(fc.integer({ min: 1, max: 4 })),
  maxSumCost: maybe(money(20)),
};
const limits = (more) =>
  fc.record({
    ...range,
    ...more,
    byCategory: fc.tuple(
      ...['x', 'y'].map((name) => fc.record({ category: fc.constant(name), ...range })),
    ),
  });
const projects = (maxLength) =>
  fc
    .array(fc.record({ cost: money(9), categories: fc.subarray(['x', 'y'], { maxLength }) }), {
      minLength: 1,
      maxLength: 5,
    })
    .map((list) => list.map((project, at) => ({ ...project, id: `${at}`, name: `${at}` })));

function someBallotPasses(limits, projects) {
  const rules = { ballotType: 'approval', limits, projects, withdrawn: [] };
  return Array.from({ length: 2 ** projects.length - 1 }, (_, set) =>
    projects.filter((_, at) => (set + 1) & (1 << at)).map(({ id }) => ({ project: id })),
  ).some((choices) => checkBallot(rules, choices, 'EUR').ok);
}

test('with one category for each project, it agrees with trying every ballot', () => {
  fc.assert(
    fc.property(limits(), projects(1), (limits, projects) => {
      expect(isBallotPossible(limits, projects)).toBe(someBallotPasses(limits, projects));
    }),
    { numRuns: 500 },
  );
});

test('it never refuses limits that some ballot meets', () => {
  fc.assert(
    fc.property(limits({ minSumCost: maybe(money(20)) }), projects(2), (limits, projects) => {
      if (someBallotPasses(limits, projects)) expect(isBallotPossible(limits, projects)).toBe(true);
    }),
    { numRuns: 500 },
  );
});
