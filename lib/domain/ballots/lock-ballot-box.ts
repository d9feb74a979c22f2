import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Transaction } from '@/lib/platform/db/transaction';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';

/** Waits for the casts under way; later ones wait for this transaction and see what it did. */
export async function lockBallotBox(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(ballot_box_lock(${roundId}::uuid))`;
}

/** Locks the box and gives the key to its voters, until the seal. Take the round's lock first. */
export async function lockWithKey(tx: Transaction, roundId: string): Promise<Result<Buffer>> {
  const stored = await tx.roundSecret.findUnique({ where: { roundId } });
  if (!stored) return refuse('wrong-phase');
  const key = keyedHash('ballot-key', stored.secret);
  if (!sha256(key).equals(stored.keyCheck)) return refuse('unknown-server-secret');
  await lockBallotBox(tx, roundId);
  return ok(key);
}

/** Waits for the casts under way. Later ones are refused at once, so none holds a connection. */
export async function shutBallotBox(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(seal_lock(${roundId}::uuid))`;
}
