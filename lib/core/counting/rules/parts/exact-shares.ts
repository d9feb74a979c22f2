import Fraction from 'fraction.js';
import type { PreparedElection } from '../../prepared-election';
import { totalValue } from '../../groups';
import type { Purchase } from '../../outcome';
import { marksByValue, BalanceClasses, type Marks } from './balance-classes';
import { compareExactPrices, FullPrices } from './full-prices';
import { freePurchases, least, NOTHING, pricedCandidates, LowerBounds } from './lower-bounds';

/** One purchase of a count by Exact Equal Shares, free projects aside. */
export interface Split {
  readonly project: number;
  readonly payers: number;
  /** The payers' total value: a mark of value 1 pays the cost over this. */
  readonly among: bigint;
  readonly tiedWith: readonly number[];
}

/** The supporters of a project who may still afford their part: the first `size` of the marks. */
interface Able extends Marks {
  size: number;
  /** Their total value, exact while it is a safe integer. */
  among: number;
}

/**
 * Counts by Exact Equal Shares, at one share after another. What a voter has spent is a short sum
 * of simple fractions, kept as a double and added up exactly only when that is too close to call.
 */
export class ExactShares {
  readonly classes: BalanceClasses;
  readonly prices: FullPrices;
  /** For each class, what its voters have spent, in units. */
  readonly roughSpent: Float64Array;
  share = NOTHING;
  roughShare = 0;
  splits: Split[] = [];
  private readonly spentExactly = new Map<number, Fraction>();
  private readonly supporters: readonly Able[];
  private readonly able: readonly Able[];
  /** Many groups in a row ask about one class. */
  private lastTest = { balanceClass: -1, value: 0, among: 0n, affords: false };

  constructor(readonly prepared: PreparedElection) {
    this.classes = new BalanceClasses(prepared);
    this.prices = new FullPrices(prepared);
    this.roughSpent = new Float64Array(this.classes.parents.length);
    this.supporters = prepared.supporters.map((list) => ({
      ...marksByValue(list),
      size: list.groups.length,
      among: Number(totalValue(list, prepared.groups.weights)),
    }));
    this.able = this.supporters.map(({ groups, values, size, among }) => ({
      groups: groups.slice(),
      values: values.slice(),
      size,
      among,
    }));
  }

  /** The most by which a double can be off in a sum of payments and a share up to `amount`. */
  errorAt(amount: number): number {
    return (this.prepared.longestBallot + 4) * 2 ** -49 * amount;
  }

  /**
   * `beforeStep` sees the classes before each purchase, and once more at the end. The first `kept`
   * purchases of the last count stand, if the caller has put the classes back to that point.
   */
  countAt(share: Fraction, kept = 0, beforeStep?: (step: number) => void): void {
    const { prepared, classes, roughSpent, prices } = this;
    this.share = share;
    this.roughShare = share.valueOf();
    this.splits = this.splits.slice(0, kept);
    this.spentExactly.clear();
    const bought = new Set(this.splits.map(({ project }) => project));
    let open = pricedCandidates(prepared).filter((project) => !bought.has(project));
    for (const project of open) {
      const [able, all] = [this.able[project], this.supporters[project]];
      able.groups.set(all.groups);
      able.values.set(all.values);
      [able.size, able.among] = [all.size, all.among];
    }

    const lowerBounds = new LowerBounds(
      prepared.costs.length,
      (project) => prices.estimate(project, this.dropThoseShort(project)),
      (project) => prices.estimate(project, this.supporters[project].among),
    );
    for (let step = kept; ; step++) {
      beforeStep?.(step);
      const pricings = lowerBounds
        .mayBeCheapest(open)
        .map((p) => prices.exactPrice(p, this.exactAmong(p)));
      if (pricings.length === 0) return;
      const { best, tiedWith } = least(pricings, compareExactPrices);
      const { project } = best;
      const { groups, values, size } = this.able[project];
      let payers = 0;
      for (let at = 0; at < size; at++) payers += prepared.groups.weights[groups[at]];
      this.splits.push({ project, payers, among: this.exactAmong(project), tiedWith });

      const rate = Number(prepared.costs[project]) / Number(this.splits[step].among);
      const first = classes.split(step, { groups: groups.subarray(0, size), values });
      for (let balanceClass = first; balanceClass < classes.count; balanceClass++) {
        roughSpent[balanceClass] =
          roughSpent[classes.parents[balanceClass]] + rate * classes.values[balanceClass];
      }
      open = open.filter((other) => other !== project);
    }
  }

  spent(balanceClass: number): Fraction {
    let spent = balanceClass === 0 ? NOTHING : this.spentExactly.get(balanceClass);
    if (!spent) {
      const { parents, steps, values } = this.classes;
      const { project, among } = this.splits[steps[balanceClass]];
      const payment = this.prepared.costs[project] * BigInt(values[balanceClass]);
      const { n, d } = this.spent(parents[balanceClass]);
      spent = new Fraction(n * among + payment * d, d * among);
      this.spentExactly.set(balanceClass, spent);
    }
    return spent;
  }

  purchases(): Purchase[] {
    const bought = this.splits.map(({ project, payers, among, tiedWith }) => {
      const { numerator, denominator } = this.prices.exactPrice(project, among);
      return { project, price: new Fraction(numerator, denominator), payers, tiedWith };
    });
    return [...freePurchases(this.prepared, NOTHING), ...bought];
  }

  /**
   * Drops the supporters who cannot pay their part, which raises the part of the others, until all
   * can. Returns the total value of those left. Balances only fall, so nobody comes back.
   */
  private dropThoseShort(project: number): number {
    const able = this.able[project];
    this.lastTest.balanceClass = -1;
    for (let size = -1; size !== able.size && able.size > 0;) {
      size = able.size;
      this.askEach(project, this.exactAmong(project));
    }
    return able.among;
  }

  private askEach(project: number, exactAmong: bigint): void {
    const { roughSpent, roughShare, prepared } = this;
    const { weights } = prepared.groups;
    const classOf = this.classes.of;
    const able = this.able[project];
    const { groups, values, size } = able;
    const rate = Number(prepared.costs[project]) / Number(exactAmong);
    const error = this.errorAt(roughShare);
    let kept = 0;
    let among = 0;
    for (let at = 0; at < size; at++) {
      const group = groups[at];
      const value = values[at];
      const room = roughShare - roughSpent[classOf[group]] - rate * value;
      if (room < -error) continue;
      if (room <= error && !this.affords(project, classOf[group], value, exactAmong)) continue;
      groups[kept] = group;
      values[kept++] = value;
      among += weights[group] * value;
    }
    able.size = kept;
    able.among = among;
  }

  private affords(project: number, balanceClass: number, value: number, among: bigint): boolean {
    const last = this.lastTest;
    if (last.balanceClass !== balanceClass || last.value !== value || last.among !== among) {
      const [share, spent] = [this.share, this.spent(balanceClass)];
      const due = this.prepared.costs[project] * BigInt(value) * share.d * spent.d;
      const affords = (share.n * spent.d - spent.n * share.d) * among >= due;
      this.lastTest = { balanceClass, value, among, affords };
    }
    return this.lastTest.affords;
  }

  private exactAmong(project: number): bigint {
    const { groups, values, size, among } = this.able[project];
    if (Number.isSafeInteger(among)) return BigInt(among);
    const list = { groups: groups.subarray(0, size), values, voters: 0 };
    return totalValue(list, this.prepared.groups.weights);
  }
}
