import Fraction from 'fraction.js';
import type { PreparedElection } from '../prepared-election';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';
import {
  keepMarks,
  marksByValue,
  BalanceClasses,
  type SupporterClass,
  type Marks,
} from './parts/balance-classes';
import { withReals, type Real, type Reals, type Term } from './parts/reals';
import {
  freePurchases,
  least,
  MARGIN,
  NOTHING,
  pricedCandidates,
  LowerBounds,
} from './parts/lower-bounds';

/** Bounded Overspending: equal shares in which supporters may buy what they can nearly afford. */
export function bos(prepared: PreparedElection, hooks: CountHooks): Outcome {
  return withReals('bos', (reals) => ({ purchases: new BosRun(prepared, reals).run(hooks) }));
}

/** Holdings with their balance per unit of value, the cap at which they would pay it all. */
interface Supporter extends SupporterClass {
  readonly cap: number;
}

/** Where floating point puts the best terms for a project. */
interface Estimate {
  readonly supporters: readonly Supporter[];
  /** The supporters whose cap may be the best one. */
  readonly pivots: readonly Supporter[];
  readonly mayPayInFull: boolean;
  /** The least rate over part covered, per unit of value. */
  readonly priority: number;
}

interface Terms {
  readonly project: number;
  /** What a mark of value 1 is asked to pay. */
  readonly rate: Real;
  /** The part of the cost that the cap raises, when it is below 1. */
  readonly covered?: Real;
  /** The price over the part covered; the lowest wins. */
  readonly priority: Real;
}

class BosRun {
  private readonly classes: BalanceClasses;
  private readonly balances: Real[];
  /** For each class, its balance as a double; 0 when it is exactly empty. */
  private readonly rough: number[];
  private readonly marks: Marks[];
  private readonly one: Real;

  constructor(
    private readonly prepared: PreparedElection,
    private readonly reals: Reals,
  ) {
    this.classes = new BalanceClasses(prepared);
    this.balances = [reals.of(prepared.share)];
    this.rough = [prepared.share.valueOf()];
    this.marks = prepared.supporters.map(marksByValue);
    this.one = reals.of(1n);
  }

  run({ onProgress }: CountHooks): Purchase[] {
    const { prepared, reals } = this;
    const { costs, scales, unit } = prepared;
    const estimates = new Map<number, Estimate>();
    const lowerBounds = new LowerBounds(costs.length, (project) => {
      const estimate = this.estimate(project);
      estimates.set(project, estimate);
      return estimate.priority / scales[project].valueOf();
    });

    const purchases = freePurchases(prepared, NOTHING);
    let open = pricedCandidates(prepared);
    for (let left = prepared.budget; ;) {
      open = open.filter((project) => costs[project] <= left);
      const pricings = lowerBounds
        .mayBeCheapest(open)
        .map((p) => this.bestTerms(p, estimates.get(p)!));
      if (pricings.length === 0) return purchases;
      const { best, tiedWith } = least(pricings, (a, b) => reals.compare(a.priority, b.priority));
      const { project, rate, covered } = best;
      this.charge(project, rate, purchases.length);

      const price = reals.scaled(rate, this.one, reals.of(scales[project].mul(unit)));
      purchases.push({
        project,
        price: reals.toFigure(price).mul(unit),
        covered: covered && reals.toFigure(covered),
        tiedWith,
      });
      left -= costs[project];
      open = open.filter((other) => other !== project);
      onProgress?.({ done: 1 - Number(left) / Number(prepared.budget) });
    }
  }

  /**
   * The priority is the least of cap / min(1, covered)² over all caps, so small errors in the balances
   * stay small in it. The ordinary price can suffer cancellation, but only when those who pay all
   * they have bring most of the cost, and then a lower cap is better anyway.
   */
  private estimate(project: number): Estimate {
    const { classes, rough } = this;
    const cost = Number(this.prepared.costs[project]);
    this.marks[project] = keepMarks(this.marks[project], (group) => rough[classes.of[group]] > 0);
    const supporters = classes
      .supporterClasses(this.marks[project])
      .map(({ balanceClass, value, voters }) => ({
        balanceClass,
        value,
        voters,
        cap: rough[balanceClass] / value,
      }))
      .sort((a, b) => a.cap - b.cap);

    const valueFrom = new Float64Array(supporters.length + 1);
    for (let at = supporters.length - 1; at >= 0; at--) {
      valueFrom[at] = valueFrom[at + 1] + supporters[at].voters * supporters[at].value;
    }
    const priorities = new Float64Array(supporters.length);
    let priority = Infinity;
    let emptied = 0;
    supporters.forEach(({ cap, voters, balanceClass }, at) => {
      const stretch = Math.max(1, cost / (emptied + cap * valueFrom[at]));
      priorities[at] = cap * stretch * stretch;
      priority = Math.min(priority, priorities[at]);
      if (stretch === 1) {
        const ordinary = Math.max((cost - emptied) / valueFrom[at], supporters[at - 1]?.cap ?? 0);
        priority = Math.min(priority, ordinary);
      }
      emptied += voters * rough[balanceClass];
    });

    const ceiling = priority * MARGIN;
    const raised = supporters.reduce(
      (sum, { cap, voters, value }) => sum + voters * value * Math.min(cap, ceiling),
      0,
    );
    const pivots = supporters.filter((_, at) => priorities[at] <= ceiling);
    return { supporters, pivots, mayPayInFull: raised * MARGIN >= cost, priority };
  }

