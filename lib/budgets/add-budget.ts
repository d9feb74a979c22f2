import type { Actor } from '@/lib/auth/actor';
import { logAction } from '@/lib/log/log-action';
import type { Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { manageRound } from '@/lib/rounds/manage-round';
import { isFrozen } from '@/lib/rounds/phases';
import { checkBudget, type NewBudget } from './check-budget';
import { checkNameIsFree } from './manage-budget';
import { insertBudget } from './store-budget';

/** Adds a budget with its own ballot and count, and gives the round. */
export function addBudget(actor: Actor, roundId: string, given: NewBudget): Promise<Result<Round>> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    const others = await tx.budget.findMany({ where: { roundId } });
    const refused = checkNameIsFree(given.name, others) ?? checkBudget(round, given);
    if (refused) return refused;
    const { publicId } = await insertBudget(tx, round, given);
    await logAction(tx, actor, 'budget.added', roundId, { budget: publicId, amount: given.amount });
    return ok(round);
  });
}
