import type { Channel } from '@/lib/core/election/identification';

/** Stands for a contact where a round confirms none, so that only one visit can change a ballot. */
export const UNCONFIRMED = 'visit:';

export function channelOf(contact: string): Channel | undefined {
  if (contact.startsWith(UNCONFIRMED)) return undefined;
  return contact.includes('@') ? 'email' : 'sms';
}
