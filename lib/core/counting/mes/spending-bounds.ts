import type Fraction from 'fraction.js';
import type { PreparedElection } from '../prepared-election';
import { approximate } from './price';
import type { RoughBalances } from './rough-balances';
import { ProjectQueue } from './queue';

/** What holds at every share of a range, whatever the order in which the winners come. */
export interface SpendingBounds {
  readonly spentAtLeast: bigint;
  readonly spentAtMost: bigint;
  /** The projects that win at none of the shares. */
  readonly losers: readonly number[];
}

export type BoundSpending = (lowest: Fraction, highest: Fraction) => SpendingBounds;

/** Covers the rounding of a sum of any length that an array can have. See docs/exactness.md. */
const SAFETY = 2 ** -19;
const DOWN = 1 - SAFETY;
const UP = 1 + SAFETY;
/** A bound that a pass raises by less than this factor is good enough. */
const CLOSE_ENOUGH = 1.02;
/** A test is tried a little beyond the price that would just pass it, and not for ever. */
const OVERSHOOT = 1.25;
const MAX_TESTS = 24;

/**
 * Sweeps the price upwards for a whole range of shares at once, with two sets of balances: the
 * most that each group can still hold, and the least. A project becomes *possible* at the price
 * where the first set could pay for it, and *certain* at a price where the second set does.
 * There is none for depths, or for limits that tie one project to another.
 */
export function createSpendingBounds(
  prepared: PreparedElection,
  balances: RoughBalances,
): BoundSpending | undefined {
  const { options, candidates } = prepared;
  const { categoryCaps, exclusiveGroups, substituteGroups } = options;
  const tiesProjects = categoryCaps.length + exclusiveGroups.length + substituteGroups.length > 0;
  if (options.utility === 'lexicographic' || tiesProjects) return undefined;

  // The balances are idle between runs, so they hold the most.
  const { starts, groups, utilities, split, openingRates } = balances;
  const { weights } = prepared.groups;
  const costs = Float64Array.from(prepared.costs, Number);
  const ratePerPrice = Float64Array.from(prepared.scales, ({ n, d }) => approximate(n, d));
  /** Each group's money at the lowest share, less the most that the certain projects take. */
  const least = new Float64Array(weights.length);
  /** Each group's utility for the projects that are possible but not yet certain. */
  const possibleUtility = new Float64Array(weights.length);
  /** The price at which each project is next looked at. */
  const next = new Float64Array(costs.length);
  /** The price at which it became possible, or 0. */
  const possibleFrom = new Float64Array(costs.length);
  /** How many projects were certain when that price was last found. */
  const pricedAt = new Int32Array(costs.length);
  const tests = new Int32Array(costs.length);
  const queue = new ProjectQueue(next);

  /** Raises a project's price to what the richer balances allow; true if it barely moved. */
  function reprice(project: number): boolean {
    const atLeast = (): number => (costs[project] * DOWN - split[0] * UP) / split[1];
    const before = next[project];
    balances.splitAt(project, before * ratePerPrice[project]);
    let rate = atLeast();
    if (split[1] > 0) balances.splitAgain(rate);
    if (split[1] > 0) rate = Math.max(rate, atLeast());
    const price = (rate / ratePerPrice[project]) * DOWN;
    if (price > before) next[project] = price;
    return next[project] <= before * CLOSE_ENOUGH;
  }

  function markPossible(project: number): void {
    const utility = ratePerPrice[project] * UP;
    for (let at = starts[project], end = starts[project + 1]; at < end; at++) {
      possibleUtility[groups[at]] += utilities[at] * utility;
    }
  }

  /** Whether the least that the supporters hold pays for a project, else where to look again. */
  function passesTest(project: number): boolean {
    const price = next[project];
    const rate = price * ratePerPrice[project];
    let raised = 0;
    let richUtility = 0;
    for (let at = starts[project], end = starts[project + 1]; at < end; at++) {
      const spare = least[groups[at]] - price * possibleUtility[groups[at]];
      const paid = rate * utilities[at] + (spare - Math.abs(spare)) * 0.5;
      raised += (paid + Math.abs(paid)) * 0.5;
      richUtility += utilities[at] * +(spare >= 0);
    }
    const short = costs[project] * UP - raised;
    if (short <= 0) return true;
    const rise =
      (OVERSHOOT * short + SAFETY * costs[project]) / richUtility / ratePerPrice[project];
    next[project] = ++tests[project] < MAX_TESTS ? price + rise : Infinity;
    return false;
  }

  function chargeBoth(project: number): void {
    const utility = ratePerPrice[project];
    const rate = next[project] * utility * UP;
    for (let at = starts[project], end = starts[project + 1]; at < end; at++) {
      possibleUtility[groups[at]] -= utilities[at] * utility;
      least[groups[at]] -= utilities[at] * rate;
    }
    balances.charge(project, possibleFrom[project] * utility * DOWN);
  }

  return (lowest, highest) => {
    balances.reset(approximate(lowest.n, lowest.d) * DOWN);
    least.set(balances.money);
    balances.reset(approximate(highest.n, highest.d) * UP);
    possibleUtility.fill(0);
    possibleFrom.fill(0);
    pricedAt.fill(-1);
    tests.fill(0);
    const priced = candidates.filter((project) => costs[project] > 0);
    queue.size = 0;
    for (const project of priced) {
      next[project] = (openingRates[project] / ratePerPrice[project]) * DOWN;
      queue.push(project);
    }

    let certain = 0;
    let spentAtLeast = 0n;
    let spentAtMost = 0n;
    while (queue.leastKey < Infinity) {
      const project = queue.pop();
      if (possibleFrom[project] === 0) {
        if (pricedAt[project] !== certain) {
          if (reprice(project)) pricedAt[project] = certain;
        } else {
          possibleFrom[project] = next[project];
          spentAtMost += prepared.costs[project];
          markPossible(project);
        }
      } else if (passesTest(project)) {
        spentAtLeast += prepared.costs[project];
        certain++;
        chargeBoth(project);
        continue;
      }
      queue.push(project);
    }
    const losers = priced.filter((project) => possibleFrom[project] === 0);
    return { spentAtLeast, spentAtMost, losers };
  };
}
