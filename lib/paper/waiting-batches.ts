import { db } from '@/lib/db/client';
import type { Transaction } from '@/lib/db/transaction';

/** Batches that nobody has confirmed. The close discards them. */
export function waitingPaperBatches(roundId: string, tx: Transaction = db()): Promise<number> {
  return tx.import.count({ where: { roundId, kind: 'paper', status: 'waiting' } });
}
