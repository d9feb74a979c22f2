import { refuse, type Result } from '@/lib/core/basics/result';
import { lockRoll } from '@/lib/domain/rounds/lock-roll';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { hasReached } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';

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
