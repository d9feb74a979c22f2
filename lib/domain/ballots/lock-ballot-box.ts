import type { Transaction } from '@/lib/platform/db/transaction';

/** Waits for the casts under way; later ones wait for this transaction and see what it did. */
export async function lockBallotBox(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(ballot_box_lock(${roundId}::uuid))`;
}

/** Waits for the casts under way. Later ones are refused at once, so none holds a connection. */
export async function shutBallotBox(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(seal_lock(${roundId}::uuid))`;
}
