import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { CHANNELS, identificationOf, isChild } from '@/lib/core/election/identification';
import type { VoterClaim } from '@/lib/domain/accounts/voter-subject';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { channelOf } from '@/lib/domain/voters/contact-channel';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { admitVoter } from './admit-voter';
import { confirmedContact } from './contact';

const MOST_LISTED = 50;
const LISTED = { orderBy: { searchName: 'asc' }, take: MOST_LISTED } as const;

export type Member = { readonly voter: Voter } & (
  { readonly contact: string } | { readonly guardianId: string; readonly isChild: boolean }
);

async function sharingContact(actor: Person, round: Round): Promise<Member[]> {
  const contact = confirmedContact(actor, round, CHANNELS);
  if (!contact) return [];
  const byEmail = channelOf(contact) === 'email';
  const isWayIn = byEmail ? round.emailVoting !== 'off' : identificationOf(round).phoneOnRoll;
  const voters = await db().voter.findMany({
    where: {
      roundId: round.id,
      ...(byEmail ? { email: contact } : { phone: contact }),
      ...(!isWayIn && { source: 'declared' }),
    },
    ...LISTED,
  });
  return voters.map((voter) => ({ voter, contact }));
}

async function guardianAndChildren(actor: Person, round: Round): Promise<Member[]> {
  const { ages } = identificationOf(round);
  // Details are no secret, so they must not give away the names or the ballots of a family.
  if (!ages?.guardianUnder || actor.voter?.byDetailsFrom) return [];
  const guardian = actor.guardian
    ? await db().voter.findFirst({ where: { id: actor.guardian.id, roundId: round.id } })
    : await identifyVoter(actor, round);
  if (!guardian) return [];
  const guardianId = guardian.id;
  const named = await db().voter.findMany({ where: { guardian: { guardianId } }, ...LISTED });
  const children = named.filter(({ birthDate }) => !birthDate || isChild(ages, birthDate));
  if (children.length === 0) return [];
  return [guardian, ...children].map((voter) => ({
    voter,
    guardianId,
    isChild: voter !== guardian,
  }));
}

/** Those whom this person may sign in as with no further proof. */
export async function householdOf(actor: Person, round: Round): Promise<Member[]> {
  const [family, sharing] = await Promise.all([
    guardianAndChildren(actor, round),
    sharingContact(actor, round),
  ]);
  return [
    ...family,
    ...sharing.filter(({ voter }) => !family.some((one) => one.voter.id === voter.id)),
  ];
}

/** `subject` is that of the present session, on which a guardian's goes on resting. */
export async function signInAsMember(
  actor: Person,
  subject: string,
  round: Round,
  voterId: string,
): Promise<Result<VoterClaim>> {
  if (!takesBallots(round)) return refuse('voting-not-open');
  const member = (await householdOf(actor, round)).find(({ voter }) => voter.id === voterId);
  if (!member) return refuse('signed-out');
  if ('guardianId' in member) {
    const via = actor.guardian?.via ?? subject;
    return ok({ voterId, basis: 'guardian', guardianId: member.guardianId, via });
  }
  const { voter, contact } = member;
  return transaction((tx) => admitVoter(tx, round, voter, { basis: 'contact', contact }));
}
