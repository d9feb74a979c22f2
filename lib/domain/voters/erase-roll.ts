import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { lockRoll } from '@/lib/domain/rounds/lock-roll';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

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
