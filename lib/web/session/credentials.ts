import { CredentialsSignin, type User } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import * as z from 'zod';
import { ok, refuse, type Refusal, type Result } from '@/lib/core/basics/result';
import { redeemEmailCode } from '@/lib/domain/accounts/email-code';
import { resumeSession } from '@/lib/domain/accounts/sessions';
import { redeemSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { encodeSubject, type Subject } from '@/lib/domain/accounts/subject';
import type { VoterClaim } from '@/lib/domain/accounts/voter-subject';
import { signInByDeclaration } from '@/lib/domain/identity/declare';
import { signInAsMember } from '@/lib/domain/identity/household';
import { signInByDetails } from '@/lib/domain/identity/register';
import { redeemSmsCode } from '@/lib/domain/identity/sms-code';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { startAtStation } from '@/lib/domain/stations/hand-over';
import { limitGuessing } from '@/lib/domain/voters/limit-guessing';
import { redeemVotingCode } from '@/lib/domain/voters/redeem-voting-code';
import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { emailAddress, requiredText } from '@/lib/platform/input/fields';
import { parseInput } from '@/lib/platform/input/parse-input';
import { CLIENT_HEADER } from '@/lib/web/http/forwarding';
import { currentSession } from './current-session';
import { declarationFields, detailsFields } from './identity-fields';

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

/** For a way that builds on the present session, such as one with a confirmed phone. */
async function asVoter(
  slug: string,
  identify: (actor: Person, round: Round, subject: string) => Promise<Result<VoterClaim>>,
): Promise<Result<Subject>> {
  const [round, session] = await Promise.all([findPublicRound(slug), currentSession()]);
  if (!round) return refuse('not-found');
  const actor = session ? await resumeSession(session) : ANONYMOUS;
  // A station's tablet must not gain a session that no longer ends by itself.
  if (actor.station) return refuse('forbidden');
  const claim = await identify(actor, round, session?.subject ?? '');
  return claim.ok ? ok({ kind: 'voter', id: JSON.stringify(claim.value) }) : claim;
}

/** The ways of signing in with something typed, by next-auth's id. `round` is a round's slug. */
const WAYS = {
  'sms-code': way(
    z.object({ phone: requiredText(50), code: z.string() }),
    async ({ phone, code }) => {
      const redeemed = await redeemSmsCode(phone, code);
      return redeemed.ok ? ok({ kind: 'phone', id: phone }) : redeemed;
    },
  ),
  register: way(detailsFields, (input, client) =>
    asVoter(input.round, (actor, round) =>
      signInByDetails(actor, round, { ...input, asGuardian: Boolean(input.asGuardian) }, client),
    ),
  ),
  declaration: way(declarationFields, (input, client) => {
    const ticks = { agrees: Boolean(input.agrees), asGuardian: Boolean(input.asGuardian) };
    return asVoter(input.round, (actor, round) =>
      signInByDeclaration(actor, round, { ...input, ...ticks }, client),
    );
  }),
  household: way(z.object({ round: z.string(), voterId: z.string() }), (input) =>
    asVoter(input.round, (actor, round, subject) =>
      signInAsMember(actor, subject, round, input.voterId),
    ),
  ),
  'email-code': way(z.object({ email: emailAddress, code: z.string() }), async (input) =>
    asAccount(await redeemEmailCode(input.email, input.code)),
  ),
  link: way(z.object({ token: z.string(), email: emailAddress.optional() }), async (input) =>
    asAccount(await redeemSignInLink(input.token, input.email)),
  ),
  station: way(z.object({ token: z.string() }), ({ token }) => startAtStation(token)),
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
