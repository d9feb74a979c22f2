import { randomInt } from 'node:crypto';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { db } from '@/lib/platform/db/client';
import type { User } from '@/lib/platform/db/models';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import { transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';
import { queueMail } from '@/lib/platform/mail/queue-mail';
import { admitAccount } from './accounts';

const DIGITS = 8;
const VALID_MINUTES = 20;
const ATTEMPTS = 5;
const PER_ADDRESS: RateLimit = { name: 'email-code-address', hits: 10, seconds: 3600 };
// Wide enough for a library or a school behind one network address.
const PER_CLIENT: RateLimit = { name: 'email-code-client', hits: 1000, seconds: 3600 };

const hashOf = (email: string, code: string): string =>
  keyedHash('email-code', `${email}\n${code.replace(/\D/g, '')}`).toString('hex');

interface CodeRequest {
  readonly email: string;
  readonly locale: string;
  readonly clientAddress: string;
}

/** Mails a code to any address, so that the reply says nothing about who is known. */
export async function sendEmailCode({
  email,
  locale,
  clientAddress,
}: CodeRequest): Promise<Result> {
  const allowed =
    (await withinRateLimit(PER_CLIENT, clientAddress)) &&
    (await withinRateLimit(PER_ADDRESS, email));
  if (!allowed) return refuse('too-many-attempts');

  const code = String(randomInt(10 ** DIGITS)).padStart(DIGITS, '0');
  const stored = {
    hash: hashOf(email, code),
    attempts: 0,
    expiresAt: new Date(Date.now() + VALID_MINUTES * 60_000),
  };
  return transaction(async (tx) => {
    await tx.emailCode.upsert({ where: { email }, create: { email, ...stored }, update: stored });
    await queueMail(tx, {
      to: email,
      locale,
      template: 'signInCode',
      values: { code, minutes: VALID_MINUTES },
      expiresAt: stored.expiresAt,
      replaces: `sign-in ${email}`,
    });
    return ok();
  });
}

export async function redeemEmailCode(email: string, code: string): Promise<Result<User>> {
  // Counted first and apart, so that neither a rollback nor parallel guesses can undo it.
  const tried = await db().emailCode.updateMany({
    where: { email, attempts: { lt: ATTEMPTS }, expiresAt: { gt: new Date() } },
    data: { attempts: { increment: 1 } },
  });
  if (tried.count === 0) return refuseField('code', 'code-expired');

  return transaction(async (tx) => {
    const used = await tx.emailCode.deleteMany({ where: { email, hash: hashOf(email, code) } });
    return used.count === 1 ? ok(await admitAccount(tx, email)) : refuseField('code', 'code-wrong');
  });
}
