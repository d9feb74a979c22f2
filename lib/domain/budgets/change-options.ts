import { ok, type Result } from '@/lib/core/basics/result';
import type { CountOptions } from '@/lib/core/counting/options';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import type { Actor } from '@/lib/platform/access/actor';
import type { Prisma } from '@/lib/platform/db/generated/client';
import type { Project } from '@/lib/platform/db/models';
import { refuseFields } from '@/lib/platform/input/refuse-fields';
import { logAction } from '@/lib/platform/log/log-action';
import { optionProblems } from './check-budget';
import { manageBudget } from './manage-budget';

type Approved = Pick<Project, 'publicId' | 'name'>;
type Change = (options: CountOptions, approved: Approved[]) => Result<Partial<CountOptions>>;

/** Changes some counting options of a budget. If the rule cannot take them, `field` says why. */
export function changeOptions(
  actor: Actor,
  { budgetId, field }: { budgetId: string; field: string },
  change: Change,
): Promise<Result> {
  return manageBudget(actor, budgetId, async (tx, { round, budget }) => {
    const stored = budget.options as Partial<CountOptions>;
    const approved = await tx.project.findMany({
      where: { budgetId, status: 'approved' },
      select: { publicId: true, name: true },
    });
    const changed = change(resolveOptions(budget.ballotType, stored), approved);
    if (!changed.ok) return changed;
    const options = { ...stored, ...changed.value };
    const [problem] = Object.values(optionProblems(budget.ballotType, options));
    if (problem) return refuseFields({ [field]: problem })!;

    await tx.budget.update({
      where: { id: budgetId },
      data: { options: options as Prisma.InputJsonObject },
    });
    await logAction(tx, actor, 'budget.options-changed', round.id, {
      budget: budget.publicId,
      ...changed.value,
    });
    return ok();
  });
}

export function areApproved(ids: readonly string[], approved: readonly Approved[]): boolean {
  return ids.every((id) => approved.some(({ publicId }) => publicId === id));
}
