import { canonicalJson } from '@/lib/core/basics/canonical-json';
import { entryHash } from '@/lib/core/election/entry-hash';
import {
  STAGE_CHANGES,
  stageAfter,
  stageSince,
  type CityAction,
  type RoundAction,
} from '@/lib/core/election/log-actions';
import { userOf, type Actor } from '@/lib/platform/access/actor';
import type { Transaction } from '@/lib/platform/db/transaction';

export const CITY_CHAIN = 'city';

/**
 * Appends to the round's chain, or the city's when there is no round. A round's chain is
 * published, so `details` may hold ids and public facts but never names, addresses or choices.
 */
export async function logAction<RoundId extends string | null>(
  tx: Transaction,
  actor: Actor,
  action: RoundId extends null ? CityAction : RoundAction,
  roundId: RoundId,
  details: Readonly<Record<string, unknown>> = {},
): Promise<void> {
  const chain = roundId ?? CITY_CHAIN;
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`log:${chain}`}, 0))`;
  if (roundId) await requireStage(tx, roundId, action);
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

/** An entry out of its stage could never be taken back, and the round would never verify. */
async function requireStage(tx: Transaction, chain: string, action: string): Promise<void> {
  const changes = await tx.logEntry.findMany({
    where: { chain, action: { in: [...STAGE_CHANGES] } },
    select: { position: true, action: true },
  });
  const stage = stageSince(changes.sort((a, b) => b.position - a.position)[0]?.action);
  if (!stageAfter(stage, action)) {
    throw new Error(`${action} cannot be logged for a round whose stage is ${stage}.`);
  }
}
