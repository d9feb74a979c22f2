import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';

/** Holds the round until the transaction ends. Only `lockRoll` may come before it. */
export async function lockRound(tx: Transaction, id: string): Promise<Round | null> {
  await tx.$executeRaw`SELECT FROM "Round" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.round.findUnique({ where: { id } });
}
