import Fraction from 'fraction.js';
import type { Contest } from '../../contest';
import { compareIntegers } from '../../exact';
import { totalValue } from '../../groups';
import type { Purchase } from '../../outcome';
import { marksByValue, Purses, type Marks } from './purses';
import { freePurchases, least, NOTHING, pricedCandidates, Screen } from './screen';

/** One purchase of a count by Exact Equal Shares, free projects aside. */
export interface Split {
  readonly project: number;
  readonly payers: number;
  /** The payers' total value: a mark of value 1 pays the cost over this. */
  readonly among: bigint;
  readonly tiedWith: readonly number[];
}

/**
 * Counts by Exact Equal Shares, at one share after another. What a voter has spent is a short sum
 * of simple fractions, kept as a double and added up exactly only when that is too close to call.
 */
export class ExactShares {
  readonly purses: Purses;
  /** For each purse, what its voters have spent, in units. */
  readonly roughSpent: Float64Array;
  /** Each project's cost over its scale: the price if one mark of value 1 paid for it all. */
  readonly bases: readonly Fraction[];
  share = NOTHING;
  splits: Split[] = [];
  private spentExactly = new Map<number, Fraction>();
  private readonly supporters: readonly Marks[];
  /** For each project, the supporters who may still afford their part, at the front. */
  private readonly able: readonly Marks[];
  private readonly ableCounts: Uint32Array;

  constructor(readonly contest: Contest) {
    this.purses = new Purses(contest);
    this.roughSpent = new Float64Array(this.purses.parents.length);
    this.bases = contest.costs.map((cost, project) =>
      cost > 0n ? new Fraction(cost).div(contest.scales[project]) : NOTHING,
    );
    this.supporters = contest.supporters.map(marksByValue);
    this.able = contest.supporters.map(marksByValue);
    this.ableCounts = new Uint32Array(contest.costs.length);
  }

  /** The most by which a double can be off in a sum of payments and a share up to `amount`. */
  errorAt(amount: number): number {
    return (this.contest.longestBallot + 4) * 2 ** -49 * amount;
  }

  /** `beforeStep` sees the purses before each purchase, and once more at the end. */
  countAt(share: Fraction, beforeStep?: (step: number) => void): void {
    const { contest, purses, roughSpent, bases } = this;
    this.share = share;
    this.splits = [];
    this.spentExactly = new Map([[0, NOTHING]]);
    purses.reset();
    this.supporters.forEach(({ groups, values }, project) => {
      this.able[project].groups.set(groups);
      this.able[project].values.set(values);
      this.ableCounts[project] = groups.length;
    });

    const screen = new Screen(
      bases.length,
      (project) => bases[project].valueOf() / this.dropThoseShort(project),
    );
    let open = pricedCandidates(contest);
    for (let step = 0; ; step++) {
      beforeStep?.(step);
      const offers = screen.contenders(open).map((p) => ({ project: p, among: this.among(p) }));
      if (offers.length === 0) return;
      const { best, tiedWith } = least(offers, (a, b) => this.comparePrices(a, b));
      const { project, among } = best;
      const marks = this.ableMarks(project);
      let payers = 0;
      for (const group of marks.groups) payers += contest.groups.weights[group];
      this.splits.push({ project, payers, among, tiedWith });

      const rate = Number(contest.costs[project]) / Number(among);
      for (let purse = purses.split(step, marks); purse < purses.count; purse++) {
        roughSpent[purse] = roughSpent[purses.parents[purse]] + rate * purses.values[purse];
      }
      open = open.filter((other) => other !== project);
    }
  }

  comparePrices(a: Pick<Split, 'project' | 'among'>, b: Pick<Split, 'project' | 'among'>): number {
    const [first, second] = [this.bases[a.project], this.bases[b.project]];
    return compareIntegers(first.n * second.d * b.among, second.n * first.d * a.among);
  }

  spent(purse: number): Fraction {
    let spent = this.spentExactly.get(purse);
    if (!spent) {
      const { parents, steps, values } = this.purses;
      const { project, among } = this.splits[steps[purse]];
      const payment = new Fraction(this.contest.costs[project] * BigInt(values[purse]), among);
      spent = this.spent(parents[purse]).add(payment);
      this.spentExactly.set(purse, spent);
    }
    return spent;
  }

  purchases(splits: readonly Split[]): Purchase[] {
    const bought = splits.map(({ project, payers, among, tiedWith }) => ({
      project,
      price: this.bases[project].div(among),
      payers,
      tiedWith,
    }));
    return [...freePurchases(this.contest, NOTHING), ...bought];
  }

  /**
   * Drops the supporters who cannot pay their part, which raises the part of the others, until all
   * can. Returns the total value of those left. Balances only fall, so nobody comes back.
   */
  private dropThoseShort(project: number): number {
    const { roughSpent, contest } = this;
    const { weights } = contest.groups;
    const purseOf = this.purses.of;
    const { groups, values } = this.able[project];
    const cost = Number(contest.costs[project]);
    const share = this.share.valueOf();
    const error = this.errorAt(share);

    let size = this.ableCounts[project];
    let among = 0;
    for (let at = 0; at < size; at++) among += weights[groups[at]] * values[at];
    while (size > 0) {
      const exactAmong = Number.isSafeInteger(among) ? BigInt(among) : this.among(project);
      const rate = cost / Number(exactAmong);
      const affords = this.exactTest(project, exactAmong);
      let kept = 0;
      among = 0;
      for (let at = 0; at < size; at++) {
        const group = groups[at];
        const value = values[at];
        const room = share - roughSpent[purseOf[group]] - rate * value;
        if (room < -error || (room <= error && !affords(purseOf[group], value))) continue;
        groups[kept] = group;
        values[kept++] = value;
        among += weights[group] * value;
      }
      this.ableCounts[project] = kept;
      if (kept === size) break;
      size = kept;
    }
    return among;
  }

  /** Whether a purse can pay its part. Many groups ask about one purse, so answers are kept. */
  private exactTest(project: number, among: bigint): (purse: number, value: number) => boolean {
    let known: Map<number, { value: number; affords: boolean }> | undefined;
    return (purse, value) => {
      known ??= new Map();
      let answer = known.get(purse);
      if (answer?.value !== value) {
        const { n, d } = this.share.sub(this.spent(purse));
        answer = { value, affords: n * among >= this.contest.costs[project] * BigInt(value) * d };
        known.set(purse, answer);
      }
      return answer.affords;
    };
  }

  private ableMarks(project: number): Marks {
    const { groups, values } = this.able[project];
    return { groups: groups.subarray(0, this.ableCounts[project]), values };
  }

  private among(project: number): bigint {
    return totalValue({ ...this.ableMarks(project), voters: 0 }, this.contest.groups.weights);
  }
}
