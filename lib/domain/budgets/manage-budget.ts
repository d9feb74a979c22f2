import { refuse, refuseField, type Refused, type Result } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Budget, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

interface ManagedBudget {
  readonly round: Round;
  readonly budget: Budget;
  readonly others: readonly Budget[];
}

/** Runs an administrator's change to a budget, which has to come before the vote. */
export async function manageBudget<T>(
  actor: Actor,
  budgetId: string,
  change: (tx: Transaction, managed: ManagedBudget) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  const found = await db().budget.findUnique({ where: { id: budgetId } });
  if (!found) return refuse('not-found');
  return manageRound(
    actor,
    found.roundId,
    async (tx, round) => {
      if (isFrozen(round)) return refuse('round-frozen');
      if (asksQuestions(round)) return refuse('not-for-this-round');
      const budgets = await tx.budget.findMany({ where: { roundId: round.id } });
      const budget = budgets.find(({ id }) => id === budgetId);
      if (!budget) return refuse('not-found');
      return change(tx, { round, budget, others: budgets.filter((other) => other !== budget) });
    },
    { lockingRoll: found.districtId !== null },
  );
}

/** Voters and spreadsheets tell budgets apart by name. */
export function checkNameIsFree(name: string, others: readonly Budget[]): Refused | undefined {
  const taken = others.some((other) => foldText(other.name) === foldText(name));
  return taken ? refuseField('name', 'budget-name-taken') : undefined;
}
