import type { PabulibLimits } from '@/lib/core/formats/pabulib/types';

/** What one ballot may hold: Pabulib's limits and one more. An absent limit does not apply. */
export type BallotLimits = PabulibLimits & {
  /** Ranked ballots: every project must be ranked. */
  readonly rankAll?: boolean;
};
