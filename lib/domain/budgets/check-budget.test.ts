import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isBallotPossible } from '@/lib/core/election/ballot-possible';
import { checkBallot } from '@/lib/core/election/check-ballot';
import { parseAmount } from '@/lib/core/formats/amount';
import { checkBudget } from './check-budget';
import { limitProblems } from './check-limits';
import { toTyped } from './typed-amount';

function problemsOf(ballotType, { kind = 'budget', amount = '100', ...budget }) {
  const refused = checkBudget({ kind }, { name: 'A', amount, ballotType, ...budget });
  return Object.entries(refused?.error.fields ?? {})
    .map(([field, { code }]) => `${field}: ${code}`)
    .join();
}

test.each([
  ['approval', { minLength: 2, maxLength: 2, maxSumCost: '100' }, ''],
  ['approval', { minLength: 3, maxLength: 2 }, 'minLength: above-maximum'],
  ['approval', { maxLength: 0 }, 'maxLength: above-zero'],
  ['approval', { minSumCost: '100.01', maxSumCost: '100' }, 'minSumCost: above-maximum'],
  ['approval', { maxSumPoints: 10 }, 'maxSumPoints: not-for-this-ballot'],
  ['approval', { rankAll: true }, 'rankAll: not-for-this-ballot'],
  ['ranked', { rankAll: true, maxLength: 3 }, 'maxLength: not-for-this-ballot'],
  ['ranked', { maxSumCost: '5' }, 'maxSumCost: not-for-this-ballot'],
  ['cardinal', { maxSumPoints: 10, minSumPoints: 10, maxPoints: 5, maxLength: 2 }, ''],
  ['cardinal', { maxSumPoints: 10, maxPoints: 11 }, 'maxPoints: points-run-out'],
  ['cardinal', { maxSumPoints: 10, minPoints: 4, minLength: 3 }, 'minLength: points-run-out'],
  [
    'cardinal',
    { minSumPoints: 10, maxPoints: 3, maxLength: 3 },
    'minSumPoints: points-unreachable',
  ],
])('%s limits %j give "%s"', (ballotType, limits, expected) => {
  expect(problemsOf(ballotType, { limits })).toBe(expected);
});

test('limits on points that are accepted always leave a ballot that the ballot box takes', () => {
  const projects = ['a', 'b', 'c', 'd'].map((id) => ({ id, name: id, cost: '1' }));
  const ballots = projects.reduce(
    (all, { id: project }) => [
      ...all,
      ...all.flatMap((ballot) => [1, 2, 3, 4].map((points) => [...ballot, { project, points }])),
    ],
    [[]],
  );
  const names = [
    'minLength',
    'maxLength',
    'minPoints',
    'maxPoints',
    'minSumPoints',
    'maxSumPoints',
  ];
  const anyLimits = fc.record(
    Object.fromEntries(names.map((name) => [name, fc.integer({ min: 1, max: 4 })])),
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(anyLimits, (limits) => {
      fc.pre(Object.keys(limitProblems('cardinal', limits)).length === 0);
      const budget = { ballotType: 'cardinal', limits, projects, withdrawn: [] };
      return ballots.some((ballot) => ballot.length > 0 && checkBallot(budget, ballot, '').ok);
    }),
    { seed: 1, numRuns: 500 },
  );
});

const group = { projects: ['1', '2'], factors: ['1', '0'] };

test.each([
  ['cardinal', { options: { rule: 'phragmen' } }, 'rule: rule-not-for-ballot'],
  ['approval', { options: { rule: 'pav' } }, 'rule: rule-for-committees'],
  ['approval', { options: { rule: 'pav' }, kind: 'committee', amount: '3.00' }, ''],
  ['approval', { kind: 'committee', amount: '2.5' }, 'amount: whole-number'],
  ['approval', { amount: '0.00' }, 'amount: above-zero'],
  ['approval', { options: { utility: 'borda' } }, 'utility: unsuitable-option'],
  ['approval', { options: { rule: 'bos', completion: 'add1' } }, 'completion: unsuitable-option'],
  ['approval', { options: { increment: '0' } }, 'increment: unsuitable-option'],
  [
    'approval',
    { options: { rule: 'ees', exclusiveGroups: [['1', '2']] } },
    'rule: rule-without-limits',
  ],
  ['approval', { options: { divisible: ['1'] } }, 'rule: rule-without-divisible'],
  ['ranked', { options: { substituteGroups: [group] } }, 'utility: utility-without-substitutes'],
  ['ranked', { options: { substituteGroups: [group], utility: 'borda' } }, ''],
])('%s with %j gives "%s"', (ballotType, budget, expected) => {
  expect(problemsOf(ballotType, budget)).toBe(expected);
});

test.each([
  [{ minLength: 2, maxSumCost: '39' }, true],
  [{ minLength: 2, maxSumCost: '38.99' }, false],
  [{ maxSumCost: '8' }, false],
  [{ maxLength: 1, minSumCost: '100' }, true],
  [{ maxLength: 1, minSumCost: '101' }, false],
  [{ minLength: 9, minSumCost: '999' }, true],
])('with costs of 100, 9 and 30, %j leaves a ballot: %s', (limits, possible) => {
  const projects = ['100', '9', '30'].map((cost) => ({ cost, categories: [] }));
  expect(isBallotPossible(limits, projects)).toBe(possible);
});

test.each(['1070000', '12.5', '12.125'])('a form reads %s back as it was', (amount) => {
  expect(Number(parseAmount(toTyped(amount)).value)).toBe(Number(amount));
});
