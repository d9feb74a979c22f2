import { describe, expect, test } from 'vitest';
import {
  checkResult,
  count,
  countByReference,
  countCake,
  createElection,
  resolveOptions,
  rulesFor,
  unspentOf,
} from '.';

/** Each project is `[cost, votes, category]`. The first ballots mark the most. */
function town(budget, listed, voters = 10) {
  const entries = Object.entries(listed);
  return createElection({
    budget,
    ballotType: 'approval',
    projects: entries.map(([id, [cost, , category = 'other']]) => ({
      id,
      cost: `${cost}`,
      categories: [category],
    })),
    ballots: Array.from({ length: voters }, (_, at) =>
      entries.filter(([, [, votes]]) => at < votes).map(([id]) => id),
    ),
  });
}

function greedy(election, options) {
  const result = count(election, { rule: 'greedy', ...options });
  expect(countByReference(election, { rule: 'greedy', ...options })).toEqual(result);
  expect(checkResult(election, result).budget.holds).toBe(true);
  return result;
}

describe('where greedy stops', () => {
  const election = town('100', { a: [60, 9], b: [50, 8], c: [30, 7] });

  test('it skips a misfit, or stops there', () => {
    expect(greedy(election, { misfit: 'skip' }).funded).toEqual(['a', 'c']);
    expect(greedy(election, { misfit: 'stop' })).toMatchObject({ funded: ['a'], stoppedAt: 'b' });
  });

  test('a reserve completes the misfit from exactly the stated part, and leaves no debt', () => {
    const result = greedy(election, { lastFit: '0.8' });
    expect(result).toMatchObject({ funded: ['a', 'b'], spent: '110.00', reserve: '10.00' });
    expect(unspentOf('100', result)).toBe('0');
    const missed = greedy(town('99.99', { a: [60, 9], b: [50, 8], c: [30, 7] }), {
      lastFit: '4/5',
    });
    expect([missed.funded, missed.reserve, unspentOf('99.99', missed)]).toEqual([
      ['a'],
      undefined,
      '39.99',
    ]);
  });

  test('the check of the budget allows no more than the reserve does', () => {
    const result = greedy(election, { lastFit: '0.8' });
    const holds = (change) => checkResult(election, { ...result, ...change }).budget.holds;
    expect(holds({ funded: ['a', 'b', 'c'] })).toBe(false);
    expect(holds({ options: { ...result.options, lastFit: '0.81' } })).toBe(false);
  });

  test('a project that is withdrawn or has dropped out does not stop the count', () => {
    expect(greedy(election, { misfit: 'stop', withdrawn: ['b'] }).funded).toEqual(['a', 'c']);
    expect(greedy(election, { misfit: 'stop', exclusiveGroups: [['a', 'b']] }).funded).toEqual([
      'a',
      'c',
    ]);
  });

  test('the last part takes all that is left, and never more than its cost', () => {
    expect(greedy(election, { lastPart: true })).toMatchObject({
      fractions: { a: '1/1', c: '1/1', b: '1/5' },
      spent: '100.00',
    });
    expect(greedy(town('60', { a: [60, 9], b: [50, 8] }), { lastPart: true }).funded).toEqual([
      'a',
    ]);
    const unaffordable = town('100', { a: [60, 2], b: [30, 1] });
    expect(count(unaffordable, { completion: 'none', lastPart: true })).toMatchObject({
      fractions: { a: '1/1' },
      spent: '60.00',
    });
  });

  test('the top-up lifts the caps, but not the exclusive groups', () => {
    const capped = town('100', {
      a: [40, 9, 'parks'],
      b: [50, 8, 'parks'],
      c: [20, 7, 'parks'],
      d: [10, 6, 'parks'],
      e: [30, 1],
    });
    const categoryCaps = [{ category: 'parks', cap: '45' }];
    expect(greedy(capped, { categoryCaps }).funded).toEqual(['a', 'e']);
    expect(greedy(capped, { categoryCaps, topUp: true })).toMatchObject({
      funded: ['a', 'e', 'c', 'd'],
      excluded: [],
    });
    const exclusiveGroups = [['a', 'c']];
    expect(greedy(capped, { categoryCaps, exclusiveGroups, topUp: true }).funded).toEqual([
      'a',
      'e',
      'd',
    ]);
  });

  test('the reference agrees on elections full of ties', () => {
    let seed = 7;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let run = 0; run < 300; run++) {
      const listed = [...'abcdef'].map((id) => [id, [10 * below(5), below(4), 'xy'[below(2)]]]);
      greedy(town('70', Object.fromEntries(listed)), {
        ...[{}, { misfit: 'stop' }, { lastFit: '1/2' }, { topUp: true, lastPart: true }][below(4)],
        ...[
          {},
          { categoryCaps: [{ category: listed[0][1][2], cap: '30' }] },
          { substituteGroups: [{ projects: ['a', 'b', 'c'], factors: ['1', '1/2', '0'] }] },
        ][below(3)],
        ties: below(2) ? ['listed'] : undefined,
      });
    }
  });
});

