import { describe, expect, test } from 'vitest';
import { count, countByReference, createElection, resolveOptions } from '.';

/** Ballots are written as `'ab'`, or with points as `{ a: 2, b: 1 }`. */
function election(budget, costs, ballots, ballotType = 'approval') {
  const projects = Object.entries(costs).map(([id, cost]) => {
    const [amount, ...categories] = String(cost).split(' ');
    return { id, cost: amount, categories };
  });
  const choices = (ballot) =>
    typeof ballot === 'string'
      ? [...ballot]
      : Object.entries(ballot).map(([project, points]) => ({ project, points }));
  return createElection({
    budget: `${budget}`,
    ballotType,
    projects,
    ballots: ballots.map(choices),
  });
}

const times = (voters, ballot) => Array(voters).fill(ballot);
const once = { completion: 'none' };

describe.each([
  ['count', count],
  ['countByReference', countByReference],
])('%s', (_, count) => {
  test('supporters holding 0, 25, 50 and 75 pay 0, 25, 40 and 40 towards 105', () => {
    const ballots = [{ a: 1000, x: 1 }, { b: 500, x: 1 }, { c: 200, x: 1 }, { x: 1 }];
    const costs = { x: 105, a: 75, b: 50, c: 25 };
    const { steps, spent } = count(election(300, costs, ballots, 'cardinal'), once);
    expect(steps.map(({ project, price }) => [project, price])).toEqual([
      ['a', '3/40'],
      ['b', '1/10'],
      ['c', '1/8'],
      ['x', '40/1'],
    ]);
    expect(spent).toBe('255.00');
  });

  test('thirds of a cent add up, and a missing cent is missing', () => {
    const costs = { a: '0.01', b: '0.01', c: '0.01' };
    expect(count(election('0.03', costs, times(3, 'abc')), once).funded).toEqual(['a', 'b', 'c']);
    const huge = { a: '1000000000000000000.01' };
    expect(count(election('1000000000000000000', huge, times(3, 'a'))).funded).toEqual([]);
  });

  test('blank ballots take a share, free projects come first and unsupported ones never', () => {
    const costs = { a: 6, f: 0, u: 0 };
    const result = count(election(10, costs, ['af', '']), once);
    expect(result).toMatchObject({ funded: ['f'], share: '5/1', ballots: 2 });
    expect(count(election(10, costs, ['a', 'af']), { rule: 'greedy' }).funded).toEqual(['f', 'a']);
    expect(count(election(10, costs, []))).toMatchObject({ funded: [], spent: '0.00' });
  });

  test('ties follow the tie order and are recorded', () => {
    const tied = election(4, { m: 3, s: 2, l: 4 }, times(2, 'msl'));
    const first = (ties) => count(tied, { ...once, ties }).steps[0];
    expect(first()).toEqual({ project: 's', by: 'rule', price: '1/2', tiedWith: ['m', 'l'] });
    expect(first(['dearest']).project).toBe('l');
    expect(first(['most-votes']).project).toBe('m');
  });

  test('on rankings the least depth wins, and those who rank higher pay all they have', () => {
    const ranked = election(30, { a: 14, b: 15 }, ['ab', 'ba', 'b'], 'ranked');
    expect(count(ranked, once).steps).toEqual([
      { project: 'b', by: 'rule', depth: 1, price: '15/2' },
    ]);
    const deeper = election(30, { a: 14, b: 31 }, ['ab', 'ba', 'b'], 'ranked');
    expect(count(deeper, once).steps).toEqual([
      { project: 'a', by: 'rule', depth: 2, price: '4/1' },
    ]);
  });

  test('each way to stop raising the share, and the top-up', () => {
    const town = election(10, { a: 6, b: 7, c: 3 }, ['a', 'b', 'bc', '']);
    const stopAt = (stop) => count(town, { completion: 'add1', stop });
    expect(stopAt('exhaustive')).toMatchObject({
      funded: ['b'],
      share: '11/2',
      raise: { from: '5/2', fundedAtStart: [], stoppedBy: 'overspend' },
    });
    expect(count(town).steps.at(-1)).toEqual({ project: 'c', by: 'utilitarian' });
    const full = election(10, { a: 6, b: 7 }, ['a', 'b', 'b', '']);
    expect(count(full, { start: 'whole' })).toMatchObject({ funded: ['b'], share: '4/1' });
    expect(count(full, { start: 'whole', stop: 'overspend' }).share).toBe('5/1');
    expect(count(full, { increment: '0.25', stop: 'highest' }).share).toBe('23/4');
  });

  test('a short spell of overspending ends the raise, unless it goes on to the highest', () => {
    const costs = { a: 18, b: 71, c: 47, d: 45, e: 38 };
    const town = election(136, costs, ['de', 'acd', 'cd', 'ae', 'bce', 'abce']);
    const funded = ['e', 'c', 'a'];
    const stopAt = (stop) => count(town, { completion: 'add1', stop });
    expect(stopAt('overspend')).toMatchObject({ funded, share: '77/3' });
    expect(stopAt('highest')).toMatchObject({ funded, share: '83/3' });
  });

  test('the search for the highest share goes past one that funds every project and overspends', () => {
    const ballots = [
      { d: 1, e: 1, b: 2 },
      { d: 2, e: 5, g: 2 },
      { d: 6 },
      { d: 1, b: 2, e: 3, g: 3 },
      {},
      { g: 3, e: 1, b: 5 },
      { e: 2 },
    ];
    const town = election(12, { d: 2, e: 5, b: 5, g: 1 }, ballots, 'cardinal');
    // Between 19/7 and 211/70, all four are funded for 13.
    const options = { utility: 'points-cost', increment: '0.1', stop: 'highest' };
    for (const countBy of [count, countByReference]) {
      expect(countBy(town, options)).toMatchObject({ funded: ['e', 'd', 'b'], share: '211/70' });
    }
  });

  test('greedy takes over only if strictly more voters prefer it', () => {
    const village = election(100, { l: 100, s: 2 }, [...times(9, 'l'), 's']);
    const result = count(village, { comparison: 'exclusion' });
    expect(result.steps).toEqual([{ project: 'l', by: 'comparison' }]);
    expect(result.comparison).toEqual({
      preferRule: 1,
      preferGreedy: 9,
      replaced: true,
      fundedByRule: ['s'],
    });
    const even = election(100, { l: 100, s: 2 }, ['l', 's']);
    expect(count(even, { comparison: 'satisfaction', ties: ['dearest'] }).funded).toEqual(['s']);
  });

  test('substitutes with factors 1, 1/4 turn a, b into a, c', () => {
    const pair = election(5, { a: 2, b: 2, c: 3 }, times(2, 'abc'));
    const substituteGroups = [{ projects: ['a', 'b'], factors: ['1', '1/4'] }];
    expect(count(pair, { utility: 'count' }).funded).toEqual(['a', 'b']);
    expect(count(pair, { utility: 'count', substituteGroups }).funded).toEqual(['a', 'c']);
    expect(count(pair, { rule: 'greedy', substituteGroups }).funded).toEqual(['a', 'c']);
  });

  test.each([{ rule: 'greedy' }, { rule: 'mes' }, { completion: 'utilitarian' }])(
    'limits keep projects out and say why: %o',
    (options) => {
      const costs = { a: '4 parks', b: 5, c: '6 parks', d: 1, e: 7 };
      const result = count(election(100, costs, ['abcde', 'abce']), {
        ...options,
        minSupport: 2,
        exclusiveGroups: [['a', 'b']],
        categoryCaps: [{ category: 'parks', cap: '9.99' }],
        substituteGroups: [{ projects: ['a', 'e'], factors: ['1', '0'] }],
      });
      expect(result.funded).toEqual(['a']);
      expect(result.excluded).toEqual([
        { project: 'b', reason: 'exclusive-group', cause: 'a' },
        { project: 'c', reason: 'category-cap', cause: 'parks' },
        { project: 'd', reason: 'min-support' },
        { project: 'e', reason: 'substitute' },
      ]);
    },
  );
});

