import Fraction from 'fraction.js';
import type { Contest } from '../contest';
import type { Outcome, Purchase } from '../outcome';
import type { CountHooks } from '../result';
import { keepMarks, marksByValue, Purses, type Holding, type Marks } from './parts/purses';
import { withReals, type Real, type Reals, type Term } from './parts/reals';
import { freePurchases, least, MARGIN, NOTHING, pricedCandidates, Screen } from './parts/screen';

/** Bounded Overspending: equal shares in which supporters may buy what they can nearly afford. */
export function bos(contest: Contest, hooks: CountHooks): Outcome {
  return withReals('bos', (reals) => ({ purchases: new Overspending(contest, reals).run(hooks) }));
}

/** Holdings with their balance per unit of value, the cap at which they would pay it all. */
interface Supporter extends Holding {
  readonly cap: number;
}

/** Where floating point puts the best terms for a project. */
interface Survey {
  readonly supporters: readonly Supporter[];
  /** The supporters whose cap may be the best one. */
  readonly pivots: readonly Supporter[];
  readonly mayPayInFull: boolean;
  /** The least rate over part covered, per unit of value. */
  readonly merit: number;
}

interface Terms {
  readonly project: number;
  /** What a mark of value 1 is asked to pay. */
  readonly rate: Real;
  /** The part of the cost that the cap raises, when it is below 1. */
  readonly covered?: Real;
  /** The price over the part covered; the lowest wins. */
  readonly merit: Real;
}

class Overspending {
  private readonly purses: Purses;
  private readonly balances: Real[];
  /** For each purse, its balance as a double; 0 when it is exactly empty. */
  private readonly rough: number[];
  private readonly marks: Marks[];
  private readonly one: Real;

  constructor(
    private readonly contest: Contest,
    private readonly reals: Reals,
  ) {
    this.purses = new Purses(contest);
    this.balances = [reals.of(contest.share)];
    this.rough = [contest.share.valueOf()];
    this.marks = contest.supporters.map(marksByValue);
    this.one = reals.of(1n);
  }

  run({ onProgress }: CountHooks): Purchase[] {
    const { contest, reals } = this;
    const { costs, scales, unit } = contest;
    const surveys = new Map<number, Survey>();
    const screen = new Screen(costs.length, (project) => {
      const survey = this.survey(project);
      surveys.set(project, survey);
      return survey.merit / scales[project].valueOf();
    });

    const purchases = freePurchases(contest, NOTHING);
    let open = pricedCandidates(contest);
    for (let left = contest.budget; ;) {
      open = open.filter((project) => costs[project] <= left);
      const offers = screen.contenders(open).map((p) => this.bestTerms(p, surveys.get(p)!));
      if (offers.length === 0) return purchases;
      const { best, tiedWith } = least(offers, (a, b) => reals.compare(a.merit, b.merit));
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
      onProgress?.({ done: 1 - Number(left) / Number(contest.budget) });
    }
  }

  /**
   * The merit is the least of cap / min(1, covered)² over all caps, so small errors in the balances
   * stay small in it. The ordinary price can suffer cancellation, but only when those who pay all
   * they have bring most of the cost, and then a lower cap is better anyway.
   */
  private survey(project: number): Survey {
    const { purses, rough } = this;
    const cost = Number(this.contest.costs[project]);
    this.marks[project] = keepMarks(this.marks[project], (group) => rough[purses.of[group]] > 0);
    const supporters = purses
      .holdings(this.marks[project])
      .map(({ purse, value, voters }) => ({ purse, value, voters, cap: rough[purse] / value }))
      .sort((a, b) => a.cap - b.cap);

    const valueFrom = new Float64Array(supporters.length + 1);
    for (let at = supporters.length - 1; at >= 0; at--) {
      valueFrom[at] = valueFrom[at + 1] + supporters[at].voters * supporters[at].value;
    }
    const merits = new Float64Array(supporters.length);
    let merit = Infinity;
    let emptied = 0;
    supporters.forEach(({ cap, voters, purse }, at) => {
      const stretch = Math.max(1, cost / (emptied + cap * valueFrom[at]));
      merits[at] = cap * stretch * stretch;
      merit = Math.min(merit, merits[at]);
      if (stretch === 1) {
        const ordinary = Math.max((cost - emptied) / valueFrom[at], supporters[at - 1]?.cap ?? 0);
        merit = Math.min(merit, ordinary);
      }
      emptied += voters * rough[purse];
    });

    const ceiling = merit * MARGIN;
    const raised = supporters.reduce(
      (sum, { cap, voters, value }) => sum + voters * value * Math.min(cap, ceiling),
      0,
    );
    const pivots = supporters.filter((_, at) => merits[at] <= ceiling);
    return { supporters, pivots, mayPayInFull: raised * MARGIN >= cost, merit };
  }

