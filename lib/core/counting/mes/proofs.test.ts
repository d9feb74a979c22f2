import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test, vi } from 'vitest';
import { FUZZ, settings } from '@/test/support/counting/fuzz';
import { nearTieElections, whole } from '@/test/support/counting/near-ties';
import { createElection } from '..';
import { FundedSet } from '../funded-set';
import { costOf, prepareElection } from '../prepared-election';
import { projectsOf } from '../outcome';
import { equalSharesAt } from '../reference/equal-shares';
import { EqualSharesRunner } from './equal-shares-run';
import { createPriceBounds } from './price-bounds';
import { createSpendingBounds } from './spending-bounds';
import { ExactBalances } from './exact-balances';
import { plainPrice } from './plain-price';
import { approximate, comparePrices } from './price';
import { createRoughBalances } from './rough-balances';
import { haveSameOrder, linesHoldBetween, marginsHoldBetween } from './skip';

if (FUZZ) vi.setConfig({ testTimeout: 0 });

/** Approval elections from costs by id, with ballots such as `'ab'`. */
function approvals(budget, costs, ballots, options) {
  const projects = Object.entries(costs).map(([id, cost]) => ({ id, cost: `${cost}` }));
  const input = {
    budget: `${budget}`,
    ballotType: 'approval',
    projects,
    ballots: ballots.map((ballot) => [...ballot]),
  };
  return prepareElection(createElection(input), options);
}

function exactly(double) {
  let denominator = 1n;
  for (; !Number.isInteger(double); double *= 2) denominator *= 2n;
  return new Fraction(BigInt(double), denominator);
}

/** Follows a count step by step, and holds every project's bounds against its exact price. */
function checkBrackets(prepared) {
  const { share, candidates, costs } = prepared;
  const balances = createRoughBalances(prepared);
  const bounds = createPriceBounds(prepared, balances);
  const exactBalances = new ExactBalances(prepared, share);
  const fundedSet = new FundedSet(prepared);
  const roughShare = approximate(share.n, share.d);
  bounds.restart(roughShare);

  for (const { project: winner } of equalSharesAt(prepared, share)) {
    for (const project of candidates.filter((p) => costs[p] > 0n && !fundedSet.has(p))) {
      const isOut = () => bounds.lower[project] === Infinity;
      while (!isOut() && !bounds.isTight(project)) bounds.narrow(project);
      const price = exactBalances.priceProject(project)?.price;
      if (isOut()) expect(price).toBeUndefined();
      else {
        const exact = price && new Fraction(price.n, price.d);
        if (exact) expect(exactly(bounds.lower[project]).lte(exact)).toBe(true);
        const upper = bounds.upper[project];
        if (upper < Infinity) expect(exact?.lte(exactly(upper))).toBe(true);
        const plain = plainPrice(prepared, balances, bounds, fundedSet, roughShare, project);
        if (plain) expect(comparePrices(plain, price)).toBe(0);
      }
    }
    const { price } = exactBalances.replay(winner);
    fundedSet.add(winner);
    if (costs[winner] === 0n) continue;
    const needsPin = bounds.upper[winner] === Infinity;
    if (needsPin) bounds.setExact(winner, price);
    bounds.buy(winner, needsPin);
  }
}

test('the bounds on a price hold, also when it is paid from the crumbs of a huge share', () => {
  const shapes = fc.oneof(
    ...[300n, 10n ** 13n + 1n, 10n ** 17n + 1n].map((size) => nearTieElections({ size, nudge: 9 })),
  );
  fc.assert(
    fc.property(shapes, whole(1, 30), ({ input, options }, crumbs) => {
      fc.pre(options.utility !== 'lexicographic');
      const [first, ...others] = input.projects;
      const projects = [{ ...first, cost: `${crumbs / 100}` }, ...others];
      checkBrackets(prepareElection(createElection({ ...input, projects }), options));
    }),
    settings(250),
  );
  // Doubles lose the few cents that the first voter has left after x.
  for (const left of [-3n, -1n, 1n, 2n, 3n]) {
    const costs = { x: 2n * (2n ** 60n - left), a: 2n, b: 10n ** 17n };
    checkBrackets(approvals(3n * 2n ** 60n, costs, ['xab', 'x', 'b'], { ties: ['dearest'] }));
  }
});

