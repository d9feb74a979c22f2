import Fraction from 'fraction.js';
import type { PreparedElection } from './prepared-election';
import { totalValue } from './groups';
import type { Cap, Substitutes } from './limits';
import type { Exclusion } from './result';

/** The projects funded so far, and what the budget and the limits still allow beside them. */
export class FundedSet {
  readonly funded: number[] = [];
  /** In units. */
  spent = 0n;
  private readonly isFunded: Uint8Array;
  private readonly spentUnder = new Map<Cap, bigint>();
  /** For each group of voters, how many funded projects of a substitute group it supports. */
  private readonly owned = new Map<Substitutes, Uint32Array>();

  constructor(
    private readonly prepared: PreparedElection,
    funded: readonly number[] = [],
  ) {
    this.isFunded = new Uint8Array(prepared.costs.length);
    for (const project of funded) this.add(project);
  }

  add(project: number): void {
    const { costs, limits, supporters, groups } = this.prepared;
    this.funded.push(project);
    this.isFunded[project] = 1;
    this.spent += costs[project];
    for (const cap of limits.caps[project]) {
      this.spentUnder.set(cap, (this.spentUnder.get(cap) ?? 0n) + costs[project]);
    }
    const substitutes = limits.substitutes[project];
    if (!substitutes) return;
    const owned = this.owned.get(substitutes) ?? new Uint32Array(groups.weights.length);
    for (const group of supporters[project].groups) owned[group]++;
    this.owned.set(substitutes, owned);
  }

  has(project: number): boolean {
    return this.isFunded[project] === 1;
  }

  fits(project: number): boolean {
    return this.spent + this.prepared.costs[project] <= this.prepared.budget;
  }

  /** Neither funded nor dropped out. A project that is not open never opens again. */
  isOpen(project: number): boolean {
    return !this.has(project) && !this.exclusion(project);
  }

  /** The limit that has made a project drop out, if any has. */
  exclusion(project: number): Omit<Exclusion, 'project'> | undefined {
    const { costs, limits, supporters, election } = this.prepared;
    for (const rival of limits.rivals[project]) {
      if (this.has(rival)) return { reason: 'exclusive-group', cause: election.projects[rival].id };
    }
    for (const cap of limits.caps[project]) {
      if ((this.spentUnder.get(cap) ?? 0n) + costs[project] > cap.amount) {
        return { reason: 'category-cap', cause: cap.category };
      }
    }
    if (
      limits.substitutes[project] &&
      supporters[project].groups.every((group) => this.factor(project, group) === 0n)
    ) {
      return { reason: 'substitute' };
    }
    return undefined;
  }

  /** The substitute factor that now applies to a group of voters, times `denominator(project)`. */
  factor(project: number, group: number): bigint {
    const substitutes = this.prepared.limits.substitutes[project];
    if (!substitutes) return 1n;
    const owned = this.owned.get(substitutes)?.[group] ?? 0;
    return substitutes.factors[Math.min(owned, substitutes.factors.length - 1)];
  }

  denominator(project: number): bigint {
    return this.prepared.limits.substitutes[project]?.denominator ?? 1n;
  }

  /** A project's votes, scaled points or Borda total, after the substitute factors. */
  score(project: number): Fraction {
    const { supporters, groups, limits } = this.prepared;
    const list = supporters[project];
    if (!limits.substitutes[project]) return new Fraction(totalValue(list, groups.weights));
    const total = list.groups.reduce(
      (sum, group, at) =>
        sum + BigInt(groups.weights[group]) * BigInt(list.values[at]) * this.factor(project, group),
      0n,
    );
    return new Fraction(total, this.denominator(project));
  }
}
