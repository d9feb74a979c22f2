import { db } from '@/lib/db/client';

/** Batches that nobody has confirmed. The close discards them. */
export function waitingPaperBatches(roundId: string): Promise<number> {
  return db().import.count({ where: { roundId, kind: 'paper', status: 'waiting' } });
}
