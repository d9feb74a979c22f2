import type { Transaction } from '@/lib/platform/db/transaction';

/** Lets one import or change by staff at a time work on a roll. Take it before the round's lock. */
export async function lockRoll(tx: Transaction, roundId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`roll:${roundId}`}, 0))`;
}
