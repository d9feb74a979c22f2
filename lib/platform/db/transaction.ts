import { refuse, type Refused, type Result } from '@/lib/core/basics/result';
import { db } from './client';
import { Prisma } from './generated/client';

export type Transaction = Prisma.TransactionClient;

// Sealing or importing a million ballots is one transaction.
const MAX_TRANSACTION_MS = 30 * 60_000;

class Rollback extends Error {
  constructor(readonly refused: Refused) {
    super(refused.error.code);
  }
}

/** Thrown in a transaction to give up its connection. It starts again once `wait` has ended. */
export class StartAgain extends Error {
  constructor(readonly wait: () => Promise<void>) {
    super('The transaction has to start again.');
  }
}

/** Commits only if `work` succeeds. A unique violation becomes `onConflict`. */
export async function transaction<T>(
  work: (tx: Transaction) => Promise<Result<T>>,
  onConflict: Refused = refuse('conflict'),
): Promise<Result<T>> {
  try {
    return await db().$transaction(
      async (tx) => {
        const result = await work(tx);
        if (!result.ok) throw new Rollback(result);
        return result;
      },
      // The pool limits the wait for a connection, by a timeout that a stall does not use up.
      { maxWait: MAX_TRANSACTION_MS, timeout: MAX_TRANSACTION_MS },
    );
  } catch (error) {
    if (error instanceof Rollback) return error.refused;
    if (error instanceof StartAgain) return error.wait().then(() => transaction(work, onConflict));
    if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002') {
      return onConflict;
    }
    throw error;
  }
}
