import { identificationOf } from '@/lib/core/election/identification';
import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Person } from '@/lib/platform/access/actor';
import type { RollIdentity } from '@/lib/platform/access/city-account';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import { hashNumber } from './identifying-number';

/** An address that a household shares does not say who is voting. */
async function onlyVoter(
  where: { roundId: string } & ({ email: string } | { phone: string }),
): Promise<Voter | null> {
  const found = await db().voter.findMany({ where, take: 2 });
  return found.length === 1 ? found[0] : null;
}

async function vouchedFor(identity: RollIdentity, roundId: string): Promise<Voter | null> {
  if ('email' in identity) return onlyVoter({ roundId, email: identity.email });
  const { externalId } = identity;
  return (
    (await db().voter.findFirst({ where: { roundId, externalId } })) ??
    db().voter.findUnique({ where: { nationalNumber: hashNumber(roundId, externalId) } })
  );
}

/** Who this person is in the round, if it lets them vote in the way that they signed in. */
export async function identifyVoter(
  { voter, user, contact, cityAccount, cityAliases = [] }: Person,
  round: Round,
): Promise<Voter | null> {
  if (voter?.roundId === round.id) return db().voter.findUnique({ where: { id: voter.id } });
  if (cityAccount && round.oidcVoting) {
    const identities = [cityAccount, ...cityAliases];
    const found = await Promise.all(identities.map((identity) => vouchedFor(identity, round.id)));
    const [first = null, ...others] = found.filter((match) => match !== null);
    return others.every(({ id }) => id === first?.id) ? first : null;
  }
  if (contact && identificationOf(round).phoneOnRoll) {
    return onlyVoter({ roundId: round.id, phone: contact });
  }
  if (!user || round.emailVoting === 'off') return null;

  const identity = { roundId: round.id, email: user.email };
  const isNew = round.emailVoting === 'open' && !(await db().voter.count({ where: identity }));
  if (isNew && takesBallots(round)) {
    await db().voter.createMany({ data: { ...identity, source: 'email' }, skipDuplicates: true });
  }
  return onlyVoter(identity);
}
