import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { checkBudget, type NewBudget } from './check-budget';
import { checkNameIsFree } from './manage-budget';
import { insertBudget } from './store-budget';

/** Adds a budget with its own ballot and count, and gives the round. */
export function addBudget(actor: Actor, roundId: string, given: NewBudget): Promise<Result<Round>> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    if (asksQuestions(round)) return refuse('not-for-this-round');
    const others = await tx.budget.findMany({ where: { roundId } });
    const refused = checkNameIsFree(given.name, others) ?? checkBudget(round, given);
    if (refused) return refused;
    const { publicId } = await insertBudget(tx, round, given);
    await logAction(tx, actor, 'budget.added', roundId, { budget: publicId, amount: given.amount });
    return ok(round);
  });
}
