import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { checkRestored } from '@/lib/domain/ballots/exceeded-limit';
import { lockWithKey } from '@/lib/domain/ballots/lock-ballot-box';
import { notifyVoters } from '@/lib/domain/ballots/notify-voters';
import { areRowsOf, freeDistricts } from '@/lib/domain/ballots/voter-rows';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';

/** A list, because the log is published, and a reason in a clerk's words might name the voter. */
export const VOID_REASONS = ['wrong-voter', 'mistyped', 'not-valid', 'disowned'] as const;

interface Voiding {
  readonly roundId: string;
  readonly reason: (typeof VOID_REASONS)[number];
}

/** Takes a voter's papers out again, so that their online ballots count. Gives their number. */
export async function voidPaperBallots(
  actor: Actor,
  { roundId, voterId, reason }: Voiding & { readonly voterId: string },
): Promise<Result<number>> {
  if (!can(actor, 'paper.enter')) return refuse('forbidden');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    const key = await lockWithKey(tx, roundId);
    if (!key.ok) return key;
    const voter = { key: key.value, roundId, voterIds: [voterId] };
    // A mark at a ballot box goes only with the whole box, whose totals would no longer agree.
    const ballots = await tx.$executeRaw`
      DELETE FROM "OpenBallot" WHERE ${areRowsOf(voter)} AND "onPaper" AND NOT "markOnly"`;
    if (ballots === 0) return refuse('no-paper');
    const over = await checkRestored(tx, voter);
    if (over) return over;
    await freeDistricts(tx, voter);
    await notifyVoters(tx, round, voter.voterIds, 'paperVoided');
    await logAction(tx, actor, 'paper.voided', roundId, { ballots, reason });
    return ok(ballots);
  });
}

/** The same for all that a confirmed batch brought. */
export function voidBatch(
  actor: Actor,
  { roundId, importId, reason }: Voiding & { readonly importId: string },
): Promise<Result<number>> {
  return manageRound(actor, roundId, async (tx, round) => {
    const key = await lockWithKey(tx, roundId);
    if (!key.ok) return key;
    const { count } = await tx.import.deleteMany({
      where: { id: importId, roundId, kind: 'paper', status: 'done' },
    });
    if (count === 0) return refuse('not-found');
    const rows = await tx.$queryRaw<{ voterId: string | null; markOnly: boolean }[]>`
      DELETE FROM "OpenBallot" WHERE "onPaper" AND "batchId" = ${importId}::uuid
      RETURNING unmask_voter(${key.value}::bytea, "voterTag", "maskedVoter") AS "voterId", "markOnly"`;
    if (rows.length === 0) return refuse('no-paper');
    const voterIds = rows.flatMap(({ voterId }) => voterId ?? []);
    const voters = { key: key.value, roundId, voterIds };
    const over = await checkRestored(tx, voters);
    if (over) return over;
    await freeDistricts(tx, voters);
    await notifyVoters(tx, round, voterIds, 'paperVoided');
    const ballots = rows.filter(({ markOnly }) => !markOnly).length;
    await logAction(tx, actor, 'paper.voided', roundId, { ballots, reason, import: importId });
    return ok(ballots);
  });
}
