import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { REVIEWABLE } from '@/lib/domain/projects/with-project';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { dropIfUnused } from './districts';
import { manageBudget } from './manage-budget';

export function removeBudget(actor: Actor, budgetId: string): Promise<Result<Round>> {
  return manageBudget(actor, budgetId, async (tx, { round, budget, others }) => {
    if (others.length === 0) return refuse('last-budget');
    if (await tx.project.count({ where: { budgetId, status: { in: REVIEWABLE } } })) {
      return refuse('budget-in-use');
    }
    // Staff cannot move residents' drafts or withdrawn and merged projects, so those move here.
    const heir = others.find(({ districtId }) => districtId === null) ?? others[0];
    await tx.project.updateMany({ where: { budgetId }, data: { budgetId: heir.id } });
    await tx.budget.updateMany({ where: { leftoverToId: budgetId }, data: { leftoverToId: null } });
    await tx.budget.delete({ where: { id: budgetId } });
    const inUse = await dropIfUnused(tx, budget.districtId);
    if (inUse) return inUse;
    await logAction(tx, actor, 'budget.removed', round.id, { budget: budget.publicId });
    return ok(round);
  });
}
