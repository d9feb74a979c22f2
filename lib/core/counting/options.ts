import type { Amount, Ratio } from './election';

export const RULES = [
  'mes',
  'greedy',
  'ees',
  'bos',
  'fres',
  'gmes',
  'phragmen',
  'ear',
  'pav',
  'seq-pav',
] as const;
export const UTILITIES = [
  'cost',
  'count',
  'points',
  'points-cost',
  'lexicographic',
  'borda',
  'borda-cost',
] as const;
export const COMPLETIONS = [
  'none',
  'utilitarian',
  'add1',
  'add1u',
  'add-opt',
  'add-opt-skip',
] as const;
export const STOPS = ['exhaustive', 'overspend', 'highest'] as const;
export const STARTS = ['exact', 'whole'] as const;
export const COMPARISONS = ['none', 'satisfaction', 'exclusion'] as const;
export const TIE_BREAKS = ['cheapest', 'dearest', 'most-votes', 'listed'] as const;

export type Rule = (typeof RULES)[number];
export type Utility = (typeof UTILITIES)[number];
export type Completion = (typeof COMPLETIONS)[number];
export type Stop = (typeof STOPS)[number];
export type Start = (typeof STARTS)[number];
export type Comparison = (typeof COMPARISONS)[number];
export type TieBreak = (typeof TIE_BREAKS)[number];

export interface SubstituteGroup {
  readonly projects: readonly string[];
  /** Falling factors, each a decimal or a ratio; the last one repeats. */
  readonly factors: readonly (Amount | Ratio)[];
}

export interface CategoryCap {
  readonly category: string;
  readonly cap: Amount;
}

/** Everything besides the election that decides a result. Plain JSON, so it can be frozen. */
export interface CountOptions {
  readonly rule: Rule;
  readonly utility: Utility;
  readonly completion: Completion;
  readonly stop: Stop;
  readonly start: Start;
  readonly increment: Amount;
  readonly comparison: Comparison;
  readonly ties: readonly TieBreak[];
  /** Projects with fewer supporters are left out. */
  readonly minSupport: number;
  /** Projects with a lower total of votes, points or Borda points are left out. */
  readonly minScore?: Amount;
  readonly categoryCaps: readonly CategoryCap[];
  readonly exclusiveGroups: readonly (readonly string[])[];
  readonly substituteGroups: readonly SubstituteGroup[];
  /** Projects that `gmes` may fund in part. */
  readonly divisible: readonly string[];
  /** Elects a committee: every cost counts as 1, and this many seats are the budget. */
  readonly seats?: number;
}
