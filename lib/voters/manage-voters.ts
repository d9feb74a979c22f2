import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { transaction, type Transaction } from '@/lib/db/transaction';
import type { Round } from '@/lib/models';
import { refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/lock-round';
import { hasReached } from '@/lib/rounds/phases';
import { lockRoll } from './lock-roll';

type Change<T> = (tx: Transaction, round: Round) => Promise<Result<T>>;

async function untilClosed<T>(
  tx: Transaction,
  roundId: string,
  change: Change<T>,
): Promise<Result<T>> {
  const round = await lockRound(tx, roundId);
  if (!round) return refuse('not-found');
  return hasReached(round, 'counting') ? refuse('wrong-phase') : change(tx, round);
}

/** Runs a change to voting codes. It does not wait for an import: a leaked code must stop at once. */
export async function manageCodes<T>(
  actor: Actor,
  roundId: string,
  change: Change<T>,
): Promise<Result<T>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction((tx) => untilClosed(tx, roundId, change));
}

/** Runs a change to who is on the roll, after any import that is under way. */
export async function manageRoll<T>(
  actor: Actor,
  roundId: string,
  change: Change<T>,
): Promise<Result<T>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    await lockRoll(tx, roundId);
    return untilClosed(tx, roundId, change);
  });
}
