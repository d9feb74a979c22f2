import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { crowd } from '@/test/support/counting/elections';
import { count, createElection } from '..';
import { withReals } from './parts/reals';

const limitExceeded = expect.objectContaining({ code: 'limit-exceeded', option: 'rule' });

test('ear spends the last unit of a budget that complete rankings afford exactly', () => {
  const shape = { voters: 60, projects: 80, length: 80, ballotType: 'ranked', seed: 357 };
  const election = crowd({ ...shape, cost: (random) => 1 + Math.floor(4 * random), budget: 100 });
  const { spent, steps } = count(election, { rule: 'ear' });
  expect([spent, steps.at(-1).portion]).toEqual(['100.00', '1/1']);
});

test('bos fills a committee in which a later price equals one that it is built from', () => {
  const election = crowd({
    voters: 60,
    projects: 80,
    length: 3,
    cost: () => 1,
    budget: 24,
    seed: 663,
  });
  expect(count(election, { rule: 'bos' }).funded).toHaveLength(24);
});

test('ear sees that two like towns tie at every step', () => {
  const cost = (random) => 1000 + Math.floor(9000 * random);
  const ballotType = 'ranked';
  const town = crowd({ voters: 300, projects: 80, length: 30, ballotType, cost, budget: 330_000 });
  const { starts, projects: marks } = town.ballots;
  const ballots = Array.from(starts.slice(1), (end, at) => [...marks.slice(starts[at], end)]);
  const sides = ['east', 'west'];
  const twins = createElection({
    budget: '660000',
    ballotType,
    projects: sides.flatMap((side) => town.projects.map((p) => ({ ...p, id: side + p.id }))),
    ballots: sides.flatMap((side) => ballots.map((ballot) => ballot.map((p) => `${side}p${p}`))),
  });
  const { steps } = count(twins, { rule: 'ear' });
  expect(steps.filter(({ project }) => project.startsWith('east'))).toMatchObject(
    count(town, { rule: 'ear' }).steps.map(({ project, portion }) => ({
      project: `east${project}`,
      portion,
      tiedWith: expect.arrayContaining([`west${project}`]),
    })),
  );
});

/** Squaring a value near 1 doubles its digits, and roughly doubles the width of its bounds. */
function squared(reals, times, divisor) {
  let value = reals.of(new Fraction(10n ** 9n + 1n, 10n ** 9n + 2n));
  for (let done = 0; done < times; done++) {
    value = reals.scaled(value, reals.sum([[divisor, value]]), reals.of(divisor));
  }
  return value;
}

test('like formulas are equal however long, and unlike ones are worked out or refused', () => {
  const compare = (times, divisor) =>
    withReals('bos', (reals) =>
      reals.compare(squared(reals, times, 3n), squared(reals, times, divisor)),
    );
  expect(compare(30, 3n)).toBe(0);
  expect(compare(5, 7n)).toBe(0);
  expect(() => compare(30, 7n)).toThrow(limitExceeded);
});

test('a difference too small for the bounds is found exactly, and lost precision is made up', () => {
  withReals('bos', (reals) => {
    const third = reals.of(new Fraction(1, 3));
    expect(reals.compare(third, reals.of(new Fraction(2n ** 900n + 1n, 3n << 900n)))).toBe(-1);
  });
  let attempts = 0;
  const figure = withReals('bos', (reals) => {
    attempts++;
    const big = 2n ** 600n;
    const third = reals.difference(
      reals.of(new Fraction(big + 1n, 3n * big)),
      reals.of(new Fraction(1, 3)),
      big,
      big,
    );
    return reals.toFigure(third);
  });
  expect([attempts, figure.toFraction()]).toEqual([2, '1/3']);
});

test('fres stops at its limit of digits when every voter gives other points', () => {
  const shape = { voters: 3000, projects: 6, length: 6, ballotType: 'cardinal', budget: 1000 };
  const election = crowd({ ...shape, maxPoints: 10 ** 15, cost: () => 1000 });
  expect(() => count(election, { rule: 'fres' })).toThrow(/over 10000 digits/);
});
