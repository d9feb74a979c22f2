import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';

// Wide enough for a library or a school behind one network address.
const PER_CLIENT: RateLimit = { name: 'details-client', hits: 600, seconds: 3600 };
const PER_CONTACT: RateLimit = { name: 'details-contact', hits: 40, seconds: 86_400 };
const PER_IDENTITY: RateLimit = { name: 'details-identity', hits: 10, seconds: 6 * 3600 };

interface Try {
  readonly clientAddress: string;
  readonly contact: string;
  readonly identities: readonly string[];
}

/** Every try counts, right or wrong and on the roll or not, so that the limit shows neither. */
export async function mayTry({ clientAddress, contact, identities }: Try): Promise<boolean> {
  const limits = [
    [PER_CLIENT, clientAddress],
    [PER_CONTACT, contact],
    ...identities.map((identity) => [PER_IDENTITY, identity] as const),
  ] as const;
  for (const [limit, subject] of limits) {
    if (!(await withinRateLimit(limit, subject))) return false;
  }
  return true;
}
