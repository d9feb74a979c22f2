import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { transaction } from '@/lib/db/transaction';
import { logAction } from '@/lib/log/log-action';
import { ok, refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/lock-round';
import { lockRoll } from './lock-roll';

/**
 * Deletes a round's voters with their codes, the record of who took part, and uploaded rolls.
 * Sealed ballots, turnout and results hold nothing of them, so they still verify.
 */
export async function eraseRoll(actor: Actor, roundId: string): Promise<Result<number>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    await lockRoll(tx, roundId);
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    if (round.phase === 'voting') return refuse('wrong-phase');
    const { count } = await tx.voter.deleteMany({ where: { roundId } });
    await tx.codeBatch.deleteMany({ where: { roundId } });
    await tx.import.deleteMany({ where: { roundId, kind: { in: ['roll', 'paper'] } } });
    await logAction(tx, actor, 'roll.erased', roundId, { voters: count });
    return ok(count);
  });
}
