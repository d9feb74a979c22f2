import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { decodeClaimed } from '@/lib/platform/access/city-account';
import { db } from '@/lib/platform/db/client';
import { personOfClaim } from './voter-subject';

/** All that a session holds: a user's id, a phone, a `VoterClaim`, a voting code's hash, or the city provider's claim. */
export interface Subject {
  readonly kind: 'account' | 'phone' | 'voter' | 'code' | 'city';
  readonly id: string;
}

export function encodeSubject({ kind, id }: Subject): string {
  return `${kind}:${id}`;
}

/** Read afresh on every request, so that a removed role or a revoked code ends at once. */
export async function personOf(encodedSubject: string | undefined): Promise<Person> {
  const [, kind, id] = /^(\w+):([^]*)$/.exec(encodedSubject ?? '') ?? [];
  if (kind === 'account') {
    const user = await db().user.findUnique({ where: { id }, include: { roles: true } });
    if (!user) return ANONYMOUS;
    const roles = user.roles.map(({ role }) => role);
    return { kind: 'person', user: { id, email: user.email, name: user.name, roles } };
  }
  if (kind === 'phone') return { kind: 'person', contact: id };
  if (kind === 'voter') return personOfClaim(JSON.parse(id), personOf);
  if (kind === 'code') {
    const voter = await db().voter.findFirst({
      where: { codes: { some: { hash: Buffer.from(id, 'hex'), revoked: false } } },
      select: { id: true, roundId: true },
    });
    return voter ? { kind: 'person', voter } : ANONYMOUS;
  }
  if (kind === 'city') {
    const [cityAccount, ...cityAliases] = decodeClaimed(id)?.identities ?? [];
    if (cityAccount) return { kind: 'person', cityAccount, cityAliases };
  }
  return ANONYMOUS;
}
