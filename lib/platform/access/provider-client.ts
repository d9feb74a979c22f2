// What is asked of an OpenID Connect provider apart from the sign-in itself, which is next-auth's.
import { subtle } from 'node:crypto';
import * as oauth from 'oauth4webapi';
import { config } from '@/lib/platform/env/config';
import type { Provider } from '@/lib/platform/env/provider-settings';
import { ProviderProblem, type Claims } from './city-account';

export type Metadata = oauth.AuthorizationServer;

const TIMEOUT_MS = 10_000;
const KEPT_MS = 300_000;

export const inTime = (): AbortSignal => AbortSignal.timeout(TIMEOUT_MS);

/** Plain http is the operator's choice, for a provider on the same host. */
export const REQUEST_OPTIONS = { [oauth.allowInsecureRequests]: true, signal: inTime };

export const redirectAddress = ({ id }: Provider): string =>
  `${config().EVENSHARE_URL}/api/auth/callback/${id}`;

const withoutSlash = (address: string): string => address.replace(/\/$/, '');

/** The provider's own spelling of its issuer holds, with or without the last slash. */
export async function fetchMetadata({ ISSUER, DISCOVERY, prefix }: Provider): Promise<Metadata> {
  const address = DISCOVERY ?? `${withoutSlash(ISSUER)}/.well-known/openid-configuration`;
  const response = await fetch(address, { signal: inTime(), cache: 'no-store' });
  const metadata: Partial<Metadata> | undefined = await response.json().catch(() => undefined);
  if (!metadata?.authorization_endpoint || !metadata.token_endpoint) {
    throw new ProviderProblem(
      `${address} answers ${response.status} with no OpenID configuration. Check ${prefix}ISSUER, or set ${prefix}DISCOVERY.`,
    );
  }
  const issuer = String(metadata.issuer);
  if (withoutSlash(issuer) !== withoutSlash(ISSUER)) {
    throw new ProviderProblem(`The provider calls itself ${issuer}. Check ${prefix}ISSUER.`);
  }
  return { ...metadata, issuer };
}

const kept = new Map<string, { metadata: Metadata; until: number }>();

export async function metadataOf(provider: Provider): Promise<Metadata> {
  const known = kept.get(provider.id);
  if (known && known.until > Date.now()) return known.metadata;
  const metadata = await fetchMetadata(provider);
  kept.set(provider.id, { metadata, until: Date.now() + KEPT_MS });
  return metadata;
}

export function authMethodOf(
  { AUTH_METHOD, PRIVATE_KEY }: Provider,
  { token_endpoint_auth_methods_supported: offered }: Metadata,
): NonNullable<Provider['AUTH_METHOD']> {
  if (AUTH_METHOD) return AUTH_METHOD;
  if (PRIVATE_KEY) return 'private_key_jwt';
  const secretMethods = ['client_secret_basic', 'client_secret_post', 'client_secret_jwt'] as const;
  return secretMethods.find((method) => offered?.includes(method)) ?? 'client_secret_basic';
}

export async function privateKeyOf({
  PRIVATE_KEY,
  KEY_ID: kid,
}: Provider): Promise<oauth.PrivateKey | undefined> {
  if (!PRIVATE_KEY) return undefined;
  const algorithm =
    PRIVATE_KEY.asymmetricKeyType === 'rsa'
      ? { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' }
      : { name: 'ECDSA', namedCurve: 'P-256' };
  const bytes = PRIVATE_KEY.export({ type: 'pkcs8', format: 'der' });
  const key = await subtle.importKey('pkcs8', bytes, algorithm, false, ['sign']);
  return { key: key as oauth.CryptoKey, kid };
}

export async function fetchUserInfo(
  provider: Provider,
  metadata: Metadata,
  accessToken: string,
  subject: string,
): Promise<Claims> {
  const client = { client_id: provider.CLIENT_ID };
  const response = await oauth.userInfoRequest(metadata, client, accessToken, REQUEST_OPTIONS);
  return oauth.processUserInfoResponse(metadata, client, subject, response);
}

/** Where the browser ends its session at the provider, if the provider has such a page. */
export async function signOutAddress(provider: Provider): Promise<string | undefined> {
  const endpoint = provider.SIGN_OUT !== 'off' && (await metadataOf(provider)).end_session_endpoint;
  if (!endpoint) return undefined;
  const address = new URL(endpoint);
  address.searchParams.set('client_id', provider.CLIENT_ID);
  if (provider.SIGN_OUT === 'return') {
    address.searchParams.set('post_logout_redirect_uri', `${config().EVENSHARE_URL}/`);
  }
  return address.href;
}

/** An error code of the protocol. What else a provider or a visitor writes may name a person. */
export function protocolError(code: unknown): string {
  const isCode = typeof code === 'string' && /^[a-z_]{1,40}$/.test(code);
  return `The provider answered ${isCode ? code : 'with an error'}.`;
}

/** Why an exchange with a provider failed, in words that may go to the log. */
export function reasonOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error instanceof ProviderProblem) return error.message;
  if (error instanceof oauth.ResponseBodyError) return protocolError(error.error);
  if (error instanceof oauth.WWWAuthenticateChallengeError) {
    return protocolError(error.cause[0]?.parameters.error);
  }
  // This library's messages name a claim or a parameter, and keep its value apart.
  if (error instanceof oauth.OperationProcessingError) return error.message;
  const { err: wrapped, code } = (error.cause ?? {}) as { err?: unknown; code?: string };
  const advice = 'Check the address of its issuer, and the firewall.';
  if (error.name === 'TimeoutError') return `The provider did not answer in time. ${advice}`;
  if (error.message === 'fetch failed') {
    const isUntrusted = /CERT|UNABLE_TO_VERIFY/.test(code ?? '');
    const trust = 'Name a private authority’s certificate in NODE_EXTRA_CA_CERTS.';
    return `The provider cannot be reached (${code ?? 'no connection'}). ${isUntrusted ? trust : advice}`;
  }
  return reasonOf(wrapped);
}
