import type Fraction from 'fraction.js';
import type { Contest } from '../contest';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';
import { marksByValue, Purses, type Holding, type Marks } from './parts/purses';
import { withReals, type Real, type Reals, type Term } from './parts/reals';
import { freePurchases, least, pricedCandidates, Screen } from './parts/screen';

/** Expanding Approvals: goes down the rankings, and funds what is best backed for its cost. */
export function ear(contest: Contest, hooks: CountHooks): Outcome {
  return withReals('ear', (reals) => ({ purchases: new Expansion(contest, reals).run(hooks) }));
}

interface Offer {
  readonly project: number;
  readonly backers: Marks;
  /** The backers' total balance. */
  readonly backing: Real;
}

class Expansion {
  private readonly purses: Purses;
  /** For each purse; nothing once it is empty. */
  private readonly balances: (Real | undefined)[];
  private readonly marks: Marks[];
  private readonly ones: Float64Array;
  private readonly paid: { cost: bigint; payers: number }[] = [];
  private emptied: readonly Holding[] = [];

  constructor(
    private readonly contest: Contest,
    private readonly reals: Reals,
  ) {
    this.purses = new Purses(contest);
    this.balances = [contest.budget > 0n ? reals.of(contest.share) : undefined];
    this.marks = contest.supporters.map(marksByValue);
    this.ones = new Float64Array(contest.groups.weights.length).fill(1);
  }

  run({ onProgress }: CountHooks): Purchase[] {
    const { contest, reals } = this;
    const { costs, longestBallot } = contest;
    const purchases: Purchase[] = freePurchases(contest).map((free) => ({ ...free, depth: 1 }));
    let open = pricedCandidates(contest);
    let left = contest.budget;

    for (let depth = 1; depth <= longestBallot; depth++) {
      const offers = new Map<number, Offer>();
      const screen = new Screen(costs.length, (project) => {
        const offer = this.offer(project, depth);
        if (reals.compare(offer.backing, reals.of(costs[project])) < 0) return Infinity;
        offers.set(project, offer);
        return Number(costs[project]) / reals.toNumber(offer.backing);
      });
      for (;;) {
        open = open.filter((project) => costs[project] <= left);
        const contenders = screen.contenders(open).map((project) => offers.get(project)!);
        if (contenders.length === 0) break;
        const { best, tiedWith } = least(contenders, (a, b) =>
          reals.sign(reals.difference(b.backing, a.backing, costs[a.project], costs[b.project])),
        );
        purchases.push({ project: best.project, depth, portion: this.charge(best), tiedWith });
        left -= costs[best.project];
        open = open.filter((project) => project !== best.project);
        onProgress?.({ done: 1 - Number(left) / Number(contest.budget) });
      }
    }
    return purchases;
  }

  private offer(project: number, depth: number): Offer {
    const { purses, balances } = this;
    const { groups, values } = this.marks[project];
    const end = values.findIndex((value) => value <= this.contest.longestBallot - depth);
    const backers = {
      groups: groups
        .subarray(0, end < 0 ? groups.length : end)
        .filter((group) => balances[purses.of[group]] !== undefined),
      values: this.ones,
    };
    const holdings = purses.holdings(backers);
    const backing = this.reals.sum(
      holdings.map(({ purse, voters }): Term => [BigInt(voters), balances[purse]!]),
    );
    const { emptied } = this;
    backing.shortcut = () => this.closedTotal(holdings, emptied);
    return { project, backers, backing };
  }

  /**
   * Voters who have split no cost with an outsider hold their shares less those costs, however
   * long each of their balances is. Complete rankings end this way, often in an exact tie.
   * Whoever has nothing left can be counted in, since that does not change the total.
   */
  private closedTotal(
    holdings: readonly Holding[],
    emptied: readonly Holding[],
  ): Fraction | undefined {
    const payers = new Map<number, number>();
    let voters = 0;
    let outside = emptied;
    for (let joining = holdings; joining.length > 0;) {
      for (const holding of joining) {
        voters += holding.voters;
        for (const step of this.stepsPaid(holding)) {
          payers.set(step, (payers.get(step) ?? 0) + holding.voters);
        }
      }
      const isLinked = (holding: Holding): boolean =>
        this.stepsPaid(holding).some((step) => payers.has(step));
      joining = outside.filter(isLinked);
      outside = outside.filter((holding) => !isLinked(holding));
    }
    let spent = 0n;
    for (const [step, among] of payers) {
      if (among < this.paid[step].payers) return undefined;
      spent += this.paid[step].cost;
    }
    return this.contest.share.mul(voters).sub(spent);
  }

  private stepsPaid({ purse }: Holding): number[] {
    const { parents, steps } = this.purses;
    const paid: number[] = [];
    for (let at = purse; at !== 0; at = parents[at]) paid.push(steps[at]);
    return paid;
  }

  /** Returns the part of their balance that the backers pay. */
  private charge({ project, backers, backing }: Offer): Fraction {
    const { reals, purses, balances, contest } = this;
    const cost = reals.of(contest.costs[project]);
    const rest = reals.difference(backing, cost);
    const takesAll = reals.sign(rest) === 0;
    for (let purse = purses.split(this.paid.length, backers); purse < purses.count; purse++) {
      balances[purse] = takesAll
        ? undefined
        : reals.scaled(balances[purses.parents[purse]]!, rest, backing);
    }
    if (takesAll) this.emptied = [...this.emptied, ...purses.holdings(backers)];
    const payers = backers.groups.reduce((sum, group) => sum + contest.groups.weights[group], 0);
    this.paid.push({ cost: contest.costs[project], payers });
    return reals.toFigure(reals.scaled(cost, reals.of(1n), backing));
  }
}
