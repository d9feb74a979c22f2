import type { ChainedEntry } from '@/lib/core/election/entry-hash';
import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';

/** A whole chain, as it is hashed. */
export async function readChain(chain: string, tx: Transaction = db()): Promise<ChainedEntry[]> {
  const entries = await tx.logEntry.findMany({ where: { chain }, orderBy: { position: 'asc' } });
  return entries.map(({ position, at, actor, action, details, hash }) => ({
    position,
    at: at.toISOString(),
    actor,
    action,
    details,
    hash,
  }));
}
