import * as oauth from 'oauth4webapi';
import { logEvent } from '@/lib/platform/env/events';
import type { Provider } from '@/lib/platform/env/provider-settings';
import { cityProviders } from './city-account';
import {
  authMethodOf,
  fetchMetadata,
  privateKeyOf,
  reasonOf,
  redirectAddress,
  REQUEST_OPTIONS,
  type Metadata,
} from './provider-client';

export interface ProviderCheck {
  readonly name: string;
  /** What is wrong, and how to mend it. */
  readonly problem?: string;
}

/** Authenticates as next-auth does at a sign-in. */
async function clientAuthOf(provider: Provider, metadata: Metadata): Promise<oauth.ClientAuth> {
  const { CLIENT_ID, CLIENT_SECRET = '' } = provider;
  const [method, key] = [authMethodOf(provider, metadata), await privateKeyOf(provider)];
  if (method === 'client_secret_post') return oauth.ClientSecretPost(CLIENT_SECRET);
  if (method === 'client_secret_jwt') return oauth.ClientSecretJwt(CLIENT_SECRET);
  if (method === 'private_key_jwt' && key) return oauth.PrivateKeyJwt(key);
  const pair = [CLIENT_ID, CLIENT_SECRET].map(encodeURIComponent).join(':').replaceAll('%20', '+');
  return (_server, _client, _body, headers) => headers.set('authorization', `Basic ${btoa(pair)}`);
}

/** Redeems a made-up code. A provider that knows the client finds fault only with the code. */
async function refusesClient(provider: Provider, metadata: Metadata): Promise<boolean> {
  const response = await oauth.genericTokenEndpointRequest(
    metadata,
    { client_id: provider.CLIENT_ID },
    await clientAuthOf(provider, metadata),
    'authorization_code',
    { code: 'evenshare-check', redirect_uri: redirectAddress(provider) },
    REQUEST_OPTIONS,
  );
  const answer = await response.json().catch(() => undefined);
  return response.status === 401 || /^(invalid|unauthorized)_client$/.test(answer?.error);
}

async function problemOf(provider: Provider): Promise<string | undefined> {
  const { prefix, CLAIM, ACR } = provider;
  const metadata = await fetchMetadata(provider);
  if (await refusesClient(provider, metadata)) {
    const proof = provider.PRIVATE_KEY ? 'PRIVATE_KEY' : 'CLIENT_SECRET';
    return `The provider refuses the client under ${authMethodOf(provider, metadata)}. Check ${prefix}CLIENT_ID, ${prefix}${proof} and ${prefix}AUTH_METHOD.`;
  }
  const levels = metadata.acr_values_supported;
  if (ACR && levels && !ACR.split(/\s+/).some((level) => levels.includes(level))) {
    return `The provider offers no level that ${prefix}ACR names. It has: ${levels.join(' ')}`;
  }
  if (CLAIM) return undefined;
  return `${prefix}CLAIM is not set, so "sub" is used, which often differs for each client and is then on no roll. Name the claim that the roll holds, also if that is sub.`;
}

/** Reaches only the configured providers. */
export function checkProviders(): Promise<ProviderCheck[]> {
  return Promise.all(
    cityProviders().map(async (provider) => ({
      name: provider.name,
      problem: await problemOf(provider).catch((error) => reasonOf(error) ?? String(error)),
    })),
  );
}

/** For the start, which a provider that is down must not hold up. */
export async function logProviderProblems(): Promise<void> {
  for (const { name: provider, problem } of await checkProviders()) {
    if (problem)
      logEvent({ level: 'warn', event: 'provider.problem', facts: { provider, problem } });
  }
}
