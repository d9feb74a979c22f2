import NextAuth, { CredentialsSignin, type NextAuthConfig, type User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import * as z from 'zod';
import { ok, type Refusal, type Result } from '@/lib/core/basics/result';
import { redeemEmailCode } from '@/lib/domain/accounts/email-code';
import { redeemSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { encodeSubject, type Subject } from '@/lib/domain/accounts/subject';
import { limitGuessing } from '@/lib/domain/voters/limit-guessing';
import { redeemVotingCode } from '@/lib/domain/voters/redeem-voting-code';
import { config } from '@/lib/platform/env/config';
import { logFault } from '@/lib/platform/env/events';
import { emailAddress } from '@/lib/platform/input/fields';
import { parseInput } from '@/lib/platform/input/parse-input';
import { CLIENT_HEADER } from '@/lib/web/http/forwarding';
import { CITY_PROVIDER, cityProvider } from './city-provider';
import { sessionCookie } from './session-cookie';

const SESSION_HOURS = 12;

export class SignInRefused extends CredentialsSignin {
  constructor(readonly refusal: Refusal) {
    super();
    this.code = refusal.code;
  }
}

function provider<Input>(
  id: string,
  schema: z.ZodType<Input>,
  identify: (input: Input, clientAddress: string) => Promise<Result<Subject>>,
): ReturnType<typeof Credentials> {
  return Credentials({
    id,
    async authorize(credentials, { headers }): Promise<User> {
      const input = parseInput(schema, credentials);
      const client = headers.get(CLIENT_HEADER) ?? 'unknown';
      const subject = input.ok ? await identify(input.value, client) : input;
      if (!subject.ok) throw new SignInRefused(subject.error);
      return { id: encodeSubject(subject.value) };
    },
  });
}

const asAccount = (user: Result<{ id: string }>): Result<Subject> =>
  user.ok ? ok({ kind: 'account', id: user.value.id }) : user;

const providers = [
  provider('email-code', z.object({ email: emailAddress, code: z.string() }), async (input) =>
    asAccount(await redeemEmailCode(input.email, input.code)),
  ),
  provider('link', z.object({ token: z.string(), email: emailAddress.optional() }), async (input) =>
    asAccount(await redeemSignInLink(input.token, input.email)),
  ),
  provider(
    'voting-code',
    z.object({ round: z.string(), code: z.string() }),
    async (input, client) => {
      const hash = await limitGuessing(client, () => redeemVotingCode(input.round, input.code));
      return hash.ok ? ok({ kind: 'code', id: hash.value }) : hash;
    },
  ),
];

function settings(): NextAuthConfig {
  const { name, secret, secure } = sessionCookie();
  // next-auth takes its own address from nowhere else, and the city's provider is sent back to it.
  process.env.AUTH_URL = config().EVENSHARE_URL;
  const city = cityProvider();
  return {
    providers: city ? [...providers, city] : providers,
    secret,
    basePath: '/api/auth',
    trustHost: true,
    useSecureCookies: secure,
    cookies: { sessionToken: { name } },
    session: { strategy: 'jwt', maxAge: SESSION_HOURS * 3600 },
    pages: { signIn: '/sign-in/failed', error: '/sign-in/failed' },
    callbacks: {
      jwt: ({ token, account }) =>
        account?.provider === CITY_PROVIDER ? { sub: account.providerAccountId } : token,
      session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }),
    },
    logger: {
      error(error) {
        if (!(error instanceof CredentialsSignin)) logFault('sign-in.failed', error);
      },
    },
  };
}

export const { handlers, auth, signIn, signOut } = NextAuth(settings);
