import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { transaction, type Transaction } from '@/lib/db/transaction';
import type { Round } from '@/lib/models';
import { refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/lock-round';
import { hasReached } from '@/lib/rounds/phases';
import { lockRoll } from './lock-roll';

/** Runs a change to the voters or their codes, which is possible until voting closes. */
export async function manageVoters<T>(
  actor: Actor,
  roundId: string,
  change: (tx: Transaction, round: Round) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    await lockRoll(tx, roundId);
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    return hasReached(round, 'counting') ? refuse('wrong-phase') : change(tx, round);
  });
}