  private bestTerms(project: number, { supporters, pivots, mayPayInFull }: Survey): Terms {
    const caps = pivots.toSorted((a, b) => this.compareCaps(b, a));
    const distinct = caps.filter((cap, at) => at === 0 || this.compareCaps(cap, caps[at - 1]) < 0);
    // A higher cap covers more, so among equal terms the first is the one to take.
    const terms = [
      mayPayInFull ? this.ordinaryTerms(project, supporters) : undefined,
      ...distinct.map((pivot) => this.cappedTerms(project, supporters, pivot)),
    ].filter((found) => found !== undefined);
    return least(terms, (a, b) => this.reals.compare(a.merit, b.merit)).best;
  }

  /** As in equal shares: whoever cannot pay their part pays all, and the others share the rest. */
  private ordinaryTerms(project: number, supporters: readonly Supporter[]): Terms | undefined {
    const { reals, balances } = this;
    let due = reals.of(this.contest.costs[project]);
    for (let able = supporters; able.length > 0;) {
      const rate = reals.scaled(due, this.one, reals.of(totalValueOf(able)));
      const roughRate = reals.toNumber(rate);
      const stillAble: Supporter[] = [];
      const rest: Term[] = [[1n, due]];
      for (const supporter of able) {
        const { cap, purse, value, voters } = supporter;
        const isShort =
          cap < roughRate * MARGIN &&
          (cap * MARGIN < roughRate ||
            reals.sign(reals.difference(balances[purse], rate, 1n, BigInt(value))) < 0);
        if (isShort) rest.push([BigInt(-voters), balances[purse]]);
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
      else payments.push([BigInt(supporter.voters) * value, balances[supporter.purse]]);
    }
    const raised = reals.sum([...payments, [totalValueOf(capped), balances[pivot.purse]]]);
    const cost = this.contest.costs[project];
    if (reals.compare(raised, reals.of(cost * value)) >= 0) return undefined;
    const rate = reals.scaled(balances[pivot.purse], reals.of(cost), raised);
    return this.terms(project, rate, reals.scaled(raised, this.one, reals.of(cost * value)));
  }

  private terms(project: number, rate: Real, covered?: Real): Terms {
    const perValue = this.reals.of(new Fraction(1).div(this.contest.scales[project]));
    return {
      project,
      rate,
      covered,
      merit: this.reals.scaled(rate, perValue, covered ?? this.one),
    };
  }

  private compareCaps(a: Supporter, b: Supporter): number {
    if (a.cap * MARGIN < b.cap) return -1;
    if (b.cap * MARGIN < a.cap) return 1;
    const { reals, balances } = this;
    return reals.sign(
      reals.difference(balances[a.purse], balances[b.purse], BigInt(b.value), BigInt(a.value)),
    );
  }

  private charge(project: number, rate: Real, step: number): void {
    const { reals, purses, balances, rough } = this;
    for (let purse = purses.split(step, this.marks[project]); purse < purses.count; purse++) {
      const before = balances[purses.parents[purse]];
      const after = reals.difference(before, rate, 1n, BigInt(purses.values[purse]));
      balances[purse] = after;
      rough[purse] = reals.sign(after) > 0 ? reals.toNumber(after) : 0;
    }
  }
}

function totalValueOf(supporters: readonly Supporter[]): bigint {
  const total = supporters.reduce((sum, { voters, value }) => sum + voters * value, 0);
  if (Number.isSafeInteger(total)) return BigInt(total);
  return supporters.reduce((sum, { voters, value }) => sum + BigInt(voters) * BigInt(value), 0n);
}
