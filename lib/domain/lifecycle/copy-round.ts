import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { decisionsBudget } from '@/lib/domain/budgets/decisions-budget';
import { linkedBudgets, storeLinks } from '@/lib/domain/budgets/linked-budgets';
import { identificationOf } from '@/lib/core/election/identification';
import { copyAcrossBudgets } from '@/lib/domain/budgets/copy-across-budgets';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { insertRound } from './create-round';

export function roundsToCopy(): Promise<Pick<Round, 'id' | 'name'>[]> {
  return db().round.findMany({ select: { id: true, name: true }, orderBy: { createdAt: 'desc' } });
}

/** A new draft with another round's settings, districts and budgets, and none of its dates or people. */
export async function copyRound(
  actor: Actor,
  { roundId, name }: { roundId: string; name: string },
): Promise<Result<Round>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  const settings = await db().round.findUnique({
    where: { id: roundId },
    select: {
      description: true,
      kind: true,
      currency: true,
      categories: true,
      endorsementsNeeded: true,
      latePaperDays: true,
      codeVoting: true,
      emailVoting: true,
      oidcVoting: true,
      identification: true,
      districtChoice: true,
      separateTrackers: true,
    },
  });
  if (!settings) return refuseField('roundId', 'choose');

  const budgets = (await listBudgets(roundId)).map((budget) => {
    // These name projects by number, and would catch the new round's projects of the same numbers.
    const { exclusiveGroups, substituteGroups, divisible, withdrawn, ...options } = budget.options;
    return { ...budget, ...(asksQuestions(settings) ? decisionsBudget(name) : { options }) };
  });
  // Ages are reckoned on a day, which is one of the round's dates.
  const { ages, ...identification } = identificationOf(settings);
  const links = await linkedBudgets(roundId);
  return transaction(async (tx) => {
    const copy = await insertRound(tx, actor, { ...settings, identification, name, budgets });
    // A copy's public ids can differ, so its budgets go by those of the originals here.
    const rows = copy.budgets.map(({ id }, at) => ({ id, publicId: budgets[at].publicId }));
    await storeLinks(tx, rows, links);
    return ok(await copyAcrossBudgets(tx, roundId, copy.id));
  });
}
