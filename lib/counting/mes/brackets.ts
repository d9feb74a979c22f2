import type { Basket } from '../basket';
import type { Contest } from '../contest';
import { approximate, type Price } from './price';
import { Purses } from './purses';

const { EPSILON } = Number;
/** Rounds a result of up to a dozen operations safely outwards. */
const DOWN = 1 - 16 * EPSILON;
const UP = 1 + 16 * EPSILON;
const MAX_PASSES = 64;
const NEAR_HINT = 1.2;

/**
 * A proven lower and upper bound on each project's exact price, found in doubles.
 * docs/exactness.md derives every inequality used here.
 */
export class Brackets {
  readonly purses: Purses;
  /** Holds for the rest of the count, since prices never fall. Infinite once unaffordable. */
  readonly lower: Float64Array;
  /** Holds for a settled project until the next purchase. Infinite if it may be unaffordable. */
  readonly upper: Float64Array;
  /** A lower bound on the rate, which for a winner is the rate that it was bought at. */
  readonly leastRates: Float64Array;
  /** A bound on the sum, over all groups, of the distance between `purses.money` and the truth. */
  drift = 0;

  private readonly costs: Float64Array;
  /** The relative error that a sum over the project's supporters may have. */
  private readonly sumErrors: Float64Array;
  /** A price is `depth + rate * pricePerRate`; with depths, the second term is at most a half. */
  private readonly pricePerRate: Float64Array;
  private readonly openingRates: Float64Array;
  private readonly hasDepths: boolean;
  private readonly dearest: number;

  private readonly tiers: Int32Array;
  private readonly heldAbove: Float64Array;
  private readonly trials: Float64Array;
  private readonly estimates: Float64Array;
  private readonly passes: Int32Array;
  private readonly pricedAt: Int32Array;
  private readonly settledAt: Int32Array;
  private readonly hints: Float64Array;
  /** Counts purchases, through all shares. */
  private clock = 0;
  private allMoney = 0;

  constructor(private readonly contest: Contest) {
    const { costs, supporters, scales, limits } = contest;
    const purses = new Purses(contest);
    this.purses = purses;
    this.costs = Float64Array.from(costs, Number);
    this.hasDepths = contest.options.utility === 'lexicographic';
    this.dearest = this.costs.reduce((most, cost) => Math.max(most, cost), 1);
    this.sumErrors = Float64Array.from(supporters, ({ groups }) => (groups.length + 16) * EPSILON);
    this.pricePerRate = Float64Array.from(scales, ({ n, d }, project) =>
      this.hasDepths
        ? 0.5 / this.dearest
        : approximate(d * (limits.substitutes[project]?.denominator ?? 1n), n),
    );
    // If everybody could pay in full. Tiers have no such bound.
    this.openingRates = this.costs.map((cost, project) => {
      if (this.hasDepths) return 0;
      const staked = purses.staked(purses.start(project, 0), purses.start(project, 1));
      return cost / (staked * Number(limits.substitutes[project]?.factors[0] ?? 1));
    });
    this.lower = new Float64Array(costs.length);
    this.upper = new Float64Array(costs.length);
    this.leastRates = new Float64Array(costs.length);
    this.tiers = new Int32Array(costs.length);
    this.heldAbove = new Float64Array(costs.length);
    this.trials = new Float64Array(costs.length);
    this.estimates = new Float64Array(costs.length);
    this.passes = new Int32Array(costs.length);
    this.pricedAt = new Int32Array(costs.length);
    this.settledAt = new Int32Array(costs.length);
    this.hints = new Float64Array(costs.length);
  }

  restart(share: number): void {
    this.purses.refill(share);
    this.allMoney = share * this.contest.voters * UP;
    this.drift = 4 * EPSILON * this.allMoney;
    this.clock++;
    this.tiers.fill(0);
    for (let project = 0; project < this.costs.length; project++) {
      const rate = this.openingRates[project] * (1 - this.sumErrors[project]);
      this.leastRates[project] = rate;
      this.trials[project] = 0;
      this.lower[project] = this.priceAt(project, rate) * DOWN;
    }
  }

  /** Whether the bounds are as close as doubles can bring them before the next purchase. */
  isSettled(project: number): boolean {
    return this.settledAt[project] === this.clock;
  }

  /** How far a sum of the supporters' money, near the project's cost, can be from the truth. */
  slack(project: number): number {
    return this.drift + this.sumErrors[project] * this.costs[project];
  }

