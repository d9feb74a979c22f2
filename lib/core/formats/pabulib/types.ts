import type { Amount, Election, Project } from '@/lib/core/counting/election';
import type { FileWarning } from '../warnings';

export interface PabulibProject extends Project {
  readonly description?: string;
  readonly latitude?: number;
  readonly longitude?: number;
  /** Whether the city funded it, if the file says. */
  readonly selected?: boolean;
  /** The `selected` column's value where it is above 1: the money did not come from the budget alone. */
  readonly selectedAs?: number;
}

/** What one ballot may hold of one category. A project counts in each of its categories. */
export type CategoryLimit = {
  readonly category: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly maxSumCost?: Amount;
};

/** What one ballot may hold, from META. The reader reports these and does not enforce them. */
export type PabulibLimits = {
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minSumCost?: Amount;
  readonly maxSumCost?: Amount;
  readonly minPoints?: number;
  readonly maxPoints?: number;
  readonly minSumPoints?: number;
  readonly maxSumPoints?: number;
  readonly byCategory?: readonly CategoryLimit[];
};

/** A limit that is one number for the whole ballot. */
export type PlainLimit = Exclude<keyof PabulibLimits, 'byCategory'>;

export const LIMIT_KEYS: Readonly<Record<PlainLimit, string>> = {
  minLength: 'min_length',
  maxLength: 'max_length',
  minSumCost: 'min_sum_cost',
  maxSumCost: 'max_sum_cost',
  minPoints: 'min_points',
  maxPoints: 'max_points',
  minSumPoints: 'min_sum_points',
  maxSumPoints: 'max_sum_points',
};

export const CATEGORY_LIMIT_KEYS = {
  minLength: 'min_length_per_category',
  maxLength: 'max_length_per_category',
  maxSumCost: 'max_sum_cost_per_category',
} as const;

export type VoteType = 'approval' | 'choose-1' | 'cumulative' | 'scoring' | 'ordinal';

export interface PabulibFile {
  readonly election: Election;
  readonly voteType: VoteType;
  /** Every META line as text, under its lower-case key. */
  readonly meta: Readonly<Record<string, string | undefined>>;
  /** The same array as `election.projects`. */
  readonly projects: readonly PabulibProject[];
  readonly limits: PabulibLimits;
  readonly warnings: readonly FileWarning[];
  /** One for each ballot, when asked for. */
  readonly voterIds?: readonly string[];
}
