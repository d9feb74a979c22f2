import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';

/** Who this person is in the round, if it lets them vote in the way that they signed in. */
export async function identifyVoter(
  { voter, user, cityAccount }: Person,
  round: Round,
): Promise<Voter | null> {
  if (voter?.roundId === round.id) return db().voter.findUnique({ where: { id: voter.id } });
  if (cityAccount && round.oidcVoting) {
    return db().voter.findFirst({ where: { roundId: round.id, ...cityAccount } });
  }
  if (!user || round.emailVoting === 'off') return null;

  const identity = { roundId: round.id, email: user.email };
  if (round.emailVoting === 'open' && takesBallots(round)) {
    await db().voter.createMany({ data: { ...identity, source: 'email' }, skipDuplicates: true });
  }
  return db().voter.findUnique({ where: { roundId_email: identity } });
}
