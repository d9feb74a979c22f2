import { config } from '@/lib/platform/env/config';

/** What the city's OpenID Connect provider vouches for, under the roll's name for it. */
export type RollIdentity = { readonly externalId: string } | { readonly email: string };

type Claims = Readonly<Record<string, unknown>>;

/** What residents call the provider; `undefined` if none is set up. */
export function cityAccountName(): string | undefined {
  const { OIDC_ISSUER, OIDC_NAME } = config();
  return OIDC_ISSUER && (OIDC_NAME ?? new URL(OIDC_ISSUER).hostname);
}

/** For a plain link, as it leads to another site and must not be prefetched. */
export function cityAccountPath(next: string): string {
  return `/sign-in/city?next=${encodeURIComponent(next)}`;
}

/** The configured claim, unless it is missing or is an address that the provider doubts. */
export function claimedValue(claims: Claims): string | undefined {
  const { OIDC_CLAIM } = config();
  const value = claims[OIDC_CLAIM];
  if (typeof value !== 'string' && !Number.isSafeInteger(value)) return undefined;
  if (OIDC_CLAIM === 'email' && String(claims.email_verified) === 'false') return undefined;
  return String(value).replaceAll('\0', '').trim() || undefined;
}

export function rollIdentityOf(claimed: string): RollIdentity {
  const { OIDC_CLAIM, OIDC_MATCH = OIDC_CLAIM === 'email' ? 'email' : 'id' } = config();
  return OIDC_MATCH === 'email' ? { email: claimed.toLowerCase() } : { externalId: claimed };
}
