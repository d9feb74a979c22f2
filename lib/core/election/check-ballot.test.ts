import { expect, test } from 'vitest';
import { checkBallot } from './check-ballot';

const projects = Object.entries({ a: '0.10', b: '0.20', c: '5' }).map(([id, cost]) => ({
  id,
  name: id,
  cost,
  categories: { a: ['Green'], b: ['Green', 'Play'], c: [] }[id],
}));
const green = (limit) => ({ byCategory: [{ category: 'Green', ...limit }] });

function check(ballotType, limits, marks) {
  const choices = (marks ? marks.split(' ') : []).map(([project, ...points]) =>
    points.length > 0 ? { project, points: Number(points.join('')) } : { project },
  );
  const result = checkBallot({ ballotType, limits, projects, withdrawn: ['w'] }, choices, 'EUR');
  if (!result.ok) return result.error.code;
  return result.value.map(({ project, points }) => project + (points ?? '')).join(' ');
}

test.each([
  ['approval', {}, '', ''],
  ['approval', {}, 'c a', 'a c'],
  ['approval', {}, 'a x', 'unknown-project'],
  ['approval', {}, 'a a', 'repeated-project'],
  ['approval', {}, 'a2', 'points-not-used'],
  ['approval', { minLength: 2 }, 'a', 'too-few-projects'],
  ['approval', { minLength: 4 }, 'a b c', 'a b c'],
  ['approval', { maxLength: 2 }, 'a b c', 'too-many-projects'],
  ['approval', { maxLength: 2 }, 'a w b', 'a b'],
  ['approval', { maxSumCost: '0.3' }, 'a b', 'a b'],
  ['approval', { maxSumCost: '0.29' }, 'a b', 'cost-too-high'],
  ['approval', { minSumCost: '0.31' }, 'a b', 'cost-too-low'],
  ['cardinal', { maxSumPoints: 10 }, 'b7 a3 c0 w5', 'a3 b7'],
  ['cardinal', { maxSumPoints: 10 }, 'a7 b4', 'too-many-points'],
  ['cardinal', { minSumPoints: 10 }, 'a9', 'too-few-points'],
  ['cardinal', { maxPoints: 5 }, 'a6', 'points-too-high'],
  ['cardinal', { minPoints: 2 }, 'a1', 'points-too-low'],
  ['cardinal', { minLength: 2 }, 'a1 b0', 'too-few-projects'],
  ['cardinal', { maxSumPoints: 10 }, 'a11 b-1', 'points-needed'],
  ['cardinal', {}, 'a1.5', 'points-needed'],
  ['cardinal', {}, 'a', 'points-needed'],
  ['cardinal', {}, 'a1e300', 'points-too-high'],
  ['approval', green({ minLength: 1 }), 'c', 'too-few-in-category'],
  ['approval', green({ minLength: 3 }), 'a b', 'a b'],
  ['approval', green({ maxLength: 1 }), 'a c', 'a c'],
  ['ranked', green({ maxLength: 1 }), 'b a', 'too-many-in-category'],
  ['cardinal', green({ maxLength: 1 }), 'a0 b2', 'b2'],
  ['approval', green({ maxSumCost: '0.3' }), 'a b c', 'a b c'],
  ['approval', green({ maxSumCost: '0.29' }), 'a b', 'category-cost-too-high'],
  ['ranked', {}, 'c a', 'c a'],
  ['ranked', { rankAll: true }, 'c w a', 'ranking-incomplete'],
  ['ranked', { rankAll: true }, 'c a b', 'c a b'],
])('%s ballot with %j: "%s" gives "%s"', (ballotType, limits, marks, expected) => {
  expect(check(ballotType, limits, marks)).toBe(expected);
});
