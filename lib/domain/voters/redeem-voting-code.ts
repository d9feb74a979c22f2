import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import { hashVotingCode } from './voting-code';

export async function findVoterByCode(round: Round, code: string): Promise<Voter | null> {
  if (!round.codeVoting) return null;
  const found = await db().votingCode.findUnique({
    where: { hash: hashVotingCode(code) },
    include: { voter: true },
  });
  return found && !found.revoked && found.voter.roundId === round.id ? found.voter : null;
}

/** The code's hash, for the session to hold. A code can be used again until voting closes. */
export async function redeemVotingCode(slug: string, code: string): Promise<Result<string>> {
  const round = await findPublicRound(slug);
  const voter = round && (await findVoterByCode(round, code));
  return voter ? ok(hashVotingCode(code).toString('hex')) : refuseField('code', 'code-unknown');
}
