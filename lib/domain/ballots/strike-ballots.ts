// Each of these runs in the caller's transaction, which has checked the actor and locked the round.
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { lockWithKey } from './lock-ballot-box';
import { areRowsOf } from './voter-rows';

interface Struck {
  /** How many were not struck before. */
  readonly voters: number;
  /** An anonymous paper of theirs lies in a ballot box. Nobody can find it, so it still counts. */
  readonly inBallotBox: boolean;
}

/** Keeps these voters' ballots out of the count, and refuses new ones. The reason is not logged. */
export async function strikeVoters(
  tx: Transaction,
  actor: Actor,
  { id: roundId }: Pick<Round, 'id'>,
  voterIds: readonly string[],
  reason: string,
): Promise<Result<Struck>> {
  if (!reason.trim()) return refuseField('reason', 'required');
  const key = await lockWithKey(tx, roundId);
  if (!key.ok) return key;
  const struck = await tx.$queryRaw<{ id: string }[]>`
    INSERT INTO "Strike" AS earlier ("voterId", reason)
    SELECT id, ${reason} FROM "Voter" WHERE "roundId" = ${roundId}::uuid AND id = ANY(${voterIds}::uuid[])
    ON CONFLICT ("voterId") DO UPDATE
      SET reason = excluded.reason, "struckAt" = now(), objection = NULL, answer = NULL, restored = false
      WHERE earlier.restored
    RETURNING "voterId" AS id`;
  const theirs = areRowsOf({ key: key.value, roundId, voterIds: struck.map(({ id }) => id) });
  const rows = await tx.$queryRaw<{ markOnly: boolean }[]>`
    UPDATE "OpenBallot" SET struck = NOT "markOnly" WHERE ${theirs} RETURNING "markOnly"`;
  const voters = struck.length;
  if (voters > 0) await logAction(tx, actor, 'voter.struck', roundId, { voters });
  return ok({ voters, inBallotBox: rows.some(({ markOnly }) => markOnly) });
}

export async function strikeVoter(
  tx: Transaction,
  actor: Actor,
  round: Pick<Round, 'id'>,
  voterId: string,
  reason: string,
): Promise<Result<Struck>> {
  const struck = await strikeVoters(tx, actor, round, [voterId], reason);
  return struck.ok && struck.value.voters === 0 ? refuse('conflict') : struck;
}

/** Undoes a strike, so that the voter's ballots count again. */
export async function restoreVoter(
  tx: Transaction,
  actor: Actor,
  { id: roundId }: Pick<Round, 'id'>,
  voterId: string,
): Promise<Result> {
  const key = await lockWithKey(tx, roundId);
  if (!key.ok) return key;
  const { count } = await tx.strike.updateMany({
    where: { voterId, voter: { roundId }, restored: false },
    data: { restored: true },
  });
  if (count === 0) return refuse('conflict');
  const theirs = areRowsOf({ key: key.value, roundId, voterIds: [voterId] });
  await tx.$executeRaw`UPDATE "OpenBallot" SET struck = false WHERE ${theirs}`;
  await logAction(tx, actor, 'voter.restored', roundId, { voters: 1 });
  return ok();
}
