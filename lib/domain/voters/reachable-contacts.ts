import { identificationOf } from '@/lib/core/election/identification';
import type { Round, Voter } from '@/lib/platform/db/models';
import { channelOf } from './contact-channel';
import { parsePhone } from './phone-number';

export type Contacts = Pick<Voter, 'email' | 'phone' | 'clearedContact'> & {
  readonly contacts: readonly { readonly contact: string }[];
};

/** Where a voter can be told something: what the roll has, and what they signed in with. */
export function reachableContacts(
  round: Round,
  { email, phone, clearedContact, contacts }: Contacts,
): { addresses: string[]; phones: string[] } {
  const countries = identificationOf(round).sms?.countries ?? [];
  // Once a clerk has stepped in, an earlier contact may be an impostor's.
  const used = clearedContact === null ? contacts.map(({ contact }) => contact) : [clearedContact];
  const known = [...new Set([email, phone, ...used])].filter((to) => to !== null);
  return {
    addresses: known.filter((to) => channelOf(to) === 'email'),
    phones: known.filter((to) => channelOf(to) === 'sms' && parsePhone(to, countries)?.isAllowed),
  };
}
