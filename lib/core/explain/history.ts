import type Fraction from 'fraction.js';
import type { PreparedElection } from '@/lib/core/counting/prepared-election';
import type { Amount } from '@/lib/core/counting/election';
import type { Rule } from '@/lib/core/counting/options';
import type { CountResult } from '@/lib/core/counting/result';
import { fundsInParts, type Limit, type SupportersBalance, type ReportStep } from './report';

/** What happened in a count, gathered once for working out each project's reason and notes. */
export interface History {
  readonly prepared: PreparedElection;
  readonly result: CountResult;
  readonly method: Rule;
  readonly share: Fraction;
  readonly decimals: number;
  readonly steps: readonly ReportStep[];
  /** The steps before any top-up or last step. */
  readonly ruleSteps: number;
  /** Whether anything after those steps adds the projects that still fit. */
  readonly hasTopUp: boolean;
  /** These three follow the projects' order. */
  readonly scores: readonly bigint[];
  readonly balances: readonly (SupportersBalance | undefined)[];
  readonly stepNumbers: readonly (number | undefined)[];
  readonly limits: ReadonlyMap<number, Limit>;
  /** Each step's project. */
  readonly winners: readonly number[];
  readonly indexes: ReadonlyMap<string, number>;
}

export function budgetAfter({ prepared, steps }: History, done: number): Amount {
  return done === 0 ? prepared.election.budget : steps[done - 1].budgetLeft;
}

export function isDivisible({ prepared, method }: History, project: number): boolean {
  return fundsInParts({ method, options: prepared.options }, prepared.election.projects[project]);
}
