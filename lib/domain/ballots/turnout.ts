import { db } from '@/lib/platform/db/client';

export interface BudgetTurnout {
  /** The budget's public id. */
  readonly budget: string;
  readonly name: string;
  readonly online: number;
  readonly paper: number;
}

/** How many ballots each budget has, during voting and after it. This much is public. */
export function turnoutOf(roundId: string): Promise<BudgetTurnout[]> {
  return db().$queryRaw<BudgetTurnout[]>`
    SELECT b."publicId" AS budget, b.name,
      coalesce(sealed.online, open.online)::int AS online,
      coalesce(sealed.paper, open.paper)::int AS paper
    FROM "Budget" b
    LEFT JOIN "Turnout" sealed ON sealed."budgetId" = b.id
    CROSS JOIN LATERAL (
      SELECT count(*) FILTER (WHERE NOT "onPaper") AS online, count(*) FILTER (WHERE "onPaper") AS paper
      FROM standing_ballots WHERE "budgetId" = b.id AND sealed."budgetId" IS NULL
    ) open
    WHERE b."roundId" = ${roundId}::uuid
    ORDER BY b.position`;
}
