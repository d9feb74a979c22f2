import type { Amount } from '@/lib/counting/election';

/** What one ballot may hold. The names are Pabulib's, and an absent limit does not apply. */
export type BallotLimits = {
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minSumCost?: Amount;
  readonly maxSumCost?: Amount;
  /** Points for one project. */
  readonly minPoints?: number;
  readonly maxPoints?: number;
  /** Points for all projects together. */
  readonly minSumPoints?: number;
  readonly maxSumPoints?: number;
  /** Ranked ballots: every project must be ranked. */
  readonly rankAll?: boolean;
};
