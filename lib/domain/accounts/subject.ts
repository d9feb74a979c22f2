import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { decodeClaimed } from '@/lib/platform/access/city-account';
import { db } from '@/lib/platform/db/client';
import { personOfClaim } from './voter-subject';

/** Who signed in, as the session's cookie holds it. `personOf` shows what each kind's id is. */
export interface Subject {
  readonly kind: 'account' | 'phone' | 'voter' | 'code' | 'city' | 'station';
  readonly id: string;
}

export function encodeSubject({ kind, id }: Subject): string {
  return `${kind}:${id}`;
}

interface StationVisit {
  readonly id: string;
  readonly voterId: string;
  readonly castBefore: readonly string[];
}

export function stationSubject(visit: StationVisit): Subject {
  return { kind: 'station', id: JSON.stringify(visit) };
}

async function personAtStation({ voterId, ...station }: StationVisit): Promise<Person> {
  const found = await db().voter.findUnique({ where: { id: voterId } });
  if (!found) return ANONYMOUS;
  const voter = { id: found.id, roundId: found.roundId };
  return { kind: 'person', voter, station: { ...station, voterName: found.name } };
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
  if (kind === 'station') return personAtStation(JSON.parse(id));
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
