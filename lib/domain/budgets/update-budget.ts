import { ok, type Result } from '@/lib/core/basics/result';
import type { CountOptions } from '@/lib/core/counting/options';
import type { BallotLimits } from '@/lib/core/election/limits';
import type { Actor } from '@/lib/platform/access/actor';
import type { Budget, Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { checkBudget, type NewBudget } from './check-budget';
import { dropIfUnused, findDistrict } from './districts';
import { checkNameIsFree, manageBudget } from './manage-budget';
import { budgetColumns } from './store-budget';

/** A new name on a district's only budget renames the district, so that it keeps its voters. */
async function renameDistrict(
  tx: Transaction,
  { roundId, districtId }: Budget,
  others: readonly Budget[],
  name: string | undefined,
): Promise<void> {
  if (!districtId || !name || others.some((other) => other.districtId === districtId)) return;
  const namesake = await findDistrict(tx, roundId, name);
  if (namesake && namesake.id !== districtId) return;
  await tx.district.update({ where: { id: districtId }, data: { name } });
}

/** Replaces a budget's settings, except for its groups, caps, divisible projects and limits by category. */
export function updateBudget(
  actor: Actor,
  budgetId: string,
  given: NewBudget,
): Promise<Result<Round>> {
  return manageBudget(actor, budgetId, async (tx, { round, budget, others }) => {
    const stored = budget.options as Partial<CountOptions>;
    const { categoryCaps, exclusiveGroups, substituteGroups, divisible } = stored;
    const options = {
      categoryCaps,
      exclusiveGroups,
      substituteGroups,
      divisible,
      ...given.options,
    };
    const { byCategory } = budget.limits as BallotLimits;
    const changed = { ...given, options, limits: { byCategory, ...given.limits } };
    const refused = checkNameIsFree(given.name, others) ?? checkBudget(round, changed);
    if (refused) return refused;

    await renameDistrict(tx, budget, others, given.district);
    const { publicId } = await tx.budget.update({
      where: { id: budgetId },
      data: await budgetColumns(tx, round, changed, others),
    });
    const inUse = await dropIfUnused(tx, budget.districtId);
    if (inUse) return inUse;
    await logAction(tx, actor, 'budget.changed', round.id, {
      budget: publicId,
      amount: given.amount,
    });
    return ok(round);
  });
}
