import type { Transaction } from '@/lib/db/transaction';
import type { Round } from '@/lib/models';

/** Holds the round until the transaction ends. Only `lockRoll` may come before it. */
export async function lockRound(tx: Transaction, id: string): Promise<Round | null> {
  await tx.$executeRaw`SELECT FROM "Round" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.round.findUnique({ where: { id } });
}
