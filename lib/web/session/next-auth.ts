import NextAuth, { CredentialsSignin, type NextAuthConfig } from 'next-auth';
import { beginSession, resumeSession, SESSION_HOURS } from '@/lib/domain/accounts/sessions';
import { ANONYMOUS } from '@/lib/platform/access/actor';
import { config } from '@/lib/platform/env/config';
import { logFault } from '@/lib/platform/env/events';
import { credentialsProviders } from './credentials';
import { revokeCurrentSession } from './current-session';
import { sessionCookie, sessionIn, tokenOf } from './session-cookie';

export const FAILED_PATH = '/sign-in/failed';

export function settings(): NextAuthConfig {
  const { name, secret, secure } = sessionCookie();
  // next-auth takes its own address from nowhere else, and the city's provider is sent back to it.
  process.env.AUTH_URL = config().EVENSHARE_URL;
  return {
    providers: credentialsProviders,
    secret,
    basePath: '/api/auth',
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name } },
    session: { strategy: 'jwt', maxAge: SESSION_HOURS * 3600 },
    pages: { signIn: FAILED_PATH, error: FAILED_PATH },
    callbacks: {
      async jwt({ token, account }) {
        if (account) {
          await revokeCurrentSession();
          return tokenOf(await beginSession(account.providerAccountId));
        }
        // `/api/auth/session` issues the cookie anew, which must not make a new session of it.
        const session = sessionIn(token);
        return (await resumeSession(session, false)) === ANONYMOUS ? null : tokenOf(session);
      },
      session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
    },
    events: { signOut: revokeCurrentSession },
    logger: {
      error(error) {
        if (!(error instanceof CredentialsSignin)) logFault('sign-in.failed', error);
      },
    },
  };
}

export const { handlers, signIn } = NextAuth(settings);
