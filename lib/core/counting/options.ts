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
export const MISFITS = ['skip', 'stop'] as const;
export const TIE_BREAKS = ['cheapest', 'dearest', 'most-votes', 'listed'] as const;

export type Rule = (typeof RULES)[number];
export type Utility = (typeof UTILITIES)[number];
export type Completion = (typeof COMPLETIONS)[number];
export type Stop = (typeof STOPS)[number];
export type Start = (typeof STARTS)[number];
export type Comparison = (typeof COMPARISONS)[number];
export type Misfit = (typeof MISFITS)[number];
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

/**
 * Everything besides the election that decides a result. Plain JSON, so it can be frozen.
 * Once resolved, an optional one is absent unless it is in use.
 */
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
  /** Projects whose supporters are a smaller part of the ballots are left out. */
  readonly minShare?: Amount | Ratio;
  /** A project needs this much of the ballots for each part of the budget that it costs. */
  readonly minCostShare?: Amount | Ratio;
  /** Projects that stay on the ballots as cast, but cannot win. */
  readonly withdrawn?: readonly string[];
  readonly categoryCaps: readonly CategoryCap[];
  readonly exclusiveGroups: readonly (readonly string[])[];
  readonly substituteGroups: readonly SubstituteGroup[];
  /** Projects that `gmes` may fund in part. */
  readonly divisible: readonly string[];
  /** Elects a committee: every cost counts as 1, and this many seats are the budget. */
  readonly seats?: number;
  /** What `greedy` does at a project that does not fit. */
  readonly misfit?: Misfit;
  /** The project where `greedy` stops wins if this part of its cost is left. A reserve pays the rest. */
  readonly lastFit?: Amount | Ratio;
  /** After the count, goes down the list by score once more with the category caps lifted. */
  readonly topUp?: boolean;
  /** At the very end, what is left goes to the unfunded project with the highest score. */
  readonly lastPart?: boolean;
  /** The projects are options of questions, and each question gets one. */
  readonly decisions?: boolean;
}
