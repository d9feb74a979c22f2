import type Fraction from 'fraction.js';
import { Basket } from '../basket';
import type { Contest } from '../contest';
import { isUnlimited } from '../limits';
import { createBrackets, type Brackets } from './brackets';
import { Ledger } from './ledger';
import { plainPrice } from './plain-price';
import { approximate, comparePrices, type Price } from './price';
import { createPurses, type Purses } from './purses';
import { ProjectQueue } from './queue';

/** A step that had to be decided exactly. */
export interface CloseCall {
  readonly price?: Price;
  readonly tiedWith: readonly number[];
}

/** The exact winners at one share, with the margins by which they won. */
export interface Run {
  readonly share: Fraction;
  readonly basket: Basket;
  /** For each step, a bound above the winner's price and one below every other project's. */
  readonly winnerAtMost: readonly number[];
  readonly othersAtLeast: readonly number[];
  readonly closeCalls: ReadonlyMap<number, CloseCall>;
}

/**
 * Finds the winners of equal shares at one share after another. A project is priced only while
 * its lower bound is the least, and wins once its upper bound is below all other lower bounds.
 * Where bounds overlap, exact numbers decide.
 */
export class Auction {
  readonly purses: Purses;
  private readonly brackets: Brackets;
  private readonly queue: ProjectQueue;
  private readonly free: readonly number[];
  private readonly priced: readonly number[];
  private readonly withSubstitutes: readonly number[];
  private readonly isLimited: Uint8Array;
  private ledger: Ledger | undefined;

  constructor(private readonly contest: Contest) {
    const { candidates, costs, limits } = contest;
    this.purses = createPurses(contest);
    this.brackets = createBrackets(contest, this.purses);
    this.queue = new ProjectQueue(this.brackets.lower);
    this.free = candidates.filter((project) => costs[project] === 0n);
    this.priced = candidates.filter((project) => costs[project] > 0n);
    this.withSubstitutes = this.priced.filter((project) => limits.substitutes[project]);
    this.isLimited = Uint8Array.from(costs, (_, project) => +!isUnlimited(limits, project));
  }

  /** Given the run at a lower share, it sharpens the bounds that may prove the two alike. */
  run(share: Fraction, below?: Run): Run {
    const { contest, brackets, queue } = this;
    const basket = new Basket(contest);
    const winnerAtMost: number[] = [];
    const othersAtLeast: number[] = [];
    const closeCalls = new Map<number, CloseCall>();

    for (const project of this.free) {
      if (!basket.isOpen(project)) continue;
      const tiedWith = this.free.filter((other) => other !== project && basket.isOpen(other));
      closeCalls.set(basket.funded.length, { tiedWith });
      winnerAtMost.push(0);
      othersAtLeast.push(Infinity);
      basket.add(project);
    }
    this.restart(share, basket);

    for (let step = basket.funded.length; queue.size > 0; step++) {
      let winner = this.popSettled(basket, Infinity);
      if (winner < 0) break;
      const bar = brackets.upper[winner];
      const isClose = bar === Infinity || this.settleUpTo(basket, bar);
      if (isClose) {
        const decision = this.decideExactly(share, basket, winner);
        if (!decision) break;
        winner = decision.winner;
        closeCalls.set(step, decision);
      }
      if (below?.basket.funded[step] === winner) this.settleUpTo(basket, below.winnerAtMost[step]);
      else below = undefined;
      winnerAtMost.push(brackets.upper[winner]);
      othersAtLeast.push(queue.leastKey);

      brackets.buy(winner, isClose);
      basket.add(winner);
      const substitutes = contest.limits.substitutes[winner];
      if (substitutes) for (const other of substitutes.projects) this.purses.restake(other, basket);
    }
    return { share, basket, winnerAtMost, othersAtLeast, closeCalls };
  }

  private restart(share: Fraction, basket: Basket): void {
    const { brackets, queue } = this;
    this.ledger = undefined;
    brackets.restart(approximate(share.n, share.d));
    for (const project of this.withSubstitutes) this.purses.restake(project, basket);
    queue.size = 0;
    for (const project of this.priced) queue.push(project);
  }

  private popSettled(basket: Basket, bar: number): number {
    return this.settleUpTo(basket, bar) ? this.queue.pop() : -1;
  }

  /** Narrows the top of the queue until it is settled (true) or above the bar (false). */
  private settleUpTo(basket: Basket, bar: number): boolean {
    const { brackets, queue, isLimited } = this;
    while (queue.size > 0 && queue.leastKey <= bar) {
      const project = queue.top;
      if (brackets.isSettled(project)) return true;
      if (isLimited[project] === 1 && !basket.isOpen(project)) {
        queue.pop();
        continue;
      }
      brackets.narrow(project);
      if (brackets.lower[project] === Infinity) queue.pop();
      else queue.sinkTop();
    }
    return false;
  }

  /** Prices exactly every project that might beat the leader; nothing if none is affordable. */
  private decideExactly(
    share: Fraction,
    basket: Basket,
    leader: number,
  ): (CloseCall & { winner: number }) | undefined {
    const { contest, brackets, queue } = this;
    const roughShare = approximate(share.n, share.d);
    const bids: { project: number; price: Price }[] = [];
    let bar = Infinity;
    for (let project = leader; project >= 0; project = this.popSettled(basket, bar)) {
      const price =
        plainPrice(contest, this.purses, brackets, basket, roughShare, project) ??
        this.ledgerAt(share, basket).offer(project)?.price;
      if (!price) continue;
      brackets.pin(project, price);
      bar = Math.min(bar, brackets.upper[project]);
      bids.push({ project, price });
    }
    if (bids.length === 0) return undefined;

    const { tieRanks } = contest;
    const [{ project: winner, price }, ...others] = bids.sort(
      (a, b) => comparePrices(a.price, b.price) || tieRanks[a.project] - tieRanks[b.project],
    );
    for (const { project } of others) queue.push(project);
    const tied = others.filter((other) => comparePrices(other.price, price) === 0);
    return { winner, price, tiedWith: tied.map(({ project }) => project) };
  }

  /** The exact balances, brought up to date only when they are asked for. */
  private ledgerAt(share: Fraction, { funded }: Basket): Ledger {
    const ledger = (this.ledger ??= new Ledger(this.contest, share));
    for (const project of funded.slice(ledger.basket.funded.length)) ledger.replay(project);
    return ledger;
  }
}
