import { randomInt } from 'node:crypto';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { identificationOf } from '@/lib/core/election/identification';
import { citySettings } from '@/lib/domain/city/settings';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { parsePhone } from '@/lib/domain/voters/phone-number';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import { transaction } from '@/lib/platform/db/transaction';
import { keyedHash } from '@/lib/platform/env/secrets';
import { mailAdministrators } from '@/lib/platform/mail/mail-administrators';
import { sendsSms } from '@/lib/platform/sms/gateway';
import { queueSms } from '@/lib/platform/sms/queue-sms';

const DIGITS = 6;
const VALID_MINUTES = 10;
const ATTEMPTS = 5;
const DAY = 86_400;
const PER_CLIENT: RateLimit = { name: 'sms-code-client', hits: 100, seconds: 3600 };
const PER_NUMBER: RateLimit = { name: 'sms-code-number', hits: 8, seconds: DAY };
const ONE_WARNING: RateLimit = { name: 'sms-limit-warning', hits: 1, seconds: DAY };

const hashOf = (phone: string, code: string): string =>
  keyedHash('sms-code', `${phone}\n${code.replace(/\D/g, '')}`).toString('hex');

/** The demo sends nothing, so its code is always this one, and its page says so. */
export async function sampleSmsCode(): Promise<string | undefined> {
  return !sendsSms() && (await citySettings()).sampleData ? '123456' : undefined;
}

async function withinDailyLimit(round: Round, hits: number): Promise<boolean> {
  if (await withinRateLimit({ name: 'sms-code-round', hits, seconds: DAY }, round.id)) return true;
  if (await withinRateLimit(ONE_WARNING, round.id)) {
    await mailAdministrators(db(), round, 'smsLimit', { limit: hits });
  }
  return false;
}

interface CodeRequest {
  readonly phone: string;
  readonly locale: string;
  readonly clientAddress: string;
}

/** Texts a code to any allowed number, so that the reply says nothing of the roll. Gives the number. */
export async function sendSmsCode(
  round: Round,
  { phone: typed, locale, clientAddress }: CodeRequest,
): Promise<Result<string>> {
  const { sms } = identificationOf(round);
  if (!sms) return refuse('forbidden');
  if (!takesBallots(round)) return refuse('voting-not-open');
  const parsed = parsePhone(typed, sms.countries);
  if (!parsed) return refuseField('phone', 'phone');
  if (!parsed.isAllowed) {
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    const countries = sms.countries.map((country) => names.of(country)).join(', ');
    return refuseField('phone', 'phone-not-allowed', { countries });
  }
  const phone = parsed.number;
  const allowed =
    (await withinRateLimit(PER_CLIENT, clientAddress)) &&
    (await withinRateLimit(PER_NUMBER, phone));
  if (!allowed) return refuse('too-many-attempts');
  if (!(await withinDailyLimit(round, sms.perDay))) return refuse('sms-limit');

  const code = (await sampleSmsCode()) ?? String(randomInt(10 ** DIGITS)).padStart(DIGITS, '0');
  const expiresAt = new Date(Date.now() + VALID_MINUTES * 60_000);
  const stored = { hash: hashOf(phone, code), attempts: 0, expiresAt };
  return transaction(async (tx) => {
    await tx.smsCode.upsert({ where: { phone }, create: { phone, ...stored }, update: stored });
    await queueSms(tx, {
      ...{ to: phone, locale, expiresAt, replaces: `sign-in ${phone}` },
      template: 'signInCode',
      values: { code, minutes: VALID_MINUTES },
    });
    return ok(phone);
  });
}

export async function redeemSmsCode(phone: string, code: string): Promise<Result> {
  // Counted first, so that parallel guesses cannot get past the limit.
  const tried = await db().smsCode.updateMany({
    where: { phone, attempts: { lt: ATTEMPTS }, expiresAt: { gt: new Date() } },
    data: { attempts: { increment: 1 } },
  });
  if (tried.count === 0) return refuseField('code', 'code-expired');
  const used = await db().smsCode.deleteMany({ where: { phone, hash: hashOf(phone, code) } });
  return used.count === 1 ? ok() : refuseField('code', 'code-wrong');
}
