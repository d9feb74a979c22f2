import type { Basket } from '../basket';
import type { Contest } from '../contest';

/**
 * The money of every group of voters, in doubles, and the few loops over it in which a count
 * spends its time. They are written without branches, which the processor could not predict.
 *
 * A group's *stake* in a project is its number of voters times their whole utility, so at a given
 * *rate* it pays the lesser of its money and `rate * stake`. A project's stakes lie in *tiers*:
 * one for each position under `lexicographic`, otherwise one in all.
 */
export class Purses {
  readonly money: Float64Array;
  readonly groups: Int32Array;
  readonly stakes: Float64Array;
  readonly tiers: number;
  /** After `weigh`: the money of those who cannot pay the rate, and the stakes of the others. */
  readonly weighed = new Float64Array(2);
  private readonly tierStarts: Int32Array;
  private readonly weights: Uint32Array;

  constructor(private readonly contest: Contest) {
    const { supporters, longestBallot, options } = contest;
    const { weights, projects: marks } = contest.groups;
    const lexicographic = options.utility === 'lexicographic';
    const tiers = lexicographic ? longestBallot : 1;
    const starts = new Int32Array(supporters.length * tiers + 1);
    const allGroups = new Int32Array(marks.length);
    const stakes = new Float64Array(marks.length);

    supporters.forEach(({ groups, values }, project) => {
      const own = starts.subarray(project * tiers, (project + 1) * tiers + 1);
      if (lexicographic) for (let at = 0; at < values.length; at++) own[tiers + 1 - values[at]]++;
      else own[1] = groups.length;
      for (let tier = 0; tier < tiers; tier++) own[tier + 1] += own[tier];
      const next = own.slice();
      for (let at = 0; at < groups.length; at++) {
        const to = next[lexicographic ? tiers - values[at] : 0]++;
        allGroups[to] = groups[at];
        stakes[to] = weights[groups[at]] * (lexicographic ? 1 : values[at]);
      }
    });
    this.money = new Float64Array(weights.length);
    this.groups = allGroups;
    this.stakes = stakes;
    this.tiers = tiers;
    this.tierStarts = starts;
    this.weights = weights;
  }

  /** Where a tier starts in `groups` and `stakes`. It ends where the next one starts. */
  start(project: number, tier: number): number {
    return this.tierStarts[project * this.tiers + tier];
  }

  refill(share: number): void {
    const { money, weights } = this;
    for (let group = 0; group < money.length; group++) money[group] = weights[group] * share;
  }

  /** Applies the substitute factors that a basket brings about. */
  restake(project: number, basket: Basket): void {
    const { groups, values } = this.contest.supporters[project];
    const start = this.start(project, 0);
    for (let at = 0; at < groups.length; at++) {
      const factor = Number(basket.factor(project, groups[at]));
      this.stakes[start + at] = this.weights[groups[at]] * values[at] * factor;
    }
  }

  held(from: number, to: number): number {
    const { money, groups } = this;
    let held = 0;
    for (let at = from; at < to; at++) held += money[groups[at]];
    return held;
  }

  staked(from: number, to: number): number {
    let staked = 0;
    for (let at = from; at < to; at++) staked += this.stakes[at];
    return staked;
  }

  weigh(from: number, to: number, rate: number): void {
    const { money, groups, stakes } = this;
    let poorMoney = 0;
    let richStakes = 0;
    for (let at = from; at < to; at++) {
      const held = money[groups[at]];
      const stake = stakes[at];
      const isRich = +(held >= rate * stake);
      poorMoney += held - held * isRich;
      richStakes += stake * isRich;
    }
    this.weighed[0] = poorMoney;
    this.weighed[1] = richStakes;
  }

  /** Takes the rate from those who have it and all from the others, and returns the sum taken. */
  charge(from: number, to: number, rate: number): number {
    const { money, groups, stakes } = this;
    let taken = 0;
    for (let at = from; at < to; at++) {
      const group = groups[at];
      const held = money[group];
      const spare = held - rate * stakes[at];
      const left = (spare + Math.abs(spare)) * 0.5;
      money[group] = left;
      taken += held - left;
    }
    return taken;
  }

  empty(from: number, to: number): number {
    const { money, groups } = this;
    let taken = 0;
    for (let at = from; at < to; at++) {
      taken += money[groups[at]];
      money[groups[at]] = 0;
    }
    return taken;
  }
}
