import { listPublicRounds, type ListedRound } from '@/lib/domain/rounds/public-rounds';
import { db } from '@/lib/platform/db/client';
import { Delivery } from '@/lib/platform/db/models';

export const DELIVERIES = Object.values(Delivery);

/** A committee builds nothing, so its winners have no progress to follow. */
export const hasFunded = ({ phase, kind }: ListedRound): boolean =>
  phase === 'published' && kind === 'budget';

/** The latest first. */
export async function roundsThatFunded(): Promise<ListedRound[]> {
  return (await listPublicRounds()).filter(hasFunded);
}

/** How many of these rounds' winners have reached each stage. */
export async function deliveryCounts(roundIds: readonly string[]): Promise<Map<Delivery, number>> {
  const counts = await db().project.groupBy({
    by: ['delivery'],
    where: { roundId: { in: [...roundIds] }, delivery: { not: null } },
    _count: true,
  });
  return new Map(counts.map(({ delivery, _count }) => [delivery!, _count]));
}