  /** Narrows a project's bounds by one pass over its supporters: a step of Newton's method. */
  narrow(project: number): void {
    const { purses, trials, leastRates } = this;
    const slack = this.slack(project);
    if (this.pricedAt[project] !== this.clock) {
      this.pricedAt[project] = this.clock;
      this.passes[project] = 0;
      if (this.hasDepths && !this.findTier(project, slack)) return;
      if (trials[project] === 0)
        trials[project] = this.openingRates[project] * (1 + (3 * slack) / this.costs[project]);
      const hint = this.hints[project];
      if (hint > trials[project] && hint < trials[project] * NEAR_HINT) trials[project] = hint;
    }
    const tier = this.tiers[project];
    const due = this.costs[project] - this.heldAbove[project];
    const trial = trials[project];
    purses.weigh(purses.start(project, tier), purses.start(project, tier + 1), trial);
    const short = due - purses.weighed[0];
    const stakes = purses.weighed[1];

    if (stakes === 0) {
      if (short > slack) this.lower[project] = Infinity;
      else if (this.passes[project]++ === 0) trials[project] = leastRates[project];
      else this.settle(project, Infinity);
      return;
    }
    leastRates[project] = Math.max(leastRates[project], ((short - slack) / stakes) * DOWN);
    this.raiseLower(project, this.priceAt(project, leastRates[project]));
    const surplus = trial * stakes - short;
    if (surplus >= 2 * slack && surplus <= 4 * slack) {
      this.estimates[project] = Math.max(0, short / stakes);
      this.settle(project, this.priceAt(project, trial) * UP);
    } else if (++this.passes[project] > MAX_PASSES) this.settle(project, Infinity);
    else trials[project] = Math.max(leastRates[project], (short + 3 * slack) / stakes);
  }

  /** Closes a project's bounds around its exact price. */
  pin(project: number, { depth, n, d }: Price): void {
    const rate = this.hasDepths
      ? approximate(n, d)
      : approximate(n, d) / this.pricePerRate[project];
    this.tiers[project] = Math.max(0, depth - 1);
    this.estimates[project] = this.trials[project] = rate;
    this.leastRates[project] = rate * DOWN;
    this.raiseLower(project, this.priceAt(project, rate));
    this.settle(project, this.priceAt(project, rate) * UP);
  }

  /** Charges the supporters of a settled project. `isPinned` says that its rate is the true one. */
  buy(project: number, isPinned: boolean): void {
    const { purses } = this;
    const tier = this.tiers[project];
    const [from, to] = [purses.start(project, tier), purses.start(project, tier + 1)];
    const above = tier === 0 ? 0 : purses.empty(purses.start(project, 0), from);
    const taken = above + purses.charge(from, to, this.estimates[project]);
    const missed = isPinned ? 0 : Math.abs(taken - this.costs[project]);
    const rounding =
      2 * EPSILON * this.allMoney + this.sumErrors[project] * (taken + this.costs[project]);
    this.drift = (this.drift + missed + rounding) * UP;
    this.hints[project] = this.estimates[project];
    this.clock++;
  }

  /** Applies the substitute factors that a basket brings about. */
  restake(projects: readonly number[], basket: Basket): void {
    for (const project of projects) this.purses.restake(project, basket);
  }

  /** Finds the first tier down to which the money may be enough; false if there is none. */
  private findTier(project: number, slack: number): boolean {
    const { purses } = this;
    let above = 0;
    for (let tier = 0; tier < purses.tiers; tier++) {
      const held = purses.held(purses.start(project, tier), purses.start(project, tier + 1));
      if (this.costs[project] - (above + held) > slack || tier < this.tiers[project]) {
        above += held;
        continue;
      }
      if (tier !== this.tiers[project]) this.leastRates[project] = this.trials[project] = 0;
      this.tiers[project] = tier;
      this.heldAbove[project] = above;
      this.raiseLower(project, this.priceAt(project, 0));
      return true;
    }
    this.lower[project] = Infinity;
    return false;
  }

  private priceAt(project: number, rate: number): number {
    const price = rate * this.pricePerRate[project];
    return this.hasDepths ? this.tiers[project] + 1 + Math.min(price, 0.5) : price;
  }

  private raiseLower(project: number, price: number): void {
    this.lower[project] = Math.max(this.lower[project], price * DOWN);
  }

  private settle(project: number, upper: number): void {
    this.upper[project] = upper;
    this.settledAt[project] = this.clock;
  }
}
