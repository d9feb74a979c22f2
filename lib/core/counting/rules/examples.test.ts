import { describe, expect, test } from 'vitest';
import { crowd, electionOf } from '@/test/support/counting/elections';
import { checkResult, count, countCake, mayRefuseLargeElections } from '..';
import { replayPayments } from '../checks/payments';
import { prepareElection } from '../prepared-election';

const part = (ballot, from, to) => ({ ballot, project: 'cake', from, to });
const bought = ({ steps }) =>
  steps.map(({ project, interval }) => (interval ? [interval.from, interval.to] : project));
const refusal = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('worked examples', () => {
  test('supporters with 0, 25, 50 and 75 pay 0, 25, 40 and 40 for a project of 105', () => {
    // Three cheaper purchases, each shared with four others, leave those balances of a share of 75.
    const costs = { a: 375, b: 250, c: 125, p: 105 };
    const election = electionOf(1200, costs, [
      'a p',
      'b p',
      'c p',
      'p',
      [4, 'a'],
      [4, 'b'],
      [4, 'c'],
    ]);
    const result = count(election, { completion: 'none' });
    expect(result.steps.at(-1)).toEqual({ project: 'p', by: 'rule', price: '8/21' });

    const { balances, denominator } = replayPayments(
      prepareElection(election, result.options),
      result,
    );
    const left = balances.slice(0, 4).map((balance) => Number(balance) / Number(denominator));
    expect([0, 25, 50, 75].map((before, voter) => before - left[voter])).toEqual([0, 25, 40, 40]);
  });

  test('substitutes with factors 1 and 1/4 give a and c, and no group gives a and b', () => {
    const election = electionOf(5, { a: 2, b: 2, c: 3 }, [[2, 'a b c']]);
    const substituteGroups = [{ projects: ['a', 'b'], factors: ['1', '1/4'] }];
    expect(count(election, { utility: 'count', substituteGroups }).funded).toEqual(['a', 'c']);
    expect(count(election, { utility: 'count' }).funded).toEqual(['a', 'b']);
  });

  test('gmes funds the project that all approve, then the cake from 0 to 2/3', () => {
    const election = electionOf(2, { g: 1, cake: 2 }, ['g cake', 'g', 'g']);
    const result = countCake(election, [part(1, '0', '1')]);
    expect(bought(result)).toEqual(['g', ['0/1', '2/3']]);
    expect(result).toMatchObject({ spent: '1.66', fractions: { g: '1/1', cake: '1/3' } });
  });

  test('gmes funds the cake from 1/2 to 1, then g, then the cake from 1 to 3/2', () => {
    const election = electionOf(2, { g: 1, cake: 2 }, ['g', 'g', '']);
    const result = countCake(election, [part(0, '0', '1'), part(1, '0', '1'), part(2, '0.5', '2')]);
    expect(bought(result)).toEqual([['1/2', '1/1'], 'g', ['1/1', '3/2']]);
    expect(result).toMatchObject({ funded: ['cake', 'g'], spent: '2.00' });
  });

  test('a loser that is not large is no Helenka paradox, however much is unspent', () => {
    const election = electionOf(30000, { hall: 20000, path: 12000 }, [
      [7, 'hall'],
      [3, 'path'],
    ]);
    const result = count(election);
    expect(result.funded).toEqual(['hall']);
    expect(checkResult(election, result).helenka).toBeUndefined();
  });

  test('Helenka: mes funds the small project and says why, and bos funds the large one', () => {
    const helenka = electionOf(310000, { large: 310000, small: 6000 }, [
      [403, 'large'],
      [11, 'small'],
    ]);
    const byMes = count(helenka);
    expect(byMes.funded).toEqual(['small']);
    expect(checkResult(helenka, byMes).helenka).toEqual({
      project: 'large',
      cost: '310000.00',
      supporters: 403,
      unspent: '304000.00',
      shortfall: '6000.00',
    });
    const byBos = count(helenka, { rule: 'bos' });
    expect(byBos.steps).toEqual([
      { project: 'large', by: 'rule', price: '1/403', covered: '403/414' },
    ]);
    expect(checkResult(helenka, byBos).helenka).toBeUndefined();
    expect(count(helenka, { rule: 'fres' }).fractions).toEqual({ large: '403/414', small: '1/1' });
  });

  test.each([
    [
      'an unpopular project',
      100,
      { large: 100, small: 2 },
      [
        [60, 'large'],
        [40, 'small'],
      ],
    ],
    [
      'a project dearer than the budget',
      100,
      { large: 101, small: 1 },
      [
        [98, 'large'],
        [2, 'small'],
      ],
    ],
    [
      'a project that misses by far',
      100,
      { large: 90, small: 50 },
      [
        [70, 'large small'],
        [30, 'small'],
      ],
    ],
    ['a budget mostly spent', 100, { large: 22, small: 80 }, [[100, 'small large']]],
  ])('%s is no Helenka paradox', (_, budget, costs, ballots) => {
    const election = electionOf(budget, costs, ballots);
    const result = count(election, { ties: ['dearest'], completion: 'none' });
    expect(result.funded).toEqual(['small']);
    expect(checkResult(election, result).helenka).toBeUndefined();
  });

  test('pav finds the committee that seq-pav misses', () => {
    const election = electionOf(9, { a: 5, b: 5, c: 5 }, [
      [3, 'a b'],
      [3, 'a c'],
      [2, 'b'],
      [2, 'c'],
    ]);
    const gains = (rule) =>
      count(election, { rule, seats: 2 }).steps.map((s) => [s.project, s.gain]);
    expect(gains('seq-pav')).toEqual([
      ['a', '6/1'],
      ['b', '7/2'],
    ]);
    expect(gains('pav')).toEqual([
      ['b', '5/1'],
      ['c', '5/1'],
    ]);
  });

  test('with seats, mes raises the share by less than a seat', () => {
    const election = electionOf(9, { a: 5, b: 5, c: 5 }, [
      [40, 'a b'],
      [30, 'c'],
      [30, ''],
    ]);
    expect(count(election, { seats: 2 }).funded).toEqual(['a', 'c']);
  });

  test('the top-up of gmes adds whole projects with what the divisible ones left', () => {
    const election = electionOf(10, { road: 20, hall: 5, pool: 6, path: 1 }, [
      'road',
      'hall pool',
      '',
      'road path',
    ]);
    const result = count(election, {
      rule: 'gmes',
      divisible: ['road', 'path'],
      completion: 'utilitarian',
    });
    expect(result).toMatchObject({ spent: '10.00', fractions: { road: '1/4', hall: '1/1' } });
    expect(result.funded).toEqual(['road', 'hall']);
  });
});

