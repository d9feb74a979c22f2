import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { db } from '@/lib/db/client';
import type { Transaction } from '@/lib/db/transaction';
import type { Budget, Round } from '@/lib/models';
import { refuse, refuseField, type Refused, type Result } from '@/lib/result';
import { manageRound } from '@/lib/rounds/manage-round';
import { isFrozen } from '@/lib/rounds/phases';
import { foldText } from '@/lib/text';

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
