import { normalEmailAddress } from '@/lib/core/formats/email-address';
import { config } from '@/lib/platform/env/config';
import type { Provider } from '@/lib/platform/env/provider-settings';

/** What one of the city's OpenID Connect providers vouches for, under the roll's name for it. */
export type RollIdentity = { readonly externalId: string } | { readonly email: string };

export type Claims = Readonly<Record<string, unknown>>;

/** Its message is for the operator, and never holds a claim's value. */
export class ProviderProblem extends Error {}

// They all go into the session's cookie.
const MAX_CLAIMED_LENGTH = 400;
// `auth_time` and `iat` are whole seconds, and may come from different machines.
const SLACK_SECONDS = 5;

export const cityProviders = (): readonly Provider[] => config().providers;

export function findProvider(id: string | null | undefined): Provider | undefined {
  return cityProviders().find((provider) => provider.id === id);
}

/** For a plain link, as it leads to another site and must not be prefetched. */
export function cityAccountPath(provider: Provider, next: string): string {
  return `/sign-in/city?${new URLSearchParams({ provider: provider.id, next })}`;
}

const matchesEmail = ({ CLAIM, MATCH }: Provider): boolean =>
  MATCH ? MATCH === 'email' : CLAIM === 'email';

function isVerified(provider: Provider, claims: Claims, address: string): boolean {
  const verdict = String(claims.email_verified).toLowerCase();
  if (provider.TRUST_EMAIL === 'yes') return verdict !== 'false';
  // The flag speaks of the claim `email` alone.
  return verdict === 'true' && String(claims.email).trim().toLowerCase() === address.toLowerCase();
}

/** The configured claim's values, or why there is none that can be used. */
export function claimedValues(provider: Provider, claims: Claims): string[] | ProviderProblem {
  const { CLAIM = 'sub', prefix } = provider;
  const given = [claims[CLAIM]]
    .flat()
    .filter((value) => typeof value === 'string' || Number.isSafeInteger(value))
    .map((value) => String(value).replaceAll('\0', '').trim())
    .filter(Boolean);
  if (given.length === 0 || given.join().length > MAX_CLAIMED_LENGTH) {
    return new ProviderProblem(
      `The provider gave no usable "${CLAIM}". Check ${prefix}CLAIM and ${prefix}SCOPE.`,
    );
  }
  const isAddress = CLAIM === 'email' || matchesEmail(provider);
  const usable = given.filter((value) => !isAddress || isVerified(provider, claims, value));
  if (usable.length > 0) return [...new Set(usable)];
  return new ProviderProblem(
    `The address is not marked as verified. If the provider checks every address without saying so, set ${prefix}TRUST_EMAIL=yes.`,
  );
}

/** Refuses a login that is weaker than asked for, or older than this attempt of `seconds`. */
export function checkLogin(provider: Provider, idToken: Claims, seconds: number): void {
  const { ACR, AUTH_TIME, prefix } = provider;
  if (ACR && !ACR.split(/\s+/).includes(idToken.acr as string)) {
    throw new ProviderProblem(`The login was not of a level that ${prefix}ACR names.`);
  }
  const { auth_time: loggedInAt, iat } = idToken;
  if (typeof loggedInAt !== 'number') {
    if (AUTH_TIME === 'optional') return;
    throw new ProviderProblem(
      `The ID token has no auth_time. Have the provider send it, or set ${prefix}AUTH_TIME=optional.`,
    );
  }
  // Both times are the provider's, so its clock need not agree with ours.
  if (Number(iat) - loggedInAt > seconds + SLACK_SECONDS) {
    throw new ProviderProblem('The provider used an earlier login, and did not ask for a new one.');
  }
}

/** The id of a session's subject. */
export function encodeClaimed(provider: Provider, values: readonly string[]): string {
  return [provider.id, ...values].join('\0');
}

/** A session of version 0.1 holds one bare value, from the first provider. */
export function decodeClaimed(
  encoded: string,
): { provider: Provider; identities: RollIdentity[] } | undefined {
  const [id, ...values] = encoded.includes('\0') ? encoded.split('\0') : ['city', encoded];
  const provider = findProvider(id);
  if (!provider) return undefined;
  const identities = values.map((value) =>
    matchesEmail(provider) ? { email: normalEmailAddress(value) } : { externalId: value },
  );
  return { provider, identities };
}
