import type { Refused } from '@/lib/core/basics/result';
import { RULE_TRAITS, utilitiesFor } from '@/lib/core/counting/catalog';
import type { Amount, BallotType } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import type { CountOptions, Rule, Utility } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { Decimal } from '@/lib/core/election/amounts';
import type { BallotLimits } from '@/lib/core/election/limits';
import { asksQuestions, isCommittee, type RoundKind } from '@/lib/core/election/round-kind';
import { refuseFields, type FieldProblems } from '@/lib/platform/input/refuse-fields';
import { limitProblems } from './check-limits';

export interface NewBudget {
  readonly name: string;
  /** A district's name; absent for a citywide budget. */
  readonly district?: string;
  readonly amount: Amount;
  readonly ballotType: BallotType;
  readonly limits?: BallotLimits;
  readonly options?: Partial<CountOptions>;
}

export function takesSubstitutes(rule: Rule, utility: Utility): boolean {
  return Boolean(RULE_TRAITS[rule].takesLimits) && !(rule === 'mes' && utility === 'lexicographic');
}

/** Says in a clerk's words what it can, and leaves the rest to the count's own check. */
export function optionProblems(
  ballotType: BallotType,
  options: Partial<CountOptions>,
): FieldProblems {
  const { rule = 'mes', exclusiveGroups, substituteGroups, categoryCaps, divisible } = options;
  if (utilitiesFor(rule, ballotType).length === 0) {
    return { rule: { code: 'rule-not-for-ballot', values: { ballotType } } };
  }
  const hasLimits = [exclusiveGroups, substituteGroups, categoryCaps].some((list) => list?.length);
  if (hasLimits && !RULE_TRAITS[rule].takesLimits) return { rule: { code: 'rule-without-limits' } };
  if (divisible?.length && rule !== 'gmes') return { rule: { code: 'rule-without-divisible' } };
  const utility = options.utility ?? utilitiesFor(rule, ballotType)[0];
  if (substituteGroups?.length && !takesSubstitutes(rule, utility)) {
    return { utility: { code: 'utility-without-substitutes' } };
  }
  try {
    resolveOptions(ballotType, options);
    return {};
  } catch (error) {
    if (!(error instanceof CountError)) throw error;
    const values = { reason: error.message };
    return { [error.option ?? 'rule']: { code: 'unsuitable-option', values } };
  }
}

/** Refuses, field by field, a budget that could not be voted on or counted. */
export function checkBudget(
  round: { readonly kind: RoundKind },
  { amount, ballotType, limits = {}, options = {} }: NewBudget,
): Refused | undefined {
  const counted = isCommittee(round) ? { ...options, seats: 1 } : options;
  const problems = { ...limitProblems(ballotType, limits), ...optionProblems(ballotType, counted) };
  if (new Decimal(amount).isZero() && !asksQuestions(round)) {
    problems.amount = { code: 'above-zero' };
  }
  if (isCommittee(round)) {
    if (!new Decimal(amount).isInteger()) problems.amount = { code: 'whole-number' };
  } else if (RULE_TRAITS[options.rule ?? 'mes'].committeesOnly) {
    problems.rule ??= { code: 'rule-for-committees' };
  }
  return refuseFields(problems);
}
