import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { transaction, type Transaction } from '@/lib/db/transaction';
import type { Round } from '@/lib/models';
import { refuse, type Result } from '@/lib/result';
import { lockRound } from './lock-round';

/** Runs an administrator's change to a round in one transaction, with the round locked. */
export async function manageRound<T>(
  actor: Actor,
  roundId: string,
  change: (tx: Transaction, round: Round) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    return round ? change(tx, round) : refuse('not-found');
  });
}
