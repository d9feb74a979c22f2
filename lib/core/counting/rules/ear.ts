import type Fraction from 'fraction.js';
import type { PreparedElection } from '../prepared-election';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';
import {
  marksByValue,
  BalanceClasses,
  type SupporterClass,
  type Marks,
} from './parts/balance-classes';
import { withReals, type Real, type Reals, type Term } from './parts/reals';
import { freePurchases, least, pricedCandidates, LowerBounds } from './parts/lower-bounds';

/** Expanding Approvals: goes down the rankings, and funds what is best backed for its cost. */
export function ear(prepared: PreparedElection, hooks: CountHooks): Outcome {
  return withReals('ear', (reals) => ({ purchases: new EarRun(prepared, reals).run(hooks) }));
}

interface Pricing {
  readonly project: number;
  readonly backers: Marks;
  /** The backers' total balance. */
  readonly backing: Real;
}

class EarRun {
  private readonly classes: BalanceClasses;
  /** For each class; nothing once it is empty. */
  private readonly balances: (Real | undefined)[];
  private readonly marks: Marks[];
  private readonly ones: Float64Array;
  private readonly paid: { cost: bigint; payers: number }[] = [];
  private emptied: readonly SupporterClass[] = [];

  constructor(
    private readonly prepared: PreparedElection,
    private readonly reals: Reals,
  ) {
    this.classes = new BalanceClasses(prepared);
    this.balances = [prepared.budget > 0n ? reals.of(prepared.share) : undefined];
    this.marks = prepared.supporters.map(marksByValue);
    this.ones = new Float64Array(prepared.groups.weights.length).fill(1);
  }

  run({ onProgress }: CountHooks): Purchase[] {
    const { prepared, reals } = this;
    const { costs, longestBallot } = prepared;
    const purchases: Purchase[] = freePurchases(prepared).map((free) => ({ ...free, depth: 1 }));
    let open = pricedCandidates(prepared);
    let left = prepared.budget;

    for (let depth = 1; depth <= longestBallot; depth++) {
      const pricings = new Map<number, Pricing>();
      const lowerBounds = new LowerBounds(costs.length, (project) => {
        const pricing = this.priceProject(project, depth);
        if (reals.compare(pricing.backing, reals.of(costs[project])) < 0) return Infinity;
        pricings.set(project, pricing);
        return Number(costs[project]) / reals.toNumber(pricing.backing);
      });
      for (;;) {
        open = open.filter((project) => costs[project] <= left);
        const mayBeCheapest = lowerBounds
          .mayBeCheapest(open)
          .map((project) => pricings.get(project)!);
        if (mayBeCheapest.length === 0) break;
        const { best, tiedWith } = least(mayBeCheapest, (a, b) =>
          reals.sign(reals.difference(b.backing, a.backing, costs[a.project], costs[b.project])),
        );
        purchases.push({ project: best.project, depth, portion: this.charge(best), tiedWith });
        left -= costs[best.project];
        open = open.filter((project) => project !== best.project);
        onProgress?.({ done: 1 - Number(left) / Number(prepared.budget) });
      }
    }
    return purchases;
  }

  private priceProject(project: number, depth: number): Pricing {
    const { classes, balances } = this;
    const { groups, values } = this.marks[project];
    const end = values.findIndex((value) => value <= this.prepared.longestBallot - depth);
    const backers = {
      groups: groups
        .subarray(0, end < 0 ? groups.length : end)
        .filter((group) => balances[classes.of[group]] !== undefined),
      values: this.ones,
    };
    const supporterClasses = classes.supporterClasses(backers);
    const backing = this.reals.sum(
      supporterClasses.map(({ balanceClass, voters }): Term => [
        BigInt(voters),
        balances[balanceClass]!,
      ]),
    );
    const { emptied } = this;
    backing.shortcut = () => this.closedTotal(supporterClasses, emptied);
    return { project, backers, backing };
  }

  /**
   * Voters who have split no cost with an outsider hold their shares less those costs, however
   * long each of their balances is. Complete rankings end this way, often in an exact tie.
   * Whoever has nothing left can be counted in, since that does not change the total.
   */
  private closedTotal(
    supporterClasses: readonly SupporterClass[],
    emptied: readonly SupporterClass[],
  ): Fraction | undefined {
    const payers = new Map<number, number>();
    let voters = 0;
    let outside = emptied;
    for (let joining = supporterClasses; joining.length > 0;) {
      for (const supporters of joining) {
        voters += supporters.voters;
        for (const step of this.stepsPaid(supporters)) {
          payers.set(step, (payers.get(step) ?? 0) + supporters.voters);
        }
      }
      const isLinked = (supporters: SupporterClass): boolean =>
        this.stepsPaid(supporters).some((step) => payers.has(step));
      joining = outside.filter(isLinked);
      outside = outside.filter((supporters) => !isLinked(supporters));
    }
    let spent = 0n;
    for (const [step, among] of payers) {
      if (among < this.paid[step].payers) return undefined;
      spent += this.paid[step].cost;
    }
    return this.prepared.share.mul(voters).sub(spent);
  }

  private stepsPaid({ balanceClass }: SupporterClass): number[] {
    const { parents, steps } = this.classes;
    const paid: number[] = [];
    for (let at = balanceClass; at !== 0; at = parents[at]) paid.push(steps[at]);
    return paid;
  }

  /** Returns the part of their balance that the backers pay. */
  private charge({ project, backers, backing }: Pricing): Fraction {
    const { reals, classes, balances, prepared } = this;
    const cost = reals.of(prepared.costs[project]);
    const rest = reals.difference(backing, cost);
    const takesAll = reals.sign(rest) === 0;
    for (
      let balanceClass = classes.split(this.paid.length, backers);
      balanceClass < classes.count;
      balanceClass++
    ) {
      balances[balanceClass] = takesAll
        ? undefined
        : reals.scaled(balances[classes.parents[balanceClass]]!, rest, backing);
    }
    if (takesAll) this.emptied = [...this.emptied, ...classes.supporterClasses(backers)];
    const payers = backers.groups.reduce((sum, group) => sum + prepared.groups.weights[group], 0);
    this.paid.push({ cost: prepared.costs[project], payers });
    return reals.toFigure(reals.scaled(cost, reals.of(1n), backing));
  }
}
