import type { PreparedElection } from '../prepared-election';
import { approximate, type Price } from './price';
import { NEARBY, type RoughBalances } from './rough-balances';

/**
 * A proven lower and upper bound on each project's exact price, found in doubles.
 * docs/exactness.md derives every inequality used here.
 */
export interface PriceBounds {
  /** Holds for the rest of the run, since prices never fall. Infinite once unaffordable. */
  readonly lower: Float64Array;
  /** Holds for a tight project until the next purchase. Infinite if it may be unaffordable. */
  readonly upper: Float64Array;
  /** A lower bound on each project's rate, which stays as it is once the project is bought. */
  readonly leastRates: Float64Array;
  restart(share: number): void;
  /** Whether the bounds are as close as doubles can bring them before the next purchase. */
  isTight(project: number): boolean;
  /** How far a sum of the supporters' money, near the project's cost, can be from the truth. */
  slack(project: number): number;
  /** Narrows a project's bounds by one pass over its supporters. */
  narrow(project: number): void;
  /** Closes a project's bounds around its exact price. */
  setExact(project: number, price: Price): void;
  /** Charges the supporters of a tight project. `isExact` says that its rate is the true one. */
  buy(project: number, isExact: boolean): void;
}

const { EPSILON } = Number;
/** These round the result of up to a dozen operations safely outwards. */
const DOWN = 1 - 16 * EPSILON;
const UP = 1 + 16 * EPSILON;
/** Newton's method can crawl on points that span many magnitudes; exact numbers then take over. */
const MAX_TRIALS = 64;
const HINTS_PER_PROJECT = 8;

export function createPriceBounds(
  prepared: PreparedElection,
  balances: RoughBalances,
): PriceBounds {
  const { supporters, limits, voters } = prepared;
  const { openingRates, split, splitAt, splitAgain } = balances;
  const hasDepths = prepared.options.utility === 'lexicographic';
  const costs = Float64Array.from(prepared.costs, Number);
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 1);
  /** The relative error that a sum over a project's supporters may have. */
  const sumErrors = Float64Array.from(supporters, ({ groups }) => (groups.length + 16) * EPSILON);
  /** With depths a price is `depth + rate * pricePerRate`, the second term being at most a half. */
  const pricePerRate = Float64Array.from(prepared.scales, ({ n, d }, project) =>
    hasDepths
      ? 0.5 / dearest
      : approximate(d * (limits.substitutes[project]?.denominator ?? 1n), n),
  );

  const lower = new Float64Array(costs.length);
  const upper = new Float64Array(costs.length);
  const leastRates = new Float64Array(costs.length);
  /** The best guess at each rate: the next to try, or once tight the one to charge. */
  const rates = new Float64Array(costs.length);
  const depths = new Int32Array(costs.length);
  const heldAbove = new Float64Array(costs.length);
  const trials = new Int32Array(costs.length);
  const pricedAt = new Int32Array(costs.length);
  const tightAt = new Int32Array(costs.length);
  // A project's first, second and later pricings go much as they did at the share before.
  const pricings = new Int32Array(costs.length);
  const hints = new Float64Array(costs.length * HINTS_PER_PROJECT);
  /** `balanceError` bounds the sum, over all groups, of the distance from their balance to the truth. */
  const totals = { balanceError: NaN, money: NaN };
  /** Counts the purchases of this run, from 1. */
  let purchaseNumber = 1;

  const slack = (project: number): number =>
    totals.balanceError + sumErrors[project] * costs[project];
  const tierOf = (project: number, depth: number): number => project * balances.tiers + depth - 1;

  function priceAt(project: number, rate: number): number {
    const price = rate * pricePerRate[project];
    return hasDepths ? depths[project] + Math.min(price, 0.5) : price;
  }

  function raiseLeastRate(project: number, rate: number): void {
    leastRates[project] = Math.max(leastRates[project], rate * DOWN);
    lower[project] = Math.max(lower[project], priceAt(project, leastRates[project]) * DOWN);
  }

  function setUpper(project: number, atMost: number): void {
    upper[project] = atMost;
    tightAt[project] = purchaseNumber;
  }

  function moveTo(project: number, depth: number): void {
    if (depth !== depths[project]) leastRates[project] = 0;
    depths[project] = depth;
  }

  /** Finds the first depth down to which the money may be enough; false if there is none. */
  function findDepth(project: number): boolean {
    let above = 0;
    for (let depth = 1; depth <= balances.tiers; depth++) {
      const total = above + balances.held(tierOf(project, depth));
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
    splitAt(tierOf(project, depths[project]), first);
    for (let trial = first; ; splitAgain(trial)) {
      const short = due - split[0];
      const utilities = split[1];
      const surplus = trial * utilities - short;
      if (utilities > 0) {
        raiseLeastRate(project, (short - margin) / utilities);
        if (surplus >= 2 * margin && surplus <= 4 * margin) {
          rates[project] = Math.max(0, short / utilities);
          return setUpper(project, priceAt(project, trial) * UP);
        }
        if (++trials[project] > MAX_TRIALS) return setUpper(project, Infinity);
        trial = Math.max(leastRates[project], (short + 3 * margin) / utilities);
      } else if (short > margin && !hasDepths) {
        lower[project] = Infinity;
        return;
      } else if (trial > leastRates[project]) trial = leastRates[project];
      else return setUpper(project, Infinity);
      rates[project] = trial;
      if (Math.abs(trial - first) > first * NEARBY) return;
    }
  }

  return {
    lower,
    upper,
    leastRates,
    slack,
    isTight: (project) => tightAt[project] === purchaseNumber,

    restart(share) {
      balances.reset(share);
      totals.money = share * voters * UP;
      totals.balanceError = 4 * EPSILON * totals.money;
      purchaseNumber = 1;
      for (let project = 0; project < costs.length; project++) {
        lower[project] = leastRates[project] = pricings[project] = 0;
        pricedAt[project] = tightAt[project] = 0;
        depths[project] = 1;
        raiseLeastRate(project, openingRates[project]);
      }
    },

    narrow(project) {
      const isStale = pricedAt[project] !== purchaseNumber;
      if (isStale) pricings[project]++;
      const hint = project * HINTS_PER_PROJECT + (pricings[project] % HINTS_PER_PROJECT);
      if (isStale) {
        pricedAt[project] = purchaseNumber;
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

    setExact(project, { depth, n, d }) {
      rates[project] = approximate(n, d) / (hasDepths ? 1 : pricePerRate[project]);
      moveTo(project, Math.max(1, depth));
      raiseLeastRate(project, rates[project]);
      setUpper(project, priceAt(project, rates[project]) * UP);
    },

    buy(project, isExact) {
      const cost = costs[project];
      let taken = balances.charge(tierOf(project, depths[project]), rates[project]);
      for (let depth = 1; depth < depths[project]; depth++) {
        taken += balances.empty(tierOf(project, depth));
      }
      const missed = isExact ? 0 : Math.abs(taken - cost);
      const rounding = 2 * EPSILON * totals.money + sumErrors[project] * (taken + cost);
      totals.balanceError = (totals.balanceError + missed + rounding) * UP;
      purchaseNumber++;
    },
  };
}
