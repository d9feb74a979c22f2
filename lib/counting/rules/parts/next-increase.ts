import Fraction from 'fraction.js';
import type { ExactShares } from './exact-shares';
import { MARGIN, pricedCandidates } from './screen';

/**
 * Finds the next share at which Exact Equal Shares on approval ballots changes: the least at which
 * some more supporters could join in paying for a project, at the step that it would then win.
 */
export class NextShare {
  /** For each step and for the end, the purse of each group of voters just before it. */
  private readonly history: Uint32Array[] = [];
  private readonly outsiders: Uint32Array;
  private readonly roughBases: number[];
  private readonly votersIn: Uint32Array;
  private best: Fraction | undefined;
  /** No share above this is of interest. */
  private ceiling = 0;
  private lastRise = 1;

  constructor(
    private readonly shares: ExactShares,
    private readonly losersOnly: boolean,
  ) {
    this.outsiders = new Uint32Array(shares.purses.of.length);
    this.votersIn = new Uint32Array(shares.roughSpent.length);
    this.roughBases = shares.bases.map((base) => base.valueOf());
  }

  /** Counts at a share, and keeps what `find` needs. */
  countAt(share: Fraction): void {
    const { of } = this.shares.purses;
    this.shares.countAt(share, (step) =>
      (this.history[step] ??= new Uint32Array(of.length)).set(of),
    );
  }

  find(): Fraction | undefined {
    const { contest, splits, share } = this.shares;
    const stepOf = new Map(splits.map(({ project }, step) => [project, step]));
    const projects = pricedCandidates(contest).filter((project) => {
      const step = stepOf.get(project);
      if (step === undefined) return true;
      return !this.losersOnly && splits[step].payers < contest.supporters[project].voters;
    });
    if (projects.length === 0) return undefined;

    // A low ceiling rules most voters out at a glance, so it starts near the last rise.
    const from = share.valueOf();
    for (let rise = Math.max(4 * this.lastRise, from * 2 ** -20); ; rise *= 8) {
      const limit = from + rise;
      this.best = undefined;
      this.ceiling = limit;
      for (const project of projects) this.sweep(project, stepOf.get(project));
      if (this.ceiling < limit) {
        this.lastRise = (3 * this.lastRise + this.ceiling - from) / 4;
        return this.best;
      }
    }
  }

  /**
   * Goes from many joiners to few. Fewer pay more each, and win at a later step when less is left,
   * so whoever cannot join under the ceiling is out for the rest of the sweep.
   */
  private sweep(project: number, wonAt: number | undefined): void {
    const { outsiders, history } = this;
    const { contest, splits, roughSpent } = this.shares;
    const { weights } = contest.groups;
    const { groups, voters } = contest.supporters[project];
    const payers = wonAt === undefined ? 0 : splits[wonAt].payers;
    const cost = Number(contest.costs[project]);

    let size = 0;
    if (wonAt === undefined) {
      outsiders.set(groups);
      size = groups.length;
    } else {
      const [before, after] = [history[wonAt], history[wonAt + 1]];
      for (let at = 0; at < groups.length; at++) {
        if (before[groups[at]] === after[groups[at]]) outsiders[size++] = groups[at];
      }
    }

    for (let joiners = voters - payers, step = 0; joiners > 0;) {
      while (!this.winsAt(step, project, payers + joiners)) step++;
      const purseOf = history[step];
      const most = this.ceiling + this.shares.errorAt(this.ceiling) - cost / (payers + joiners);
      let able = 0;
      let kept = 0;
      for (let at = 0; at < size; at++) {
        const group = outsiders[at];
        if (roughSpent[purseOf[group]] > most) continue;
        outsiders[kept++] = group;
        able += weights[group];
      }
      size = kept;
      if (able < joiners) joiners = able;
      else {
        const fewest = this.fewestToWinAt(step, project, payers, joiners);
        this.consider(project, payers, [fewest, joiners], this.ranked(purseOf, size));
        joiners = fewest - 1;
      }
    }
  }

  /** The purses of the first `size` outsiders, with their voters, from the richest down. */
  private ranked(purseOf: Uint32Array, size: number): [purse: number, voters: number][] {
    const { shares, votersIn } = this;
    const purses: number[] = [];
    for (const group of this.outsiders.subarray(0, size)) {
      if (votersIn[purseOf[group]] === 0) purses.push(purseOf[group]);
      votersIn[purseOf[group]] += shares.contest.groups.weights[group];
    }
    const error = shares.errorAt(this.ceiling);
    purses.sort((a, b) => {
      const gap = shares.roughSpent[a] - shares.roughSpent[b];
      return Math.abs(gap) > error ? gap : shares.spent(a).compare(shares.spent(b));
    });
    const ranked = purses.map((purse): [number, number] => [purse, votersIn[purse]]);
    for (const purse of purses) votersIn[purse] = 0;
    return ranked;
  }

  /** Tries every number of joiners in a range. Within one purse, the most joiners pay least. */
  private consider(
    project: number,
    payers: number,
    [fewest, most]: [number, number],
    ranked: readonly [purse: number, voters: number][],
  ): void {
    const { shares } = this;
    const cost = shares.contest.costs[project];
    const options: { purse: number; among: number; share: number }[] = [];
    let joiners = 0;
    for (const [purse, voters] of ranked) {
      if (joiners === most) break;
      joiners = Math.min(joiners + voters, most);
      if (joiners < fewest) continue;
      const among = payers + joiners;
      const share = shares.roughSpent[purse] + Number(cost) / among;
      this.ceiling = Math.min(this.ceiling, share);
      options.push({ purse, among, share });
    }
    for (const { purse, among, share } of options) {
      if (share > this.ceiling + shares.errorAt(this.ceiling)) continue;
      const exact = shares.spent(purse).add(new Fraction(cost, BigInt(among)));
      if (!this.best || exact.lt(this.best)) this.best = exact;
    }
  }

  private fewestToWinAt(step: number, project: number, payers: number, enough: number): number {
    let tooFew = 0;
    while (enough - tooFew > 1) {
      const middle = Math.floor((tooFew + enough) / 2);
      if (this.winsAt(step, project, payers + middle)) enough = middle;
      else tooFew = middle;
    }
    return enough;
  }

  /** Whether a project with so many payers beats the winner of a step. At the end, any does. */
  private winsAt(step: number, project: number, payers: number): boolean {
    const { splits, contest } = this.shares;
    if (step === splits.length) return true;
    const winner = splits[step];
    const price = this.roughBases[project] / payers;
    const winning = this.roughBases[winner.project] / winner.payers;
    if (price * MARGIN < winning) return true;
    if (winning * MARGIN < price) return false;
    const order = this.shares.comparePrices({ project, among: BigInt(payers) }, winner);
    return (order || contest.tieRanks[project] - contest.tieRanks[winner.project]) < 0;
  }
}
