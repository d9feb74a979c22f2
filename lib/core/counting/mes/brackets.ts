import type { Contest } from '../contest';
import { approximate, type Price } from './price';
import { NEARBY, type Purses } from './purses';

/**
 * A proven lower and upper bound on each project's exact price, found in doubles.
 * docs/exactness.md derives every inequality used here.
 */
export interface Brackets {
  /** Holds for the rest of the run, since prices never fall. Infinite once unaffordable. */
  readonly lower: Float64Array;
  /** Holds for a settled project until the next purchase. Infinite if it may be unaffordable. */
  readonly upper: Float64Array;
  /** A lower bound on each project's rate, which stays as it is once the project is bought. */
  readonly leastRates: Float64Array;
  restart(share: number): void;
  /** Whether the bounds are as close as doubles can bring them before the next purchase. */
  isSettled(project: number): boolean;
  /** How far a sum of the supporters' money, near the project's cost, can be from the truth. */
  slack(project: number): number;
  /** Narrows a project's bounds by one pass over its supporters. */
  narrow(project: number): void;
  /** Closes a project's bounds around its exact price. */
  pin(project: number, price: Price): void;
  /** Charges the supporters of a settled project. `isPinned` says that its rate is the true one. */
  buy(project: number, isPinned: boolean): void;
}

const { EPSILON } = Number;
/** These round the result of up to a dozen operations safely outwards. */
const DOWN = 1 - 16 * EPSILON;
const UP = 1 + 16 * EPSILON;
/** Newton's method can crawl on points that span many magnitudes; exact numbers then take over. */
const MAX_TRIALS = 64;
const HINTS_PER_PROJECT = 8;

