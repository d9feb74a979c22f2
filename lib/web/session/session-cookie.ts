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

/** For the server in front of Next.js. It says nothing of what the holder may do. */
export async function holdsSession(cookie = ''): Promise<boolean> {
  const { getToken } = await import('next-auth/jwt');
  const { name: cookieName, secret } = sessionCookie();
  return Boolean(await getToken({ req: { headers: { cookie } }, cookieName, secret }));
}
