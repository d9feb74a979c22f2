import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { isBallotPossible } from '@/lib/core/election/ballot-possible';
import type { BallotLimits } from '@/lib/core/election/limits';
import type { CategoryLimit } from '@/lib/core/formats/pabulib/types';
import type { Actor } from '@/lib/platform/access/actor';
import { refuseFields } from '@/lib/platform/input/refuse-fields';
import { logAction } from '@/lib/platform/log/log-action';
import { categoryLimitProblems } from './check-limits';
import { approvedIn } from './list-budgets';
import { manageBudget } from './manage-budget';

/** Replaces what one ballot may hold of each category. A row without a limit is dropped. */
export function setCategoryLimits(
  actor: Actor,
  { budgetId, rows }: { budgetId: string; rows: readonly CategoryLimit[] },
): Promise<Result> {
  return manageBudget(actor, budgetId, async (tx, { round, budget }) => {
    const { byCategory: _, ...whole } = budget.limits as BallotLimits;
    const refused = refuseFields(categoryLimitProblems({ ...whole, byCategory: rows }));
    if (refused) return refused;
    const byCategory = rows.filter((row) => row.minLength || row.maxLength || row.maxSumCost);
    const limits = byCategory.length > 0 ? { ...whole, byCategory } : whole;
    const approved = await approvedIn(budgetId, tx);
    // Too few approved projects may be all that is wrong, and the opening checks that again.
    if (isBallotPossible(whole, approved) && !isBallotPossible(limits, approved)) {
      return refuse('no-ballot-possible', { budget: budget.name });
    }
    await tx.budget.update({ where: { id: budgetId }, data: { limits } });
    await logAction(tx, actor, 'budget.changed', round.id, {
      budget: budget.publicId,
      byCategory,
    });
    return ok();
  });
}
