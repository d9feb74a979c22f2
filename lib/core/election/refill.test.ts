import fc from 'fast-check';
import { expect, test } from 'vitest';
import { count, createElection } from '@/lib/core/counting';
import { electionOf, smallElections } from '@/test/support/counting/elections';
import { runs } from '@/test/support/damage';
import { sumAmounts } from './amounts';
import { refill } from './refill';

function without(election, given, abandoned, more = {}) {
  const first = count(election, given);
  const reopened = { budget: { options: first.options }, first, added: [], abandoned, ...more };
  return { first: first.funded, ...refill(election, reopened) };
}

test('under equal shares, the abandoned project’s own supporters get their money back', () => {
  const costs = { a: 60, more: 40, b: 40, second: 40 };
  const election = electionOf(100, costs, [[6, 'a more'], [3, 'b second'], 'b second']);
  const ties = ['most-votes', 'listed'];
  expect(without(election, { ties }, ['b'])).toEqual({
    first: ['a', 'b'],
    available: '40.00',
    funded: ['second'],
    spent: '40.00',
  });
});

const LINE = electionOf(100, { a: 50, b: 60, c: 40, d: 45, e: 10 }, [
  'a b c d e',
  'a b c d',
  'a b c',
  'a b',
  'a',
]);

test.each([
  // b would win a count without a, but only in the place of c, which stays.
  [{}, {}, ['a', 'c', 'e'], '50.00', ['d']],
  [{ misfit: 'stop' }, {}, ['a'], '100.00', ['b', 'c']],
  [{ misfit: 'stop' }, { passedOn: '50' }, ['a'], '50.00', []],
  // The reserve paid 10 of b. It pays nothing of d.
  [{ lastFit: '0.8' }, {}, ['a', 'b'], '40.00', ['c']],
  // b keeps the 50 that it got.
  [{ misfit: 'stop', lastPart: true }, {}, ['a', 'b'], '50.00', ['c']],
  [{ exclusiveGroups: [['c', 'd']] }, {}, ['a', 'c', 'e'], '50.00', []],
])('greedy with %o and %o', (options, more, first, available, funded) => {
  expect(without(LINE, { rule: 'greedy', ...options }, ['a'], more)).toMatchObject({
    first,
    available,
    funded,
  });
});

test('nothing is overspent, and a recount that displaces nobody is followed', () => {
  const rules = fc.constantFrom({}, { rule: 'greedy' }, { completion: 'none' }, { rule: 'bos' });
  fc.assert(
    fc.property(smallElections({ ballotType: 'approval' }), rules, (input, options) => {
      const election = createElection(input);
      const [gone, ...staying] = count(election, options).funded;
      fc.pre(gone !== undefined);
      const { funded } = without(election, options, [gone]);
      const costs = election.projects.filter(({ id }) => [...staying, ...funded].includes(id));
      expect(sumAmounts(costs.map(({ cost }) => cost)).lte(election.budget)).toBe(true);
      expect(funded).not.toContain(gone);
      const afresh = count(election, { ...options, withdrawn: [gone] }).funded;
      if (staying.every((id) => afresh.includes(id))) {
        expect([...staying, ...funded].sort()).toEqual(afresh.toSorted());
      }
    }),
    runs(150),
  );
});
