import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Voter } from '@/lib/platform/db/models';

/** How somebody came to be signed in as a voter, which each request checks again. */
export type VoterClaim = { readonly voterId: string } & (
  | {
      /** `contact`: the roll has their phone or address. `details`: they typed what it has. */
      readonly basis: 'contact' | 'details';
      readonly contact: string;
    }
  | {
      readonly basis: 'guardian';
      /** The voter is this guardian, or their child. */
      readonly guardianId: string;
      /** The subject of the guardian's own sign-in. */
      readonly via: string;
    }
);

export function isOwnContact(voter: Voter, contact: string): boolean {
  return [voter.email, voter.phone, voter.clearedContact].includes(contact);
}

export async function personOfClaim(
  claim: VoterClaim,
  personOf: (subject: string) => Promise<Person>,
): Promise<Person> {
  const found = await db().voter.findUnique({
    where: { id: claim.voterId },
    include: { guardian: true },
  });
  if (!found) return ANONYMOUS;
  const voter = { id: found.id, roundId: found.roundId };
  if (claim.basis === 'guardian') {
    const { guardianId, via } = claim;
    const guardian = await personOf(via);
    const holds =
      guardian !== ANONYMOUS && [found.id, found.guardian?.guardianId].includes(guardianId);
    const contact = guardian.contact ?? guardian.user?.email;
    return holds
      ? { kind: 'person', voter, contact, guardian: { id: guardianId, via } }
      : ANONYMOUS;
  }
  const { basis, contact } = claim;
  if (isOwnContact(found, contact)) return { kind: 'person', voter, contact };
  if (basis === 'contact' || found.clearedContact !== null) return ANONYMOUS;
  return { kind: 'person', voter: { ...voter, byDetailsFrom: contact }, contact };
}