describe('refusals', () => {
  test.each([
    ['cardinal', { rule: 'phragmen' }, /phragmen cannot count cardinal ballots: it treats all/],
    ['approval', { rule: 'ear' }, /works down the rankings/],
    ['cardinal', { rule: 'ees', completion: 'add-opt' }, /defined for ees on approval ballots/],
    ['approval', { rule: 'bos', completion: 'add1' }, /defined for mes/],
    ['approval', { rule: 'fres', completion: 'utilitarian' }, /this rule funds parts/],
    ['approval', { rule: 'pav' }, /fills seats and cannot weigh costs, but "a" costs 5/],
  ])('%s ballots with %o are refused with the reason', (ballotType, options, reason) => {
    const election = electionOf(9, { a: 5 }, ['a'], ballotType);
    expect(() => count(election, options)).toThrow(refusal('unsuitable-options', reason));
  });

  test.each([
    [part(1, '0', '1'), /ballots run from 0 to 0/],
    [part(0, '1', '1'), /from a lower to a higher amount/],
    [part(0, '1', '2.01'), /its cost of 2, not from 1 to 2.01/],
  ])('the part %o of a cake is refused', (wrong, reason) => {
    const election = electionOf(2, { cake: 2 }, ['']);
    expect(() => countCake(election, [wrong])).toThrow(refusal('invalid-election', reason));
  });

  test('pav and add-opt stop at their stated limits, and the catalogue warns of both', () => {
    const many = crowd({ voters: 300, projects: 201, length: 201, cost: () => 1, budget: 3 });
    expect(() => count(many, { rule: 'pav' })).toThrow(refusal('limit-exceeded', /at most 200/));

    const wide = crowd({
      voters: 300,
      projects: 1500,
      length: 30,
      cost: (r) => Math.ceil(999 * r),
      budget: 3000,
    });
    expect(() => count(wide, { rule: 'ees', completion: 'add-opt' })).toThrow(
      refusal('limit-exceeded', /limited to \d\d increases.*Choose add-opt-skip/),
    );
    expect(mayRefuseLargeElections('pav', 'none', 'approval')).toBe(true);
    expect(mayRefuseLargeElections('ees', 'add-opt', 'approval')).toBe(true);
    expect(mayRefuseLargeElections('fres', 'none', 'cardinal')).toBe(true);
    expect(mayRefuseLargeElections('fres', 'none', 'approval')).toBe(false);
    expect(mayRefuseLargeElections('mes', 'add1u', 'cardinal')).toBe(false);
  });
});