// Cheap projects of few supporters make the order of winners swing back and forth.
const swinging = nearTieElections({ size: 100n, nudge: 45, maxVoters: 7, increments: 10n });

test('margins and lines hold only between shares that have the same order throughout', () => {
  const seen = { margins: 0, lines: 0, swings: 0 };
  fc.assert(
    fc.property(swinging, ({ input, options }) => {
      const prepared = prepareElection(createElection(input), options);
      const runner = new EqualSharesRunner(prepared);
      const shareAt = (increment) => new Fraction(increment * 8).mul(prepared.unit).div(100);
      const runs = Array.from({ length: 80 }, (_, increment) => runner.run(shareAt(increment)));
      let changedAt = 0;
      runs.forEach((high, increment) => {
        if (increment > 0 && !haveSameOrder(runs[increment - 1], high)) changedAt = increment;
        const from = runs.findIndex((run) => haveSameOrder(run, high));
        if (from === increment || high.fundedSet.funded.length === 0) return;
        const margins = marginsHoldBetween(runs[from], runner.run(high.share, runs[from]));
        const lines = linesHoldBetween(prepared, runs[from], high);
        if (changedAt > from) expect([margins, lines]).toEqual([false, false]);
        seen.swings += changedAt > from;
        seen.margins += margins;
        seen.lines += lines && !margins;
      });
    }),
    settings(80),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test('a rival that wins only in the middle of a range breaks both proofs', () => {
  const costs = { a: 79, b: 56, c: 70, d: 44 };
  const prepared = approvals(1, costs, ['ac', 'abd', 'abd', 'bc', 'bcd', 'bc']);
  const runner = new EqualSharesRunner(prepared);
  const [low, middle, high] = [39, 40, 43].map((share) => runner.run(new Fraction(share)));
  expect([haveSameOrder(low, middle), haveSameOrder(low, high)]).toEqual([false, true]);
  expect(marginsHoldBetween(low, high)).toBe(false);
  expect(linesHoldBetween(prepared, low, high)).toBe(false);
});

test('a spending bound holds at every share of its range, and is often exact', () => {
  let exact = 0;
  const shapes = fc.oneof(
    nearTieElections({ size: 700n, nudge: 300, maxVoters: 40 }),
    nearTieElections({ size: 10n ** 15n, nudge: 1 }),
  );
  fc.assert(
    fc.property(shapes, whole(0, 30), ({ input, options }, percent) => {
      fc.pre(options.utility !== 'lexicographic');
      const prepared = prepareElection(createElection(input), options);
      const shareAt = (tenth) => prepared.share.mul(1000 + percent * tenth, 1000);
      const boundSpending = createSpendingBounds(prepared, createRoughBalances(prepared))(
        shareAt(0),
        shareAt(10),
      );
      for (let tenth = 0; tenth <= 10; tenth++) {
        const funded = projectsOf(equalSharesAt(prepared, shareAt(tenth)));
        expect(costOf(prepared, funded)).toBeGreaterThanOrEqual(boundSpending.spentAtLeast);
        expect(costOf(prepared, funded)).toBeLessThanOrEqual(boundSpending.spentAtMost);
        expect(funded.filter((project) => boundSpending.losers.includes(project))).toEqual([]);
      }
      if (
        boundSpending.spentAtLeast > 0n &&
        boundSpending.spentAtLeast === boundSpending.spentAtMost
      )
        exact++;
    }),
    settings(200),
  );
  expect(exact).toBeGreaterThan(30);
});
