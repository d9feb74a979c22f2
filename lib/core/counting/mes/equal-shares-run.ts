import type Fraction from 'fraction.js';
import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import { isUnlimited } from '../limits';
import { createPriceBounds, type PriceBounds } from './price-bounds';
import { ExactBalances } from './exact-balances';
import { plainPrice } from './plain-price';
import { approximate, comparePrices, type Price } from './price';
import { createRoughBalances, type RoughBalances } from './rough-balances';
import { ProjectQueue } from './queue';

/** A step that had to be decided exactly. */
export interface ExactStep {
  readonly price?: Price;
  readonly tiedWith: readonly number[];
}

/** The exact winners at one share, with the margins by which they won. */
export interface Run {
  readonly share: Fraction;
  readonly fundedSet: FundedSet;
  /** For each step, a bound above the winner's price and one below every other project's. */
  readonly winnerAtMost: readonly number[];
  readonly othersAtLeast: readonly number[];
  readonly exactSteps: ReadonlyMap<number, ExactStep>;
}

/**
 * Finds the winners of equal shares at one share after another. A project is priced only while
 * its lower bound is the least, and wins once its upper bound is below all other lower bounds.
 * Where bounds overlap, exact numbers decide.
 */
export class EqualSharesRunner {
  readonly balances: RoughBalances;
  private readonly bounds: PriceBounds;
  private readonly queue: ProjectQueue;
  private readonly free: readonly number[];
  private readonly priced: readonly number[];
  private readonly withSubstitutes: readonly number[];
  private readonly isLimited: Uint8Array;
  private exactBalances: ExactBalances | undefined;

  constructor(private readonly prepared: PreparedElection) {
    const { candidates, costs, limits } = prepared;
    this.balances = createRoughBalances(prepared);
    this.bounds = createPriceBounds(prepared, this.balances);
    this.queue = new ProjectQueue(this.bounds.lower);
    this.free = candidates.filter((project) => costs[project] === 0n);
    this.priced = candidates.filter((project) => costs[project] > 0n);
    this.withSubstitutes = this.priced.filter((project) => limits.substitutes[project]);
    this.isLimited = Uint8Array.from(costs, (_, project) => +!isUnlimited(limits, project));
  }

  /** Given the run at a lower share, it sharpens the bounds that may prove the two alike. */
  run(share: Fraction, below?: Run): Run {
    const { prepared, bounds, queue } = this;
    const fundedSet = new FundedSet(prepared);
    const winnerAtMost: number[] = [];
    const othersAtLeast: number[] = [];
    const exactSteps = new Map<number, ExactStep>();

    for (const project of this.free) {
      if (!fundedSet.isOpen(project)) continue;
      const tiedWith = this.free.filter((other) => other !== project && fundedSet.isOpen(other));
      exactSteps.set(fundedSet.funded.length, { tiedWith });
      winnerAtMost.push(0);
      othersAtLeast.push(Infinity);
      fundedSet.add(project);
    }
    this.restart(share, fundedSet);

    for (let step = fundedSet.funded.length; queue.size > 0; step++) {
      let winner = this.popTight(fundedSet, Infinity);
      if (winner < 0) break;
      const limit = bounds.upper[winner];
      const isClose = limit === Infinity || this.tightenUpTo(fundedSet, limit);
      if (isClose) {
        const decision = this.decideExactly(share, fundedSet, winner);
        if (!decision) break;
        winner = decision.winner;
        exactSteps.set(step, decision);
      }
      if (below?.fundedSet.funded[step] === winner)
        this.tightenUpTo(fundedSet, below.winnerAtMost[step]);
      else below = undefined;
      winnerAtMost.push(bounds.upper[winner]);
      othersAtLeast.push(queue.leastKey);

      bounds.buy(winner, isClose);
      fundedSet.add(winner);
      const substitutes = prepared.limits.substitutes[winner];
      if (substitutes)
        for (const other of substitutes.projects) this.balances.applySubstitutes(other, fundedSet);
    }
    return { share, fundedSet, winnerAtMost, othersAtLeast, exactSteps };
  }

  private restart(share: Fraction, fundedSet: FundedSet): void {
    const { bounds, queue } = this;
    this.exactBalances = undefined;
    bounds.restart(approximate(share.n, share.d));
    for (const project of this.withSubstitutes) this.balances.applySubstitutes(project, fundedSet);
    queue.size = 0;
    for (const project of this.priced) queue.push(project);
  }

  private popTight(fundedSet: FundedSet, limit: number): number {
    return this.tightenUpTo(fundedSet, limit) ? this.queue.pop() : -1;
  }

  /** Narrows the top of the queue until it is tight (true) or above the limit (false). */
  private tightenUpTo(fundedSet: FundedSet, limit: number): boolean {
    const { bounds, queue, isLimited } = this;
    while (queue.size > 0 && queue.leastKey <= limit) {
      const project = queue.top;
      if (bounds.isTight(project)) return true;
      if (isLimited[project] === 1 && !fundedSet.isOpen(project)) {
        queue.pop();
        continue;
      }
      bounds.narrow(project);
      if (bounds.lower[project] === Infinity) queue.pop();
      else queue.sinkTop();
    }
    return false;
  }

  /** Prices exactly every project that might beat the leader; nothing if none is affordable. */
  private decideExactly(
    share: Fraction,
    fundedSet: FundedSet,
    leader: number,
  ): (ExactStep & { winner: number }) | undefined {
    const { prepared, bounds, queue } = this;
    const roughShare = approximate(share.n, share.d);
    const pricings: { project: number; price: Price }[] = [];
    let limit = Infinity;
    for (let project = leader; project >= 0; project = this.popTight(fundedSet, limit)) {
      const price =
        plainPrice(prepared, this.balances, bounds, fundedSet, roughShare, project) ??
        this.exactBalancesAt(share, fundedSet).priceProject(project)?.price;
      if (!price) continue;
      bounds.setExact(project, price);
      limit = Math.min(limit, bounds.upper[project]);
      pricings.push({ project, price });
    }
    if (pricings.length === 0) return undefined;

    const { tieRanks } = prepared;
    const [{ project: winner, price }, ...others] = pricings.sort(
      (a, b) => comparePrices(a.price, b.price) || tieRanks[a.project] - tieRanks[b.project],
    );
    for (const { project } of others) queue.push(project);
    const tied = others.filter((other) => comparePrices(other.price, price) === 0);
    return { winner, price, tiedWith: tied.map(({ project }) => project) };
  }

  /** The exact balances, brought up to date only when they are asked for. */
  private exactBalancesAt(share: Fraction, { funded }: FundedSet): ExactBalances {
    const exactBalances = (this.exactBalances ??= new ExactBalances(this.prepared, share));
    for (const project of funded.slice(exactBalances.fundedSet.funded.length))
      exactBalances.replay(project);
    return exactBalances;
  }
}
