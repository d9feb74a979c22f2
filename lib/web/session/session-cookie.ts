import type { JWT } from 'next-auth/jwt';
import type { Session } from '@/lib/domain/accounts/sessions';
import { config } from '@/lib/platform/env/config';
import { keyedHash } from '@/lib/platform/env/secrets';

export function sessionCookie(): { name: string; secret: string; secure: boolean } {
  const secure = config().EVENSHARE_URL.startsWith('https:');
  // Cookies ignore ports, so two installations on one host need names of their own.
  const installation = keyedHash('session', 'cookie-name').toString('hex').slice(0, 8);
  return {
    name: `${secure ? '__Host-' : ''}evenshare-${installation}`,
    secret: keyedHash('session').toString('hex'),
    secure,
  };
}

export function tokenOf({ subject, ...session }: Session): JWT {
  return { sub: subject, ...session };
}

/** A cookie of version 0.1 has only the token's own id and expiry, which serve as well. */
export function sessionIn({ sub = '', jti, exp = 0, iat: _iat, ...session }: JWT): Session {
  return { subject: sub, id: String(jti), endsAt: exp * 1000, ...session };
}

/** Only decrypts. Whether the session still holds is for `resumeSession` to say. */
export async function readSession(cookieHeader = ''): Promise<Session | undefined> {
  const { getToken } = await import('next-auth/jwt');
  const { name: cookieName, secret } = sessionCookie();
  const token = await getToken({ req: { headers: { cookie: cookieHeader } }, cookieName, secret });
  return token ? sessionIn(token) : undefined;
}
