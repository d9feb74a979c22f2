import { districtsChosen } from '@/lib/core/election/across-budgets';
import { db } from '@/lib/platform/db/client';
import type { Voter } from '@/lib/platform/db/models';
import { ballotKey, type ElectionDefinition, type ElectionBudget } from './election-definition';
import { comesWith, isOpenTo } from './open-budgets';

export interface BallotStatus {
  readonly budget: ElectionBudget;
  /** Only whether and how, never what: a session must not be able to read a vote back. */
  readonly cast: 'no' | 'online' | 'paper';
  /** False for a district that the voter could add to those that they have chosen. */
  readonly isChosen: boolean;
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
  const voted = definition.budgets.filter(({ rowId }) =>
    cast.some(({ budgetId }) => budgetId === rowId),
  );
  const { maxDistricts = Infinity } = definition.settings.acrossBudgets ?? {};
  return definition.budgets
    .filter(
      (budget) =>
        isOpenTo(definition, voter, budget) &&
        districtsChosen([...voted, budget]).length <= maxDistricts,
    )
    .map((budget) => {
      const ballot = cast.find(({ budgetId }) => budgetId === budget.rowId);
      return {
        budget,
        cast: ballot ? (ballot.onPaper ? 'paper' : 'online') : 'no',
        isChosen:
          maxDistricts === Infinity ||
          budget.district === null ||
          voted.some((other) => comesWith(other, budget)),
        hasTracker: (tracker) => ballot?.tracker === tracker,
      };
    });
}
