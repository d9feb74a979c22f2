import type { CountResult } from '@/lib/core/counting/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';

export const RESULT_FORMAT = 1;

interface StoredResult {
  /** The budget's public id. */
  readonly budget: string;
  readonly result: CountResult;
}

/** Everything that shows a tally asks this first. */
export function maySeeResults(actor: Actor, round: Pick<Round, 'phase'>): boolean {
  return round.phase === 'published' || (round.phase === 'counted' && can(actor, 'result.preview'));
}

export async function storedResults(
  actor: Actor,
  round: Round,
): Promise<StoredResult[] | undefined> {
  if (!maySeeResults(actor, round)) return undefined;
  const rows = await db().budgetResult.findMany({
    where: { budget: { roundId: round.id } },
    include: { budget: { select: { publicId: true } } },
    orderBy: { budget: { position: 'asc' } },
  });
  return rows.map(({ budget, record }) => ({
    budget: budget.publicId,
    result: JSON.parse(record) as CountResult,
  }));
}
