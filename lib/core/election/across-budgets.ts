import { refuse, type Refused } from '@/lib/core/basics/result';
import type { Choice } from '@/lib/core/counting/election';
import type { BallotLimits } from './limits';

export const ALLOWANCE_UNITS = ['marks', 'points'] as const;

/** The most marks or points that one voter's ballots for these budgets may hold together. */
export interface Allowance {
  readonly unit: (typeof ALLOWANCE_UNITS)[number];
  readonly most: number;
  readonly budgets: readonly string[];
}

/** Limits on all of a voter's ballots. Once ballots are unlinked, nobody can check them again. */
export interface AcrossBudgets {
  /** Every district is open to every voter, who may cast ballots in this many. */
  readonly maxDistricts?: number;
  readonly allowance?: Allowance;
}

interface Placed {
  readonly id: string;
  readonly district: string | null;
  readonly within?: readonly string[];
}

export interface BallotSize {
  readonly budget: { readonly id: string };
  readonly marks: number;
  readonly points: number;
}

export function sizeOf(choices: readonly Choice[]): Omit<BallotSize, 'budget'> {
  const points = choices.reduce((sum, choice) => sum + (choice.points ?? 0), 0);
  return { marks: choices.length, points };
}

/** A district that holds another one of them comes with it, and so does not count. */
export function districtsChosen(budgets: readonly Placed[]): string[] {
  const around = new Set(budgets.flatMap(({ within = [] }) => within));
  const districts = new Set(budgets.flatMap(({ district }) => district ?? []));
  return [...districts].filter((district) => !around.has(district));
}

export function allowanceOn(budget: string, allowance?: Allowance): Allowance | undefined {
  return allowance?.budgets.includes(budget) ? allowance : undefined;
}

export function allowanceLeft(allowance: Allowance, ballots: readonly BallotSize[]): number {
  return ballots
    .filter(({ budget }) => allowance.budgets.includes(budget.id))
    .reduce((left, ballot) => left - ballot[allowance.unit], allowance.most);
}

export function refuseAllowance({ unit, most }: Allowance): Refused {
  return refuse('allowance-exceeded', { unit, limit: most });
}

/** The database's `exceeded_limit` decides the same for the ballots that it has stored. */
export function checkAcrossBudgets(
  { maxDistricts = Infinity, allowance }: AcrossBudgets,
  ballots: readonly (BallotSize & { readonly budget: Placed })[],
): Refused | undefined {
  if (districtsChosen(ballots.map(({ budget }) => budget)).length > maxDistricts) {
    return refuse('too-many-districts', { limit: maxDistricts });
  }
  if (allowance && allowanceLeft(allowance, ballots) < 0) return refuseAllowance(allowance);
}

/** A budget's limits for a voter whose other ballots are these. */
export function limitsWithin(
  allowance: Allowance | undefined,
  { id, limits }: { readonly id: string; readonly limits: BallotLimits },
  others: readonly BallotSize[] = [],
): BallotLimits {
  if (!allowance?.budgets.includes(id)) return limits;
  const name = allowance.unit === 'marks' ? 'maxLength' : 'maxSumPoints';
  const left = Math.max(allowanceLeft(allowance, others), 0);
  return { ...limits, [name]: Math.min(limits[name] ?? left, left) };
}