export function createBrackets(contest: Contest, purses: Purses): Brackets {
  const { supporters, limits, voters } = contest;
  const { openingRates, weighed, weigh, reweigh } = purses;
  const hasDepths = contest.options.utility === 'lexicographic';
  const costs = Float64Array.from(contest.costs, Number);
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 1);
  /** The relative error that a sum over a project's supporters may have. */
  const sumErrors = Float64Array.from(supporters, ({ groups }) => (groups.length + 16) * EPSILON);
  /** With depths a price is `depth + rate * pricePerRate`, the second term being at most a half. */
  const pricePerRate = Float64Array.from(contest.scales, ({ n, d }, project) =>
    hasDepths
      ? 0.5 / dearest
      : approximate(d * (limits.substitutes[project]?.denominator ?? 1n), n),
  );

  const lower = new Float64Array(costs.length);
  const upper = new Float64Array(costs.length);
  const leastRates = new Float64Array(costs.length);
  /** The best guess at each rate: the next to try, or once settled the one to charge. */
  const rates = new Float64Array(costs.length);
  const depths = new Int32Array(costs.length);
  const heldAbove = new Float64Array(costs.length);
  const trials = new Int32Array(costs.length);
  const pricedAt = new Int32Array(costs.length);
  const settledAt = new Int32Array(costs.length);
  // A project's first, second and later pricings go much as they did at the share before.
  const pricings = new Int32Array(costs.length);
  const hints = new Float64Array(costs.length * HINTS_PER_PROJECT);
  /** `drift` bounds the sum, over all groups, of the distance from their purse to the truth. */
  const totals = { drift: NaN, money: NaN };
  /** Counts the purchases of this run, from 1. */
  let clock = 1;

  const slack = (project: number): number => totals.drift + sumErrors[project] * costs[project];
  const tierOf = (project: number, depth: number): number => project * purses.tiers + depth - 1;

  function priceAt(project: number, rate: number): number {
    const price = rate * pricePerRate[project];
    return hasDepths ? depths[project] + Math.min(price, 0.5) : price;
  }

  function raiseLeastRate(project: number, rate: number): void {
    leastRates[project] = Math.max(leastRates[project], rate * DOWN);
    lower[project] = Math.max(lower[project], priceAt(project, leastRates[project]) * DOWN);
  }

  function settle(project: number, atMost: number): void {
    upper[project] = atMost;
    settledAt[project] = clock;
  }

  function moveTo(project: number, depth: number): void {
    if (depth !== depths[project]) leastRates[project] = 0;
    depths[project] = depth;
  }

  /** Finds the first depth down to which the money may be enough; false if there is none. */
  function findDepth(project: number): boolean {
    let above = 0;
    for (let depth = 1; depth <= purses.tiers; depth++) {
      const total = above + purses.held(tierOf(project, depth));
      if (depth >= depths[project] && costs[project] - total <= slack(project)) {
        moveTo(project, depth);
        heldAbove[project] = above;
        raiseLeastRate(project, 0);
        return true;
      }
      above = total;
    }
    return false;
  }

  /** Newton's method, for as long as the trial rates stay near the first of them. */
  function approach(project: number): void {
    const margin = slack(project);
    const due = costs[project] - heldAbove[project];
    const first = rates[project];
    weigh(tierOf(project, depths[project]), first);
    for (let trial = first; ; reweigh(trial)) {
      const short = due - weighed[0];
      const stakes = weighed[1];
      const surplus = trial * stakes - short;
      if (stakes > 0) {
        raiseLeastRate(project, (short - margin) / stakes);
        if (surplus >= 2 * margin && surplus <= 4 * margin) {
          rates[project] = Math.max(0, short / stakes);
          return settle(project, priceAt(project, trial) * UP);
        }
        if (++trials[project] > MAX_TRIALS) return settle(project, Infinity);
        trial = Math.max(leastRates[project], (short + 3 * margin) / stakes);
      } else if (short > margin && !hasDepths) {
        lower[project] = Infinity;
        return;
      } else if (trial > leastRates[project]) trial = leastRates[project];
      else return settle(project, Infinity);
      rates[project] = trial;
      if (Math.abs(trial - first) > first * NEARBY) return;
    }
  }

  return {
    lower,
    upper,
    leastRates,
    slack,
    isSettled: (project) => settledAt[project] === clock,

    restart(share) {
      purses.refill(share);
      totals.money = share * voters * UP;
      totals.drift = 4 * EPSILON * totals.money;
      clock = 1;
      for (let project = 0; project < costs.length; project++) {
        lower[project] = leastRates[project] = pricings[project] = 0;
        pricedAt[project] = settledAt[project] = 0;
        depths[project] = 1;
        raiseLeastRate(project, openingRates[project]);
      }
    },

    narrow(project) {
      const isStale = pricedAt[project] !== clock;
      if (isStale) pricings[project]++;
      const hint = project * HINTS_PER_PROJECT + (pricings[project] % HINTS_PER_PROJECT);
      if (isStale) {
        pricedAt[project] = clock;
        trials[project] = 0;
        if (hasDepths && !findDepth(project)) {
          lower[project] = Infinity;
          return;
        }
        rates[project] = Math.max(leastRates[project], hints[hint]);
      }
      approach(project);
      hints[hint] = lower[project] === Infinity ? dearest : rates[project];
    },

    pin(project, { depth, n, d }) {
      rates[project] = approximate(n, d) / (hasDepths ? 1 : pricePerRate[project]);
      moveTo(project, Math.max(1, depth));
      raiseLeastRate(project, rates[project]);
      settle(project, priceAt(project, rates[project]) * UP);
    },

    buy(project, isPinned) {
      const cost = costs[project];
      let taken = purses.charge(tierOf(project, depths[project]), rates[project]);
      for (let depth = 1; depth < depths[project]; depth++) {
        taken += purses.empty(tierOf(project, depth));
      }
      const missed = isPinned ? 0 : Math.abs(taken - cost);
      const rounding = 2 * EPSILON * totals.money + sumErrors[project] * (taken + cost);
      totals.drift = (totals.drift + missed + rounding) * UP;
      clock++;
    },
  };
}
