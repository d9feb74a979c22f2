import type { Actor } from '@/lib/auth/actor';
import type { CountOptions } from '@/lib/counting/options';
import { resolveOptions } from '@/lib/counting/resolve-options';
import type { Prisma } from '@/lib/db/generated/client';
import { refuseFields } from '@/lib/forms/refuse-fields';
import { logAction } from '@/lib/log/log-action';
import type { Project } from '@/lib/models';
import { ok, type Result } from '@/lib/result';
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
