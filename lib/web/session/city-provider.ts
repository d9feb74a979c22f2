import { customFetch } from 'next-auth';
import type { OIDCConfig } from 'next-auth/providers';
import { encodeSubject } from '@/lib/domain/accounts/subject';
import {
  checkLogin,
  claimedValues,
  encodeClaimed,
  ProviderProblem,
  type Claims,
} from '@/lib/platform/access/city-account';
import {
  authMethodOf,
  fetchUserInfo,
  inTime,
  metadataOf,
  privateKeyOf,
  protocolError,
  reasonOf,
} from '@/lib/platform/access/provider-client';
import { logEvent } from '@/lib/platform/env/events';
import type { Provider } from '@/lib/platform/env/provider-settings';
import { ageOfAttempt } from './city-attempt';

const NO_ACCESS_TOKEN = 'none';

/** Azure AD B2C sends an ID token alone, where next-auth insists on both. */
async function withAccessToken(response: Response): Promise<Response | undefined> {
  const tokens = response.ok && (await response.json());
  if (!tokens || tokens.access_token) return undefined;
  return Response.json({ token_type: 'bearer', ...tokens, access_token: NO_ACCESS_TOKEN });
}

/** `answer` is the query with which the provider sent the browser back. */
export async function cityProvider(
  provider: Provider,
  answer?: URLSearchParams,
): Promise<OIDCConfig<Claims>> {
  const metadata = await metadataOf(provider);
  const { SCOPE: scope, ACR } = provider;

  async function valuesOf(idToken: Claims, accessToken = NO_ACCESS_TOKEN): Promise<string[]> {
    let values = claimedValues(provider, idToken);
    // Asked only if need be, as the token of AD FS, for one, is not meant for that endpoint.
    const mayAsk = metadata.userinfo_endpoint && accessToken !== NO_ACCESS_TOKEN;
    if (values instanceof ProviderProblem && mayAsk) {
      const { message } = values;
      const more = await fetchUserInfo(provider, metadata, accessToken, String(idToken.sub)).catch(
        (error) => {
          throw new ProviderProblem(`${message} Asking userinfo failed. ${reasonOf(error) ?? ''}`);
        },
      );
      const inUserInfo = (provider.CLAIM ?? 'sub') in more;
      if (inUserInfo) values = claimedValues(provider, more);
    }
    if (values instanceof ProviderProblem) throw values;
    return values;
  }

  return {
    id: provider.id,
    name: provider.name,
    type: 'oidc',
    issuer: metadata.issuer,
    clientId: provider.CLIENT_ID,
    clientSecret: provider.CLIENT_SECRET,
    client: { token_endpoint_auth_method: authMethodOf(provider, metadata) },
    checks: ['pkce', 'nonce'],
    // On a library's computer, the provider must not let the next person in as the last.
    authorization: {
      params: { scope, prompt: 'login', max_age: 0, ...(ACR && { acr_values: ACR }) },
    },
    token: { clientPrivateKey: await privateKeyOf(provider), conform: withAccessToken },
    // next-auth refuses a provider with no userinfo endpoint, though it does not call it here.
    [customFetch]: async (address, request) =>
      String(address).endsWith('/.well-known/openid-configuration')
        ? Response.json({ userinfo_endpoint: metadata.issuer, ...metadata })
        : fetch(address, { ...request, signal: inTime() }),
    async profile(idToken, tokens) {
      checkLogin(provider, idToken, await ageOfAttempt(answer?.get('state') ?? ''));
      const id = encodeClaimed(provider, await valuesOf(idToken, tokens.access_token));
      return { id: encodeSubject({ kind: 'city', id }) };
    },
  };
}

export function logFailedSignIn(
  provider: Provider,
  error: unknown,
  answer?: URLSearchParams,
): void {
  const code = answer?.get('error');
  const reason = code ? protocolError(code) : reasonOf(error);
  logEvent({
    level: code === 'access_denied' ? 'info' : 'warn',
    event: 'sign-in.failed',
    facts: { provider: provider.name, reason },
    error: reason ? undefined : error,
  });
}
