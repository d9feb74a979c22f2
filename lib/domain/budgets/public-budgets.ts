import { givesShares } from '@/lib/core/counting/catalog';
import type { Amount } from '@/lib/core/counting/election';
import type { Rule } from '@/lib/core/counting/options';
import { toAmount } from '@/lib/core/election/amounts';
import { db } from '@/lib/platform/db/client';

export interface PublicBudget {
  readonly id: string;
  readonly publicId: string;
  readonly name: string;
  readonly district: { readonly id: string; readonly name: string } | null;
  readonly amount: Amount;
  readonly sharesEqually: boolean;
}

export async function publicBudgets(roundId: string): Promise<PublicBudget[]> {
  const budgets = await db().budget.findMany({
    where: { roundId },
    include: { district: { select: { id: true, name: true } } },
    orderBy: { position: 'asc' },
  });
  return budgets.map(({ id, publicId, name, district, amount, options }) => ({
    ...{ id, publicId, name, district },
    amount: toAmount(amount),
    sharesEqually: givesShares((options as { rule?: Rule }).rule ?? 'mes'),
  }));
}
