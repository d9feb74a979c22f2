// Each of these runs in the caller's transaction, which has checked the actor and locked the round.
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { checkRestored } from './exceeded-limit';
import { lockWithKey } from './lock-ballot-box';
import { areRowsOf, freeDistricts } from './voter-rows';

/**
 * Sets aside the online ballots that somebody else cast in this voter's name, and gives their
 * number. The voter can vote afresh, but not from the contact that cast them.
 */
export async function voidOnlineBallots(
  tx: Transaction,
  actor: Actor,
  { id: roundId }: Pick<Round, 'id'>,
  voterId: string,
): Promise<Result<number>> {
  const key = await lockWithKey(tx, roundId);
  if (!key.ok) return key;
  const voter = { key: key.value, roundId, voterIds: [voterId] };
  const ballots = await tx.$executeRaw`
    UPDATE "OpenBallot" SET voided = true WHERE ${areRowsOf(voter)} AND NOT "onPaper" AND NOT voided`;
  await freeDistricts(tx, voter);
  if (ballots > 0) await logAction(tx, actor, 'ballots.voided', roundId, { ballots });
  return ok(ballots);
}

/** Undoes that, if the voter has no other ballot by now. */
export async function restoreOnlineBallots(
  tx: Transaction,
  actor: Actor,
  { id: roundId }: Pick<Round, 'id'>,
  voterId: string,
): Promise<Result<number>> {
  const key = await lockWithKey(tx, roundId);
  if (!key.ok) return key;
  const voter = { key: key.value, roundId, voterIds: [voterId] };
  const rows = await tx.$queryRaw<{ voided: boolean; districtId: string | null }[]>`
    SELECT o.voided, b."districtId" FROM "OpenBallot" o JOIN "Budget" b ON b.id = o."budgetId"
    WHERE ${areRowsOf(voter)}
    ORDER BY (SELECT count(*) FROM districts_around(b."districtId")) DESC`;
  if (rows.length === 0) return refuse('not-found');
  if (rows.some(({ voided }) => !voided)) return refuse('voted-since');

  await freeDistricts(tx, voter);
  const districtId = rows.find((row) => row.districtId)?.districtId;
  if (districtId) {
    await tx.voter.updateMany({
      where: { id: voterId, districtId: null },
      data: { districtId, districtChosen: true },
    });
  }
  await tx.$executeRaw`UPDATE "OpenBallot" SET voided = false WHERE ${areRowsOf(voter)}`;
  const over = await checkRestored(tx, voter);
  if (over) return over;
  await logAction(tx, actor, 'ballots.restored', roundId, { ballots: rows.length });
  return ok(rows.length);
}
