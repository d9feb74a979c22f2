import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test, vi } from 'vitest';
import { FUZZ, settings } from '@/test/support/counting/fuzz';
import { contests, whole } from '@/test/support/counting/near-ties';
import { createElection } from '..';
import { Basket } from '../basket';
import { costOf, prepareContest } from '../contest';
import { projectsOf } from '../outcome';
import { equalSharesAt } from '../reference/equal-shares';
import { Auction } from './auction';
import { createBrackets } from './brackets';
import { createForecaster } from './forecast';
import { Ledger } from './ledger';
import { plainPrice } from './plain-price';
import { approximate, comparePrices } from './price';
import { createPurses } from './purses';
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
  return prepareContest(createElection(input), options);
}

function exactly(double) {
  let denominator = 1n;
  for (; !Number.isInteger(double); double *= 2) denominator *= 2n;
  return new Fraction(BigInt(double), denominator);
}

/** Follows a count step by step, and holds every project's bounds against its exact price. */
function checkBrackets(contest) {
  const { share, candidates, costs } = contest;
  const purses = createPurses(contest);
  const brackets = createBrackets(contest, purses);
  const ledger = new Ledger(contest, share);
  const basket = new Basket(contest);
  const roughShare = approximate(share.n, share.d);
  brackets.restart(roughShare);

  for (const { project: winner } of equalSharesAt(contest, share)) {
    for (const project of candidates.filter((p) => costs[p] > 0n && !basket.has(p))) {
      const isOut = () => brackets.lower[project] === Infinity;
      while (!isOut() && !brackets.isSettled(project)) brackets.narrow(project);
      const price = ledger.offer(project)?.price;
      if (isOut()) expect(price).toBeUndefined();
      else {
        const exact = price && new Fraction(price.n, price.d);
        if (exact) expect(exactly(brackets.lower[project]).lte(exact)).toBe(true);
        const upper = brackets.upper[project];
        if (upper < Infinity) expect(exact?.lte(exactly(upper))).toBe(true);
        const plain = plainPrice(contest, purses, brackets, basket, roughShare, project);
        if (plain) expect(comparePrices(plain, price)).toBe(0);
      }
    }
    const { price } = ledger.replay(winner);
    basket.add(winner);
    if (costs[winner] === 0n) continue;
    const needsPin = brackets.upper[winner] === Infinity;
    if (needsPin) brackets.pin(winner, price);
    brackets.buy(winner, needsPin);
  }
}

test('the bounds on a price hold, also when it is paid from the crumbs of a huge share', () => {
  const shapes = fc.oneof(
    ...[300n, 10n ** 13n + 1n, 10n ** 17n + 1n].map((size) => contests({ size, nudge: 9 })),
  );
  fc.assert(
    fc.property(shapes, whole(1, 30), ({ input, options }, crumbs) => {
      fc.pre(options.utility !== 'lexicographic');
      const [first, ...others] = input.projects;
      const projects = [{ ...first, cost: `${crumbs / 100}` }, ...others];
      checkBrackets(prepareContest(createElection({ ...input, projects }), options));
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
const swinging = contests({ size: 100n, nudge: 45, maxVoters: 7, rungs: 10n });

test('margins and lines hold only between shares that have the same order throughout', () => {
  const seen = { margins: 0, lines: 0, swings: 0 };
  fc.assert(
    fc.property(swinging, ({ input, options }) => {
      const contest = prepareContest(createElection(input), options);
      const auction = new Auction(contest);
      const shareAt = (rung) => new Fraction(rung * 8).mul(contest.unit).div(100);
      const runs = Array.from({ length: 80 }, (_, rung) => auction.run(shareAt(rung)));
      let changedAt = 0;
      runs.forEach((high, rung) => {
        if (rung > 0 && !haveSameOrder(runs[rung - 1], high)) changedAt = rung;
        const from = runs.findIndex((run) => haveSameOrder(run, high));
        if (from === rung || high.basket.funded.length === 0) return;
        const margins = marginsHoldBetween(runs[from], auction.run(high.share, runs[from]));
        const lines = linesHoldBetween(contest, runs[from], high);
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
  const contest = approvals(1, costs, ['ac', 'abd', 'abd', 'bc', 'bcd', 'bc']);
  const auction = new Auction(contest);
  const [low, middle, high] = [39, 40, 43].map((share) => auction.run(new Fraction(share)));
  expect([haveSameOrder(low, middle), haveSameOrder(low, high)]).toEqual([false, true]);
  expect(marginsHoldBetween(low, high)).toBe(false);
  expect(linesHoldBetween(contest, low, high)).toBe(false);
});

test('a forecast holds at every share of its range, and is often exact', () => {
  let exact = 0;
  const shapes = fc.oneof(
    contests({ size: 700n, nudge: 300, maxVoters: 40 }),
    contests({ size: 10n ** 15n, nudge: 1 }),
  );
  fc.assert(
    fc.property(shapes, whole(0, 30), ({ input, options }, percent) => {
      fc.pre(options.utility !== 'lexicographic');
      const contest = prepareContest(createElection(input), options);
      const shareAt = (tenth) => contest.share.mul(1000 + percent * tenth, 1000);
      const forecast = createForecaster(contest, createPurses(contest))(shareAt(0), shareAt(10));
      for (let tenth = 0; tenth <= 10; tenth++) {
        const funded = projectsOf(equalSharesAt(contest, shareAt(tenth)));
        expect(costOf(contest, funded)).toBeGreaterThanOrEqual(forecast.spentAtLeast);
        expect(costOf(contest, funded)).toBeLessThanOrEqual(forecast.spentAtMost);
        expect(funded.filter((project) => forecast.losers.includes(project))).toEqual([]);
      }
      if (forecast.spentAtLeast > 0n && forecast.spentAtLeast === forecast.spentAtMost) exact++;
    }),
    settings(200),
  );
  expect(exact).toBeGreaterThan(30);
});
