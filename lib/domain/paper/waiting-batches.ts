import { db } from '@/lib/platform/db/client';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Batches that nobody has confirmed. The close discards them. */
export function waitingPaperBatches(roundId: string, tx: Transaction = db()): Promise<number> {
  return tx.import.count({ where: { roundId, kind: 'paper', status: 'waiting' } });
}