  private bestTerms(project: number, { supporters, pivots, mayPayInFull }: Estimate): Terms {
    const caps = pivots.toSorted((a, b) => this.compareCaps(b, a));
    const distinct = caps.filter((cap, at) => at === 0 || this.compareCaps(cap, caps[at - 1]) < 0);
    // A higher cap covers more, so among equal terms the first is the one to take.
    const terms = [
      mayPayInFull ? this.ordinaryTerms(project, supporters) : undefined,
      ...distinct.map((pivot) => this.cappedTerms(project, supporters, pivot)),
    ].filter((found) => found !== undefined);
    return least(terms, (a, b) => this.reals.compare(a.priority, b.priority)).best;
  }

  /** As in equal shares: whoever cannot pay their part pays all, and the others share the rest. */
  private ordinaryTerms(project: number, supporters: readonly Supporter[]): Terms | undefined {
    const { reals, balances } = this;
    let due = reals.of(this.prepared.costs[project]);
    for (let able = supporters; able.length > 0;) {
      const rate = reals.scaled(due, this.one, reals.of(totalValueOf(able)));
      const roughRate = reals.toNumber(rate);
      const stillAble: Supporter[] = [];
      const rest: Term[] = [[1n, due]];
      for (const supporter of able) {
        const { cap, balanceClass, value, voters } = supporter;
        const isShort =
          cap < roughRate * MARGIN &&
          (cap * MARGIN < roughRate ||
            reals.sign(reals.difference(balances[balanceClass], rate, 1n, BigInt(value))) < 0);
        if (isShort) rest.push([BigInt(-voters), balances[balanceClass]]);
        else stillAble.push(supporter);
      }
      if (rest.length === 1) return this.terms(project, rate);
      due = reals.sum(rest);
      able = stillAble;
    }
    return undefined;
  }

  /** The terms at the cap that just empties `pivot`, unless that cap covers the whole cost. */
  private cappedTerms(
    project: number,
    supporters: readonly Supporter[],
    pivot: Supporter,
  ): Terms | undefined {
    const { reals, balances } = this;
    // Both sides of the part covered are multiplied by the pivot's value, to stay whole.
    const value = BigInt(pivot.value);
    const payments: Term[] = [];
    const capped: Supporter[] = [];
    for (const supporter of supporters) {
      if (this.compareCaps(supporter, pivot) >= 0) capped.push(supporter);
      else payments.push([BigInt(supporter.voters) * value, balances[supporter.balanceClass]]);
    }
    const raised = reals.sum([...payments, [totalValueOf(capped), balances[pivot.balanceClass]]]);
    const cost = this.prepared.costs[project];
    if (reals.compare(raised, reals.of(cost * value)) >= 0) return undefined;
    const rate = reals.scaled(balances[pivot.balanceClass], reals.of(cost), raised);
    return this.terms(project, rate, reals.scaled(raised, this.one, reals.of(cost * value)));
  }

  private terms(project: number, rate: Real, covered?: Real): Terms {
    const perValue = this.reals.of(new Fraction(1).div(this.prepared.scales[project]));
    return {
      project,
      rate,
      covered,
      priority: this.reals.scaled(rate, perValue, covered ?? this.one),
    };
  }

  private compareCaps(a: Supporter, b: Supporter): number {
    if (a.cap * MARGIN < b.cap) return -1;
    if (b.cap * MARGIN < a.cap) return 1;
    const { reals, balances } = this;
    return reals.sign(
      reals.difference(
        balances[a.balanceClass],
        balances[b.balanceClass],
        BigInt(b.value),
        BigInt(a.value),
      ),
    );
  }

  private charge(project: number, rate: Real, step: number): void {
    const { reals, classes, balances, rough } = this;
    for (
      let balanceClass = classes.split(step, this.marks[project]);
      balanceClass < classes.count;
      balanceClass++
    ) {
      const before = balances[classes.parents[balanceClass]];
      const after = reals.difference(before, rate, 1n, BigInt(classes.values[balanceClass]));
      balances[balanceClass] = after;
      rough[balanceClass] = reals.sign(after) > 0 ? reals.toNumber(after) : 0;
    }
  }
}

function totalValueOf(supporters: readonly Supporter[]): bigint {
  const total = supporters.reduce((sum, { voters, value }) => sum + voters * value, 0);
  if (Number.isSafeInteger(total)) return BigInt(total);
  return supporters.reduce((sum, { voters, value }) => sum + BigInt(voters) * BigInt(value), 0n);
}
