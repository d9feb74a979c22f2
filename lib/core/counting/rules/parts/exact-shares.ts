import Fraction from 'fraction.js';
import type { Contest } from '../../contest';
import { totalValue } from '../../groups';
import type { Purchase } from '../../outcome';
import { marksByValue, Purses, type Marks } from './purses';
import { compareQuotes, Quotes } from './quotes';
import { freePurchases, least, NOTHING, pricedCandidates, Screen } from './screen';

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
  readonly purses: Purses;
  readonly quotes: Quotes;
  /** For each purse, what its voters have spent, in units. */
  readonly roughSpent: Float64Array;
  share = NOTHING;
  roughShare = 0;
  splits: Split[] = [];
  private readonly spentExactly = new Map<number, Fraction>();
  private readonly supporters: readonly Able[];
  private readonly able: readonly Able[];
  /** Many groups in a row ask about one purse. */
  private lastTest = { purse: -1, value: 0, among: 0n, affords: false };

  constructor(readonly contest: Contest) {
    this.purses = new Purses(contest);
    this.quotes = new Quotes(contest);
    this.roughSpent = new Float64Array(this.purses.parents.length);
    this.supporters = contest.supporters.map((list) => ({
      ...marksByValue(list),
      size: list.groups.length,
      among: Number(totalValue(list, contest.groups.weights)),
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
    return (this.contest.longestBallot + 4) * 2 ** -49 * amount;
  }

  /**
   * `beforeStep` sees the purses before each purchase, and once more at the end. The first `kept`
   * purchases of the last count stand, if the caller has put the purses back to that point.
   */
  countAt(share: Fraction, kept = 0, beforeStep?: (step: number) => void): void {
    const { contest, purses, roughSpent, quotes } = this;
    this.share = share;
    this.roughShare = share.valueOf();
    this.splits = this.splits.slice(0, kept);
    this.spentExactly.clear();
    const bought = new Set(this.splits.map(({ project }) => project));
    let open = pricedCandidates(contest).filter((project) => !bought.has(project));
    for (const project of open) {
      const [able, all] = [this.able[project], this.supporters[project]];
      able.groups.set(all.groups);
      able.values.set(all.values);
      [able.size, able.among] = [all.size, all.among];
    }

    const screen = new Screen(
      contest.costs.length,
      (project) => quotes.estimate(project, this.dropThoseShort(project)),
      (project) => quotes.estimate(project, this.supporters[project].among),
    );
    for (let step = kept; ; step++) {
      beforeStep?.(step);
      const offers = screen.contenders(open).map((p) => quotes.quote(p, this.exactAmong(p)));
      if (offers.length === 0) return;
      const { best, tiedWith } = least(offers, compareQuotes);
      const { project } = best;
      const { groups, values, size } = this.able[project];
      let payers = 0;
      for (let at = 0; at < size; at++) payers += contest.groups.weights[groups[at]];
      this.splits.push({ project, payers, among: this.exactAmong(project), tiedWith });

      const rate = Number(contest.costs[project]) / Number(this.splits[step].among);
      const first = purses.split(step, { groups: groups.subarray(0, size), values });
      for (let purse = first; purse < purses.count; purse++) {
        roughSpent[purse] = roughSpent[purses.parents[purse]] + rate * purses.values[purse];
      }
      open = open.filter((other) => other !== project);
    }
  }

  spent(purse: number): Fraction {
    let spent = purse === 0 ? NOTHING : this.spentExactly.get(purse);
    if (!spent) {
      const { parents, steps, values } = this.purses;
      const { project, among } = this.splits[steps[purse]];
      const payment = this.contest.costs[project] * BigInt(values[purse]);
      const { n, d } = this.spent(parents[purse]);
      spent = new Fraction(n * among + payment * d, d * among);
      this.spentExactly.set(purse, spent);
    }
    return spent;
  }

  purchases(): Purchase[] {
    const bought = this.splits.map(({ project, payers, among, tiedWith }) => {
      const { numerator, denominator } = this.quotes.quote(project, among);
      return { project, price: new Fraction(numerator, denominator), payers, tiedWith };
    });
    return [...freePurchases(this.contest, NOTHING), ...bought];
  }

  /**
   * Drops the supporters who cannot pay their part, which raises the part of the others, until all
   * can. Returns the total value of those left. Balances only fall, so nobody comes back.
   */
  private dropThoseShort(project: number): number {
    const able = this.able[project];
    this.lastTest.purse = -1;
    for (let size = -1; size !== able.size && able.size > 0;) {
      size = able.size;
      this.askEach(project, this.exactAmong(project));
    }
    return able.among;
  }

  private askEach(project: number, exactAmong: bigint): void {
    const { roughSpent, roughShare, contest } = this;
    const { weights } = contest.groups;
    const purseOf = this.purses.of;
    const able = this.able[project];
    const { groups, values, size } = able;
    const rate = Number(contest.costs[project]) / Number(exactAmong);
    const error = this.errorAt(roughShare);
    let kept = 0;
    let among = 0;
    for (let at = 0; at < size; at++) {
      const group = groups[at];
      const value = values[at];
      const room = roughShare - roughSpent[purseOf[group]] - rate * value;
      if (room < -error) continue;
      if (room <= error && !this.affords(project, purseOf[group], value, exactAmong)) continue;
      groups[kept] = group;
      values[kept++] = value;
      among += weights[group] * value;
    }
    able.size = kept;
    able.among = among;
  }

  private affords(project: number, purse: number, value: number, among: bigint): boolean {
    const last = this.lastTest;
    if (last.purse !== purse || last.value !== value || last.among !== among) {
      const [share, spent] = [this.share, this.spent(purse)];
      const due = this.contest.costs[project] * BigInt(value) * share.d * spent.d;
      const affords = (share.n * spent.d - spent.n * share.d) * among >= due;
      this.lastTest = { purse, value, among, affords };
    }
    return this.lastTest.affords;
  }

  private exactAmong(project: number): bigint {
    const { groups, values, size, among } = this.able[project];
    if (Number.isSafeInteger(among)) return BigInt(among);
    const list = { groups: groups.subarray(0, size), values, voters: 0 };
    return totalValue(list, this.contest.groups.weights);
  }
}
