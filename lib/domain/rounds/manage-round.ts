import { refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { lockRoll } from './lock-roll';
import { lockRound } from './lock-round';

interface Locking {
  /**
   * For deleting or renaming the round or a district. A running import of the roll holds their keys
   * and has yet to lock the round, so such a change has to wait for it first.
   */
  readonly lockingRoll?: boolean;
}

/** Runs an administrator's change to a round in one transaction, with the round locked. */
export async function manageRound<T>(
  actor: Actor,
  roundId: string,
  change: (tx: Transaction, round: Round) => Promise<Result<T>>,
  { lockingRoll }: Locking = {},
): Promise<Result<T>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    if (lockingRoll) await lockRoll(tx, roundId);
    const round = await lockRound(tx, roundId);
    return round ? change(tx, round) : refuse('not-found');
  });
}
