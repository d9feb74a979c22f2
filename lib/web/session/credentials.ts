import { CredentialsSignin, type User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import * as z from 'zod';
import { ok, type Refusal, type Result } from '@/lib/core/basics/result';
import { redeemEmailCode } from '@/lib/domain/accounts/email-code';
import { redeemSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { encodeSubject, type Subject } from '@/lib/domain/accounts/subject';
import { limitGuessing } from '@/lib/domain/voters/limit-guessing';
import { redeemVotingCode } from '@/lib/domain/voters/redeem-voting-code';
import { emailAddress } from '@/lib/platform/input/fields';
import { parseInput } from '@/lib/platform/input/parse-input';
import { CLIENT_HEADER } from '@/lib/web/http/forwarding';

export class SignInRefused extends CredentialsSignin {
  constructor(readonly refusal: Refusal) {
    super();
    this.code = refusal.code;
  }
}

interface Way<Schema extends z.ZodType> {
  readonly schema: Schema;
  readonly authorize: (credentials: unknown, request: Request) => Promise<User>;
}

/** Anyone can post to `/api/auth/callback/ID`, so `identify` holds every check and limit. */
function way<Schema extends z.ZodType>(
  schema: Schema,
  identify: (input: z.output<Schema>, clientAddress: string) => Promise<Result<Subject>>,
): Way<Schema> {
  return {
    schema,
    async authorize(credentials, { headers }) {
      const input = parseInput(schema as z.ZodType<z.output<Schema>>, credentials);
      const client = headers.get(CLIENT_HEADER) ?? 'unknown';
      const subject = input.ok ? await identify(input.value, client) : input;
      if (!subject.ok) throw new SignInRefused(subject.error);
      return { id: encodeSubject(subject.value) };
    },
  };
}

const asAccount = (user: Result<{ id: string }>): Result<Subject> =>
  user.ok ? ok({ kind: 'account', id: user.value.id }) : user;

/** The ways of signing in with something typed, by next-auth's id. `round` is a round's slug. */
const WAYS = {
  'email-code': way(z.object({ email: emailAddress, code: z.string() }), async (input) =>
    asAccount(await redeemEmailCode(input.email, input.code)),
  ),
  link: way(z.object({ token: z.string(), email: emailAddress.optional() }), async (input) =>
    asAccount(await redeemSignInLink(input.token, input.email)),
  ),
  'voting-code': way(z.object({ round: z.string(), code: z.string() }), async (input, client) => {
    const hash = await limitGuessing(client, () => redeemVotingCode(input.round, input.code));
    return hash.ok ? ok({ kind: 'code', id: hash.value }) : hash;
  }),
};

export type SignInCredentials = {
  [Id in keyof typeof WAYS]: z.output<(typeof WAYS)[Id]['schema']>;
};

export const credentialsProviders = Object.entries(WAYS).map(([id, { authorize }]) =>
  Credentials({ id, authorize }),
);
