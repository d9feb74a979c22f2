import { randomUUID } from 'node:crypto';
import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { transaction } from '@/lib/db/transaction';
import { logAction } from '@/lib/log/log-action';
import { ok, refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/find-round';
import { hasReached } from '@/lib/rounds/phases';
import { hashVotingCode, newVotingCode } from './voting-code';

const CODES_PER_STATEMENT = 20_000;

export interface CodeOrder {
  readonly roundId: string;
  readonly count: number;
  readonly districtId?: string;
}

/** Makes a nameless voter for each code. Only hashes are kept, so this is the one sight of them. */
export async function issueCodes(
  actor: Actor,
  { roundId, count, districtId }: CodeOrder,
): Promise<Result<string[]>> {
  if (!can(actor, 'voter.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round) return refuse('not-found');
    if (hasReached(round, 'counting')) return refuse('wrong-phase');
    if (!round.codeVoting) return refuse('codes-not-used');

    const codes = Array.from({ length: count }, newVotingCode);
    for (let first = 0; first < count; first += CODES_PER_STATEMENT) {
      const rows = codes
        .slice(first, first + CODES_PER_STATEMENT)
        .map((code) => ({ id: randomUUID(), hash: hashVotingCode(code).toString('hex') }));
      await tx.$executeRaw`
        WITH given AS (
          SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given (id uuid, hash text)
        ), voters AS (
          INSERT INTO "Voter" (id, "roundId", source, "districtId")
          SELECT id, ${roundId}::uuid, 'code', ${districtId ?? null}::uuid FROM given
        )
        INSERT INTO "VotingCode" (hash, "voterId") SELECT decode(hash, 'hex'), id FROM given`;
    }
    await logAction(tx, actor, 'codes.issued', roundId, { count });
    return ok(codes);
  });
}
