import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { entryHash } from '@/lib/core/election/entry-hash';
import { userOf, type Actor } from '@/lib/platform/access/actor';
import type { Transaction } from '@/lib/platform/db/transaction';

export const CITY_CHAIN = 'city';

/**
 * Appends to the round's chain, or the city's when there is no round. A round's chain is
 * published, so `details` may hold ids and public facts but never names, addresses or choices.
 */
export async function logAction(
  tx: Transaction,
  actor: Actor,
  action: `${string}.${string}`,
  roundId: string | null,
  details: Readonly<Record<string, unknown>> = {},
): Promise<void> {
  const chain = roundId ?? CITY_CHAIN;
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`log:${chain}`}, 0))`;
  const last = await tx.logEntry.findFirst({ where: { chain }, orderBy: { position: 'desc' } });
  const entry = {
    position: (last?.position ?? 0) + 1,
    at: new Date(),
    actor: userOf(actor)?.id ?? actor.kind,
    action,
    details: canonicalJson(details),
  };
  const hash = entryHash(last?.hash ?? '', { ...entry, at: entry.at.toISOString() });
  await tx.logEntry.create({ data: { chain, ...entry, hash } });
}
