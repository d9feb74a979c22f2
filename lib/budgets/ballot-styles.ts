import type { BallotLimits } from '@/lib/ballots/limits';
import type { BallotType } from '@/lib/counting/election';

export type LimitName = Exclude<keyof BallotLimits, 'rankAll'>;

interface StyleTraits {
  readonly ballotType: BallotType;
  /** The limit without which this style makes no sense, and the value to suggest. */
  readonly needs?: { readonly limit: LimitName; readonly suggested: number };
  readonly optional: readonly LimitName[];
}

export const BALLOT_STYLES = ['approval', 'points', 'scores', 'top', 'ranking'] as const;

/** A ballot type and its limits, as staff think of them. */
type BallotStyle = (typeof BALLOT_STYLES)[number];

export const STYLE_TRAITS: Readonly<Record<BallotStyle, StyleTraits>> = {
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

export function styleOf(ballotType: BallotType, limits: BallotLimits): BallotStyle {
  if (ballotType === 'cardinal') return limits.maxSumPoints === undefined ? 'scores' : 'points';
  if (ballotType === 'ranked') return limits.rankAll ? 'ranking' : 'top';
  return 'approval';
}
