import type { Refusal } from '@/lib/core/basics/result';
import { checkAcrossBudgets, sizeOf } from '@/lib/core/election/across-budgets';
import type { Transaction } from '@/lib/platform/db/transaction';
import type { PaperVoting } from './paper-voting';
import type { PaperBallot } from './store-paper-ballots';

/** The voters whose papers, with their other ballots, would pass a limit across budgets. */
export async function votersOverLimit(
  tx: Transaction,
  { definition: { roundId, settings, budgets }, key }: PaperVoting,
  papers: readonly PaperBallot[],
): Promise<Map<string, Refusal>> {
  const over = new Map<string, Refusal>();
  if (!settings.acrossBudgets) return over;
  const voters = [...new Set(papers.map(({ voterId }) => voterId))];
  const stored = await tx.$queryRaw<
    { voterId: string; budgetId: string; marks: number; points: number }[]
  >`
    SELECT voter AS "voterId", "budgetId", marks, points::float8
    FROM unnest(${voters}::uuid[]) voter, ballot_sizes(${key}::bytea, ${roundId}::uuid, voter)`;
  const sizes = new Map(
    voters.map((voter) => [voter, new Map<string, { marks: number; points: number }>()]),
  );
  for (const { voterId, budgetId, ...size } of stored) sizes.get(voterId)!.set(budgetId, size);
  for (const { voterId, budget, choices } of papers)
    sizes.get(voterId)!.set(budget.rowId, sizeOf(choices));

  for (const [voterId, own] of sizes) {
    const ballots = budgets
      .filter(({ rowId }) => own.has(rowId))
      .map((budget) => ({ budget, ...own.get(budget.rowId)! }));
    const refused = checkAcrossBudgets(settings.acrossBudgets, ballots);
    if (refused) over.set(voterId, refused.error);
  }
  return over;
}
