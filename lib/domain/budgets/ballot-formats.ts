import type { BallotType } from '@/lib/core/counting/election';
import type { BallotLimits } from '@/lib/core/election/limits';

export type LimitName = Exclude<keyof BallotLimits, 'rankAll' | 'byCategory'>;

interface FormatTraits {
  readonly ballotType: BallotType;
  /** The limit without which this style makes no sense, and the value to suggest. */
  readonly needs?: { readonly limit: LimitName; readonly suggested: number };
  readonly optional: readonly LimitName[];
}

export const BALLOT_FORMATS = ['approval', 'points', 'scores', 'top', 'ranking'] as const;

/** A ballot type and its limits, as staff think of them. */
type BallotFormat = (typeof BALLOT_FORMATS)[number];

export const FORMAT_TRAITS: Readonly<Record<BallotFormat, FormatTraits>> = {
  approval: {
    ballotType: 'approval',
    optional: ['minLength', 'maxLength', 'minSumCost', 'maxSumCost'],
  },
  points: {
    ballotType: 'cardinal',
    needs: { limit: 'maxSumPoints', suggested: 10 },
    optional: ['minSumPoints', 'minPoints', 'maxPoints', 'minLength', 'maxLength'],
  },
  scores: {
    ballotType: 'cardinal',
    needs: { limit: 'maxPoints', suggested: 5 },
    optional: ['minLength', 'maxLength'],
  },
  top: { ballotType: 'ranked', optional: ['minLength', 'maxLength'] },
  ranking: { ballotType: 'ranked', optional: [] },
};

export function ballotFormatOf(ballotType: BallotType, limits: BallotLimits): BallotFormat {
  if (ballotType === 'cardinal') return limits.maxSumPoints === undefined ? 'scores' : 'points';
  if (ballotType === 'ranked') return limits.rankAll ? 'ranking' : 'top';
  return 'approval';
}
