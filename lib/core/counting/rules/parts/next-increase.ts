import Fraction from 'fraction.js';
import type { ExactShares } from './exact-shares';
import { compareExactPrices } from './full-prices';
import { MARGIN, pricedCandidates } from './lower-bounds';

/** From `fewest` to `most` more supporters join the payers of a project, which wins at `step`. */
interface Joining {
  readonly project: number;
  readonly step: number;
  readonly payers: number;
  readonly fewest: number;
  readonly most: number;
}

/**
 * Finds the next share at which Exact Equal Shares on approval ballots changes: the least at which
 * some more supporters could join in paying for a project, at the step that it would then win.
 */
export class NextShare {
  /** For each step and for the end, the class of each group of voters just before it. */
  private readonly history: Uint32Array[] = [];
  private readonly classCounts: number[] = [];
  private readonly nonPayers: Uint32Array;
  private readonly votersIn: Uint32Array;
  /** The least share found so far, and the first step that it changes. */
  private best: { share: Fraction; step: number } | undefined;
  /** No share above this is of interest. */
  private ceiling = 0;
  private usualRise = 1;

  /** Counts at the first share. */
  constructor(
    private readonly shares: ExactShares,
    private readonly losersOnly: boolean,
  ) {
    this.nonPayers = new Uint32Array(shares.classes.of.length);
    this.votersIn = new Uint32Array(shares.roughSpent.length);
    this.countAt(shares.prepared.share, 0);
  }

  /** Counts at the next share. While a project loses there is one, at worst its whole cost more. */
  advance(): void {
    const { share, step } = this.find();
    // Passing over changes in who pays for the winners can alter any step.
    const kept = this.losersOnly ? 0 : step;
    this.shares.classes.restore(this.history[kept], this.classCounts[kept]);
    this.countAt(share, kept);
  }

  private countAt(share: Fraction, kept: number): void {
    const { classes } = this.shares;
    this.shares.countAt(share, kept, (step) => {
      (this.history[step] ??= new Uint32Array(classes.of.length)).set(classes.of);
      this.classCounts[step] = classes.count;
    });
  }

  private find(): { share: Fraction; step: number } {
    const { prepared, splits, roughShare } = this.shares;
    const stepOf = new Map(splits.map(({ project }, step) => [project, step]));
    const projects = pricedCandidates(prepared).filter((project) => {
      const step = stepOf.get(project);
      if (step === undefined) return true;
      return !this.losersOnly && splits[step].payers < prepared.supporters[project].voters;
    });

    // A low ceiling rules most voters out at a glance, so it starts near the usual rise.
    for (let rise = Math.max(4 * this.usualRise, roughShare * 2 ** -20); ; rise *= 8) {
      const limit = roughShare + rise;
      this.best = undefined;
      this.ceiling = limit;
      for (const project of projects) this.sweep(project, stepOf.get(project));
      if (this.ceiling < limit) {
        this.usualRise = (3 * this.usualRise + this.ceiling - roughShare) / 4;
        return this.best!;
      }
    }
  }

  /**
   * Goes from many joiners to few. Fewer pay more each, and win at a later step when less is left,
   * so whoever cannot join under the ceiling is out for the rest of the sweep.
   */
  private sweep(project: number, wonAt: number | undefined): void {
    const { nonPayers, history } = this;
    const { prepared, splits, roughSpent } = this.shares;
    const { weights } = prepared.groups;
    const { groups, voters } = prepared.supporters[project];
    const payers = wonAt === undefined ? 0 : splits[wonAt].payers;
    const cost = Number(prepared.costs[project]);

    let size = 0;
    if (wonAt === undefined) {
      nonPayers.set(groups);
      size = groups.length;
    } else {
      const [before, after] = [history[wonAt], history[wonAt + 1]];
      for (let at = 0; at < groups.length; at++) {
        if (before[groups[at]] === after[groups[at]]) nonPayers[size++] = groups[at];
      }
    }

    for (let joiners = voters - payers, step = 0; joiners > 0;) {
      while (!this.winsAt(step, project, payers + joiners)) step++;
      const classOf = history[step];
      const most = this.ceiling + this.shares.errorAt(this.ceiling) - cost / (payers + joiners);
      let able = 0;
      let kept = 0;
      for (let at = 0; at < size; at++) {
        const group = nonPayers[at];
        if (roughSpent[classOf[group]] > most) continue;
        nonPayers[kept++] = group;
        able += weights[group];
      }
      size = kept;
      if (able < joiners) joiners = able;
      else {
        const fewest = this.fewestToWinAt(step, project, payers, joiners);
        this.consider({ project, step, payers, fewest, most: joiners }, this.ranked(classOf, size));
        joiners = fewest - 1;
      }
    }
  }

  /** The classes of the first `size` nonPayers, with their voters, from the richest down. */
  private ranked(classOf: Uint32Array, size: number): [balanceClass: number, voters: number][] {
    const { shares, votersIn } = this;
    const classes: number[] = [];
    for (const group of this.nonPayers.subarray(0, size)) {
      if (votersIn[classOf[group]] === 0) classes.push(classOf[group]);
      votersIn[classOf[group]] += shares.prepared.groups.weights[group];
    }
    const error = shares.errorAt(this.ceiling);
    classes.sort((a, b) => {
      const gap = shares.roughSpent[a] - shares.roughSpent[b];
      return Math.abs(gap) > error ? gap : shares.spent(a).compare(shares.spent(b));
    });
    const ranked = classes.map((balanceClass): [number, number] => [
      balanceClass,
      votersIn[balanceClass],
    ]);
    for (const balanceClass of classes) votersIn[balanceClass] = 0;
    return ranked;
  }

  /** Tries every number of joiners in a range. Within one class, the most joiners pay least. */
  private consider(
    { project, step, payers, fewest, most }: Joining,
    ranked: readonly [balanceClass: number, voters: number][],
  ): void {
    const { shares } = this;
    const cost = shares.prepared.costs[project];
    const options: { balanceClass: number; among: number; share: number }[] = [];
    let joiners = 0;
    for (const [balanceClass, voters] of ranked) {
      if (joiners === most) break;
      joiners = Math.min(joiners + voters, most);
      if (joiners < fewest) continue;
      const among = payers + joiners;
      const share = shares.roughSpent[balanceClass] + Number(cost) / among;
      this.ceiling = Math.min(this.ceiling, share);
      options.push({ balanceClass, among, share });
    }
    for (const { balanceClass, among, share } of options) {
      if (share > this.ceiling + shares.errorAt(this.ceiling)) continue;
      const exact = shares.spent(balanceClass).add(new Fraction(cost, BigInt(among)));
      const order = this.best ? exact.compare(this.best.share) || step - this.best.step : -1;
      if (order < 0) this.best = { share: exact, step };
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
    const { splits, prepared, prices } = this.shares;
    if (step === splits.length) return true;
    const winner = splits[step];
    const price = prices.estimate(project, payers);
    const winning = prices.estimate(winner.project, winner.payers);
    if (price * MARGIN < winning) return true;
    if (winning * MARGIN < price) return false;
    const order = compareExactPrices(
      prices.exactPrice(project, BigInt(payers)),
      prices.exactPrice(winner.project, winner.among),
    );
    return (order || prepared.tieRanks[project] - prepared.tieRanks[winner.project]) < 0;
  }
}
