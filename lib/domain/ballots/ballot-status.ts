import { db } from '@/lib/platform/db/client';
import type { Voter } from '@/lib/platform/db/models';
import { ballotKey, type ElectionDefinition, type ElectionBudget } from './election-definition';

export interface BallotStatus {
  readonly budget: ElectionBudget;
  /** Only whether and how, never what: a session must not be able to read a vote back. */
  readonly cast: 'no' | 'online' | 'paper';
  /** Whether the ballot that counts is the one with this tracker. */
  hasTracker(tracker: string): boolean;
}

/** The budgets that a voter may vote on, while voting is open. */
export async function ballotStatuses(
  definition: ElectionDefinition,
  voter: Pick<Voter, 'id' | 'districtId'>,
): Promise<BallotStatus[]> {
  const key = (await ballotKey(definition.roundId)) ?? null;
  const cast = await db().$queryRaw<{ budgetId: string; onPaper: boolean; tracker: string }[]>`
    SELECT "budgetId", "onPaper", tracker
    FROM ballots_of(${key}::bytea, ${definition.roundId}::uuid, ${voter.id}::uuid)
    WHERE NOT voided ORDER BY "onPaper" DESC`;
  return definition.budgets
    .filter(({ districtId }) => districtId === null || districtId === voter.districtId)
    .map((budget) => {
      const ballot = cast.find(({ budgetId }) => budgetId === budget.rowId);
      return {
        budget,
        cast: ballot ? (ballot.onPaper ? 'paper' : 'online') : 'no',
        hasTracker: (tracker) => ballot?.tracker === tracker,
      };
    });
}
