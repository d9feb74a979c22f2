import type { Voter } from '@/lib/platform/db/models';

/** `null` for the holder of a nameless code. */
export function voterLabel({ name, email, externalId, phone }: Voter): string | null {
  return name ?? email ?? externalId ?? phone;
}
