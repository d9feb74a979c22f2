import type { OIDCConfig } from 'next-auth/providers';
import { encodeSubject } from '@/lib/domain/accounts/subject';
import { claimedValue } from '@/lib/platform/access/city-account';
import { config } from '@/lib/platform/env/config';

export const CITY_PROVIDER = 'city';

/** next-auth has checked the token by the time that this reads it. */
function claimsIn(idToken = ''): Record<string, unknown> {
  return JSON.parse(Buffer.from(idToken.split('.')[1], 'base64url').toString());
}

export function cityProvider(): OIDCConfig<Record<string, unknown>> | undefined {
  const { OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET, OIDC_SCOPE, OIDC_CLAIM } = config();
  if (!OIDC_ISSUER) return undefined;
  return {
    id: CITY_PROVIDER,
    name: 'City account',
    type: 'oidc',
    issuer: OIDC_ISSUER,
    clientId: OIDC_CLIENT_ID,
    clientSecret: OIDC_CLIENT_SECRET,
    checks: ['pkce', 'state', 'nonce'],
    // On a library's computer, the provider must not let the next person in as the last.
    authorization: { params: { scope: OIDC_SCOPE, prompt: 'login' } },
    // Some providers put the claim in the token, others only in the user information.
    idToken: false,
    profile(userInfo, tokens) {
      const claimed = claimedValue({ ...userInfo, ...claimsIn(tokens.id_token) });
      if (!claimed) throw new Error(`The provider gave no usable "${OIDC_CLAIM}" (OIDC_CLAIM).`);
      return { id: encodeSubject({ kind: 'city', id: claimed }) };
    },
  };
}
