import { expect, test } from 'vitest';
import { highestTurnout, leftoverFault, passOnLeftovers } from './leftovers';

const BY_TURNOUT = { to: 'highest-turnout' };
const to = (budget) => ({ to: 'budget', budget });
const city = (id, leftover) => ({ id, district: null, amount: '100', leftover });
const district = (id, residents, leftover) => ({ ...city(id, leftover), district: id, residents });

const follow = (budgets, spent, ballots = {}) =>
  passOnLeftovers(
    budgets,
    (id) => ballots[id] ?? 0,
    (id) => spent[id],
  );

test('money goes down a chain, givers first, and a reserve’s excess is no debt', () => {
  const budgets = [
    city('last'),
    city('mid', to('last')),
    city('a', to('mid')),
    city('b', to('mid')),
  ];
  const { order, transfers } = follow(budgets, { a: '70.005', b: '120', mid: '110' });
  expect(order.map(({ id }) => id)).toEqual(['a', 'b', 'mid', 'last']);
  expect(transfers).toEqual([
    { from: 'a', to: 'mid', amount: '29.995' },
    { from: 'b', to: 'mid', amount: '0.00' },
    { from: 'mid', to: 'last', amount: '19.995' },
  ]);
});

test('turnout is ballots for each resident, and its winner keeps its own leftover', () => {
  const budgets = [
    city('all', BY_TURNOUT),
    district('large', 1000, BY_TURNOUT),
    district('small', 30, BY_TURNOUT),
  ];
  const spent = { all: '90', large: '80', small: '0' };
  expect(follow(budgets, spent, { all: 999, large: 333, small: 10 }).transfers).toEqual([
    { from: 'all', to: 'small', amount: '10.00' },
    { from: 'large', to: 'small', amount: '20.00' },
  ]);
  expect(highestTurnout(budgets, (id) => (id === 'small' ? 3 : 100))).toBe('large');
});

test.each([
  [[city('a', to('a'))], 'cycle'],
  [[city('a', to('b')), city('b', to('c')), city('c', to('a'))], 'cycle'],
  // Only if b has the highest turnout, which nobody knows beforehand.
  [[district('a', 5), district('b', 5, to('all')), city('all', BY_TURNOUT)], 'cycle'],
  [[city('a', to('gone'))], 'unknown-receiver'],
  [[city('a', BY_TURNOUT), city('b')], 'no-districts'],
  [[city('a', BY_TURNOUT), district('b', 5), district('c')], 'no-residents'],
  [[district('a', 5, BY_TURNOUT), district('b', 5, BY_TURNOUT)], undefined],
])('the fault of links %#', (budgets, code) => {
  expect(leftoverFault(budgets)?.code).toBe(code);
});
