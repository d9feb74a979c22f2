import { randomBytes, randomUUID } from 'node:crypto';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import type { Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { manageCodes } from './manage-voters';
import { hashVotingCode, votingCodeAt } from './voting-code';

const CODES_PER_STATEMENT = 20_000;
export const MAX_CODES_PER_BATCH = 100_000;

interface CodeRequest {
  readonly roundId: string;
  readonly count: number;
  readonly districtId?: string;
}

/** The seed gives the codes. It is never stored: the database has only their hashes. */
export interface IssuedBatch {
  readonly id: string;
  readonly count: number;
  readonly seed: string;
}

/** `findVoters` gives the ids of those who get a code, in the order of their letters. */
function issue(
  actor: Actor,
  { roundId, districtId }: Omit<CodeRequest, 'count'>,
  findVoters: (tx: Transaction) => Promise<string[]>,
): Promise<Result<IssuedBatch>> {
  return manageCodes(actor, roundId, async (tx, round) => {
    if (!round.codeVoting) return refuse('codes-not-used');
    if (districtId && !(await tx.district.findFirst({ where: { id: districtId, roundId } }))) {
      return refuseField('districtId', 'choose');
    }
    const voterIds = await findVoters(tx);
    const count = voterIds.length;
    if (count === 0) return refuse('nobody-needs-a-code');
    const { id } = await tx.codeBatch.create({ data: { roundId, count } });
    const seed = randomBytes(32).toString('base64url');
    for (let first = 0; first < count; first += CODES_PER_STATEMENT) {
      const rows = voterIds.slice(first, first + CODES_PER_STATEMENT).map((voter, at) => ({
        voter,
        place: first + at,
        hash: hashVotingCode(votingCodeAt(seed, first + at)).toString('hex'),
      }));
      await tx.$executeRaw`
        INSERT INTO "VotingCode" (hash, "voterId", "batchId", position)
        SELECT decode(hash, 'hex'), voter, ${id}::uuid, place
        FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given (voter uuid, place int, hash text)`;
    }
    await logAction(tx, actor, 'codes.issued', roundId, { count });
    return ok({ id, count, seed });
  });
}

/** Makes a nameless voter for each code. */
export function issueNamelessCodes(actor: Actor, order: CodeRequest): Promise<Result<IssuedBatch>> {
  return issue(actor, order, async (tx) => {
    const ids = Array.from({ length: order.count }, () => randomUUID());
    for (let first = 0; first < ids.length; first += CODES_PER_STATEMENT) {
      await tx.$executeRaw`
        INSERT INTO "Voter" (id, "roundId", source, "districtId")
        SELECT id::uuid, ${order.roundId}::uuid, 'code', ${order.districtId ?? null}::uuid
        FROM string_to_table(${ids.slice(first, first + CODES_PER_STATEMENT).join()}, ',') AS id`;
    }
    return ids;
  });
}

/** The same, giving the codes themselves. */
export async function issueCodes(actor: Actor, order: CodeRequest): Promise<Result<string[]>> {
  const batch = await issueNamelessCodes(actor, order);
  if (!batch.ok) return batch;
  return ok(Array.from({ length: order.count }, (_, at) => votingCodeAt(batch.value.seed, at)));
}

/**
 * For those on the roll who have no code yet, or whose whole batch was revoked. Somebody whose own
 * code was revoked is left out, as that was a decision about them.
 */
export function issueRollCodes(
  actor: Actor,
  order: Omit<CodeRequest, 'count'>,
): Promise<Result<IssuedBatch>> {
  return issue(actor, order, async (tx) => {
    const district = order.districtId ?? null;
    const voters = await tx.$queryRaw<{ id: string }[]>`
      SELECT v.id FROM "Voter" v
      WHERE v."roundId" = ${order.roundId}::uuid AND v.source = 'roll'
        AND (${district}::uuid IS NULL OR v."districtId" = ${district}::uuid)
        AND NOT EXISTS (SELECT FROM "VotingCode" c WHERE c."voterId" = v.id)
      ORDER BY v."districtId", v.address, v."searchName", v.id
      LIMIT ${MAX_CODES_PER_BATCH}`;
    return voters.map(({ id }) => id);
  });
}

/** Replaces a voter's code. They stay the same voter, so they still have one ballot. */
export function reissueCode(
  actor: Actor,
  { roundId, voterId }: { roundId: string; voterId: string },
): Promise<Result<IssuedBatch>> {
  return issue(actor, { roundId }, async (tx) => {
    if (!(await tx.voter.findFirst({ where: { id: voterId, roundId } }))) return [];
    const { count } = await tx.votingCode.updateMany({
      where: { voterId, revoked: false },
      data: { revoked: true },
    });
    if (count > 0) await logAction(tx, actor, 'codes.revoked', roundId, { count });
    return [voterId];
  });
}
