import { type Channel, identificationOf } from '@/lib/core/election/identification';
import { channelOf } from '@/lib/domain/voters/contact-channel';
import { parsePhone } from '@/lib/domain/voters/phone-number';
import type { Person } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';

/** The phone or e-mail address that this person has confirmed, if it is of a kind that counts. */
export function confirmedContact(
  actor: Person,
  round: Round,
  channels: readonly Channel[],
): string | undefined {
  const contact = actor.contact ?? actor.user?.email;
  const channel = contact && channelOf(contact);
  if (!channel || !channels.includes(channel)) return undefined;
  const countries = identificationOf(round).sms?.countries ?? [];
  return channel === 'email' || parsePhone(contact, countries)?.isAllowed ? contact : undefined;
}
