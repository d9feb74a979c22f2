import { db } from '@/lib/platform/db/client';
import type { CountStatus } from '@/lib/platform/db/models';

export interface CountProgress {
  readonly budget: string;
  readonly name: string;
  readonly status: CountStatus;
  /** From 0 to 1. */
  readonly progress: number;
  readonly failure: string | null;
}

/** One entry for each budget, from the close on. */
export async function countProgress(roundId: string): Promise<CountProgress[]> {
  const runs = await db().countRun.findMany({
    where: { budget: { roundId } },
    include: { budget: { select: { publicId: true, name: true } } },
    orderBy: { budget: { position: 'asc' } },
  });
  return runs.map(({ budget, status, progress, failure }) => ({
    budget: budget.publicId,
    name: budget.name,
    status,
    progress,
    failure,
  }));
}
