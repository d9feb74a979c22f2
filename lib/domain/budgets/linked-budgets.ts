import { leftoverNote, type LeftoverNote, type LinkedBudget } from '@/lib/core/election/leftovers';
import { db } from '@/lib/platform/db/client';
import type { Budget } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

export interface NamedLinkedBudget extends LinkedBudget {
  readonly name: string;
}

/** Where each budget's leftover goes. `id` is the public one. */
export async function linkedBudgets(
  roundId: string,
  tx: Transaction = db(),
): Promise<NamedLinkedBudget[]> {
  const budgets = await tx.budget.findMany({
    where: { roundId },
    include: { district: true, leftoverTo: true },
    orderBy: { position: 'asc' },
  });
  return budgets.map(({ publicId, name, district, leftoverTo, leftoverByTurnout, residents }) => ({
    id: publicId,
    name,
    district: district?.name ?? null,
    ...(leftoverTo && { leftover: { to: 'budget', budget: leftoverTo.publicId } }),
    ...(leftoverByTurnout && { leftover: { to: 'highest-turnout' } }),
    ...(district && residents && { residents }),
  }));
}

/** Stores the links of budgets named by their public ids. The caller has checked them. */
export async function storeLinks(
  tx: Transaction,
  rows: readonly Pick<Budget, 'id' | 'publicId'>[],
  links: readonly Omit<LinkedBudget, 'district'>[],
): Promise<void> {
  const rowId = (publicId: string): string => rows.find((row) => row.publicId === publicId)!.id;
  for (const { id, leftover, residents = null } of links) {
    await tx.budget.update({
      where: { id: rowId(id) },
      data: {
        leftoverToId: leftover?.to === 'budget' ? rowId(leftover.budget) : null,
        leftoverByTurnout: leftover?.to === 'highest-turnout',
        residents,
      },
    });
  }
}

export async function leftoverNoteOf(roundId: string, publicId: string): Promise<LeftoverNote> {
  const budgets = await linkedBudgets(roundId);
  return leftoverNote(
    budgets,
    budgets.find(({ id }) => id === publicId)!,
  );
}
