import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { manageCodes } from '@/lib/domain/voters/manage-voters';
import type { Actor } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import type { Transaction } from '@/lib/platform/db/transaction';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { logAction } from '@/lib/platform/log/log-action';
import { lockWithKey } from './lock-ballot-box';
import { strikeVoters } from './strike-ballots';

interface Revocation {
  readonly roundId: string;
  readonly batchId: string;
  /** Whether the holders of nameless codes get new ones. Needed once any of them has voted. */
  readonly replaced?: boolean;
}

export async function isNameless(batchId: string, tx: Transaction = db()): Promise<boolean> {
  return Boolean(await tx.votingCode.findFirst({ where: { batchId, voter: { source: 'code' } } }));
}

/** Nothing ties a new nameless code to an old one, so the old one's ballot would be a second. */
async function settleBallots(
  tx: Transaction,
  actor: Actor,
  round: Round,
  { batchId, replaced }: Revocation,
): Promise<Result<unknown>> {
  if (round.phase !== 'voting' || replaced === false || !(await isNameless(batchId, tx)))
    return ok();
  const key = await lockWithKey(tx, round.id);
  if (!key.ok) return key;
  const voted = await tx.$queryRaw<{ id: string }[]>`
    SELECT "voterId" AS id FROM "VotingCode" c WHERE "batchId" = ${batchId}::uuid AND NOT revoked
      AND EXISTS (SELECT FROM ballots_of(${key.value}::bytea, ${round.id}::uuid, c."voterId"))`;
  if (voted.length === 0) return ok();
  if (!replaced) return refuseField('replaced', 'choose');
  const reason = translatorFor('en', 'voters')('batch.struckReason');
  return strikeVoters(
    tx,
    actor,
    round,
    voted.map(({ id }) => id),
    reason,
  );
}

/** For letters that were lost. The codes are deleted, so their holders are due new ones. */
export function revokeBatch(actor: Actor, revocation: Revocation): Promise<Result> {
  const { roundId, batchId } = revocation;
  return manageCodes(actor, roundId, async (tx, round) => {
    const where = { id: batchId, roundId };
    const found = await tx.codeBatch.updateMany({ where, data: { revoked: true } });
    if (found.count === 0) return refuse('not-found');
    const settled = await settleBallots(tx, actor, round, revocation);
    if (!settled.ok) return settled;
    // A code that was replaced must not keep its holder from the next batch either.
    const [{ count }] = await tx.$queryRaw<{ count: number }[]>`
      WITH gone AS (
        DELETE FROM "VotingCode" WHERE "voterId" IN (
          SELECT "voterId" FROM "VotingCode" WHERE "batchId" = ${batchId}::uuid AND NOT revoked
        ) RETURNING revoked
      )
      SELECT count(*)::int FROM gone WHERE NOT revoked`;
    if (count > 0) await logAction(tx, actor, 'codes.revoked', roundId, { count });
    return ok();
  });
}