test('add1 gets through 10^11 shares, also while two tied prices fall together', () => {
  // Voter 1 buys x first and then pays less than voter 2 towards the twins a and b.
  const twins = { x: 3e11, a: 5.1e11, b: 5.1e11, z: 1e8 };
  const ballots = [{ x: 9, a: 1, b: 1 }, { a: 1, b: 1 }, {}];
  const city = election(1e12, twins, ballots, 'cardinal');
  expect(count(city, { stop: 'overspend', start: 'whole' })).toMatchObject({
    funded: ['x', 'a'],
    share: '659999999999/1',
  });
});

test('progress only rises, and throwing from it cancels the count', () => {
  const town = election(1e6, { a: 3e5, b: 4e5, c: 5e5 }, ['a', 'b', 'c', '', '']);
  const seen = [];
  count(town, {}, { onProgress: ({ done }) => seen.push(done) });
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBeGreaterThan(0);
  const cancel = () => {
    throw new Error('cancelled');
  };
  expect(() => count(town, {}, { onProgress: cancel })).toThrow('cancelled');
});

test('defaults follow the rule and the ballot type', () => {
  expect(resolveOptions('ranked')).toMatchObject({ utility: 'lexicographic', completion: 'add1u' });
  expect(resolveOptions('cardinal', { rule: 'bos' })).toMatchObject({
    utility: 'points',
    completion: 'none',
  });
});

test.each([
  [{ utility: 'borda' }, 'unsuitable-options', /borda/],
  [{ rule: 'ear' }, 'unsuitable-options', /ear/],
  [{ rule: 'bos', exclusiveGroups: [['a', 'b']] }, 'unsuitable-options', /exclusive groups/],
  [{ ties: ['cheapest', 'dearest'] }, 'unsuitable-options', /not to both/],
  [{ increment: '0.00' }, 'invalid-option', /above 0/],
  [{ stops: 'highest' }, 'invalid-option', /"stops"/],
  [{ substituteGroups: [{ projects: ['a', 'b'], factors: ['1', '2'] }] }, 'invalid-option', /rise/],
  [{ exclusiveGroups: [['a', 'z']] }, 'unknown-project', /"z"/],
  [{ categoryCaps: [{ category: 'zoo', cap: '1' }] }, 'unknown-category', /"zoo"/],
])('the options %j are refused', (options, code, reason) => {
  expect(() => count(election(1, { a: 1, b: 1 }, ['a']), options)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(reason) }),
  );
});

test('a malformed election is refused with the cause, and decimal points stay exact', () => {
  expect(() => election(1, { a: 1 }, ['a', 'aa'])).toThrow('Ballot 2 names "a" twice');
  expect(() => election(1, { a: 1 }, ['b'])).toThrow('Ballot 1 names "b"');
  expect(() => election(1, { a: -1 }, [])).toThrow('The cost of "a"');
  expect(() => election(1, { a: 1 }, [{ a: -1 }], 'cardinal')).toThrow('0 or more points');
  const scored = election(7, { a: 7, b: 7 }, [{ a: 0.07, b: 0.06 }], 'cardinal');
  expect(count(scored).steps[0].price).toBe('100/1');
  expect(count(scored, { minScore: '0.07' }).excluded).toEqual([
    { project: 'b', reason: 'min-score' },
  ]);
});
