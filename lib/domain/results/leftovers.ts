import { passOnLeftovers, type Leftovers } from '@/lib/core/election/leftovers';
import type { ElectionBudget, ElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';

/** What the budgets of a closed round pass on, as far as they have been counted. */
export async function leftoversOf(
  { roundId, budgets }: ElectionDefinition,
  tx: Transaction = db(),
): Promise<Leftovers<ElectionBudget>> {
  const rows = budgets.some(({ leftover }) => leftover)
    ? await tx.$queryRaw<{ id: string; ballots: number; spent: string | null }[]>`
        SELECT b."publicId" AS id, t.online + t.paper AS ballots, r.record::json ->> 'spent' AS spent
        FROM "Budget" b JOIN "Turnout" t ON t."budgetId" = b.id
        LEFT JOIN "BudgetResult" r ON r."budgetId" = b.id
        WHERE b."roundId" = ${roundId}::uuid`
    : [];
  const byId = new Map(rows.map((row) => [row.id, row]));
  return passOnLeftovers(
    budgets,
    (id) => byId.get(id)?.ballots ?? 0,
    (id) => byId.get(id)?.spent ?? undefined,
  );
}