describe('thresholds', () => {
  test.each(rulesFor('approval'))('apply under %s, and the very figure passes', (rule) => {
    const election = town('30', { a: [1, 3], b: [1, 2] });
    for (const [threshold, reason] of [
      [{ minShare: '0.3' }, 'min-share'],
      [{ minCostShare: '9' }, 'min-cost-share'],
      [{ minSupport: 3 }, 'min-support'],
      [{ minScore: '3' }, 'min-score'],
      [{ withdrawn: ['b'] }, 'withdrawn'],
    ]) {
      expect(count(election, { rule, ...threshold })).toMatchObject({
        funded: ['a'],
        excluded: [{ project: 'b', reason }],
      });
    }
  });

  test('a third is exact, and blank ballots count', () => {
    const election = town('90', { a: [30, 1], b: ['30.01', 1] }, 9);
    expect(greedy(election, { minCostShare: '1/3' }).funded).toEqual(['a']);
  });

  test('a project that is approved in parts passes or misses as a whole', () => {
    const parts = [{ ballot: 0, project: 'a', from: '0', to: '4' }];
    const result = countCake(town('100', { a: [10, 2], b: [10, 1] }, 2), parts, { minShare: '1' });
    expect(result.fractions).toEqual({ a: '1/1' });
    expect(result.excluded).toEqual([{ project: 'b', reason: 'min-share' }]);
  });
});

describe('decisions', () => {
  const vote = (questions, ballots) =>
    createElection({
      budget: '500',
      ballotType: 'approval',
      projects: questions.flatMap((question) =>
        ['yes', 'no'].map((answer) => ({ id: `${answer}${question}`, question, cost: '7' })),
      ),
      ballots,
    });

  test('60 voters against 40 get six of ten questions', () => {
    const questions = [...'0123456789'];
    const ballots = Array.from({ length: 100 }, (_, at) =>
      questions.map((question) => (at < 60 ? 'yes' : 'no') + question),
    );
    const result = count(vote(questions, ballots), { decisions: true });
    expect(result.funded.toSorted().join()).toBe('no6,no7,no8,no9,yes0,yes1,yes2,yes3,yes4,yes5');
    expect(countByReference(vote(questions, ballots), { decisions: true })).toEqual(result);
  });

  test('an open question goes to the most votes, unless nobody answered it', () => {
    const { steps } = count(vote([...'12'], [['no1'], ['no1'], ['yes1'], [], []]), {
      decisions: true,
    });
    expect(steps).toEqual([{ project: 'no1', by: 'most-votes' }]);
  });

  test('two answers to one question, or an option without a question, are refused', () => {
    expect(() => count(vote(['1'], [['no1'], ['yes1', 'no1']]), { decisions: true })).toThrow(
      'Ballot 2 marks two options of the question "1".',
    );
    expect(() => count(town('1', { a: [1, 1] }), { decisions: true })).toThrow('"a" has none');
  });
});

test('options that are not in use leave no trace in what is frozen', () => {
  const unused = { misfit: 'skip', topUp: false, lastPart: false, decisions: false, withdrawn: [] };
  expect(resolveOptions('approval', unused)).toStrictEqual(resolveOptions('approval'));
});

test.each([
  [{ misfit: 'stop' }, 'misfit', 'Only greedy stops'],
  [{ rule: 'bos', lastFit: '0.8' }, 'lastFit', 'Only greedy stops'],
  [{ rule: 'greedy', misfit: 'skip', lastFit: '0.8' }, 'lastFit', 'cannot skip'],
  [{ rule: 'greedy', lastFit: '80' }, 'lastFit', 'Write 80% as 0.8'],
  [
    { rule: 'greedy', lastFit: '0.8', lastPart: true },
    'lastPart',
    'whole from a reserve or in part',
  ],
  [{ rule: 'greedy', misfit: 'stop', topUp: true }, 'topUp', 'the stop at a misfit leaves out'],
  [{ rule: 'greedy', misfit: 'stop', completion: 'utilitarian' }, 'completion', 'leaves out'],
  [{ rule: 'greedy', lastFit: '0', seats: 2 }, 'lastFit', 'A seat cannot'],
  [{ rule: 'fres', lastPart: true }, 'lastPart', 'in its own way'],
  [{ rule: 'bos', topUp: true }, 'topUp', 'cannot apply'],
  [{ minShare: '1/0' }, 'minShare', 'like 0.1 or 1/3'],
  [{ topUp: 'no' }, 'topUp', 'true or false'],
  [{ decisions: true, rule: 'greedy' }, 'rule', 'mes alone'],
  [{ decisions: true, completion: 'add1' }, 'completion', 'mes alone'],
])('%j is refused', (options, option, reason) => {
  expect(() => resolveOptions('approval', options)).toThrow(
    expect.objectContaining({ option, message: expect.stringContaining(reason) }),
  );
});
