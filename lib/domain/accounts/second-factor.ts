import { Secret, TOTP } from 'otpauth';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { userOf, type Actor, type Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { keyedHash, sha256 } from '@/lib/platform/env/secrets';
import { logAction } from '@/lib/platform/log/log-action';

const RECOVERY_CODES = 8;
const TRIES: readonly RateLimit[] = [
  { name: 'second-factor', hits: 10, seconds: 900 },
  { name: 'second-factor-day', hits: 60, seconds: 86_400 },
];

/** What someone needs to set up their app. It stays the same for the length of their session. */
export interface Enrolment {
  readonly key: string;
  /** The `otpauth:` address that apps scan. */
  readonly address: string;
  readonly recoveryCodes: readonly string[];
}

const secretOf = (text: string, bytes: number): Secret =>
  Secret.fromHex(keyedHash('second-factor', text).toString('hex', 0, bytes));
const seedOf = (sessionId: string): string => sha256(sessionId).toString('hex');
const keyOf = (seed: string): Secret => secretOf(`key\n${seed}`, 20);
const inFours = (text: string, sign: string): string => text.replace(/.{4}(?=.)/g, `$&${sign}`);
const plain = (code: string): string => code.replace(/[\s-]/g, '').toUpperCase();
// Base 32 has no 0 or 1, so those are misread letters.
const hashOf = (recoveryCode: string): string =>
  sha256(plain(recoveryCode).replaceAll('0', 'O').replaceAll('1', 'I')).toString('hex');

export function enrolmentFor(sessionId: string, email: string): Enrolment {
  const secret = keyOf(seedOf(sessionId));
  const issuer = new URL(config().EVENSHARE_URL).hostname;
  return {
    key: inFours(secret.base32, ' '),
    address: new TOTP({ issuer, label: email, secret }).toString(),
    recoveryCodes: Array.from({ length: RECOVERY_CODES }, (_, index) =>
      inFours(secretOf(`recovery\n${sessionId}\n${index}`, 10).base32, '-'),
    ),
  };
}

/** The 30-second step that the code is for, if that is the present one or next to it. */
function stepOf(seed: string, code: string): number | undefined {
  const token = plain(code);
  if (!/^\d{6}$/.test(token)) return undefined;
  const timestamp = Date.now();
  const offset = TOTP.validate({ token, secret: keyOf(seed), timestamp, window: 1 });
  return offset === null ? undefined : TOTP.counter({ timestamp }) + offset;
}

async function mayTry(userId: string): Promise<boolean> {
  for (const limit of TRIES) if (!(await withinRateLimit(limit, userId))) return false;
  return true;
}

/** Takes a code from the app or a recovery code, each only once. */
async function useUp(tx: Transaction, userId: string, code: string): Promise<boolean> {
  const factor = await tx.secondFactor.findUnique({ where: { userId } });
  const step = factor && stepOf(factor.seed, code);
  const hash = hashOf(code);
  const used = step
    ? await tx.$executeRaw`
        UPDATE "SecondFactor" SET "lastStep" = ${step}
        WHERE "userId" = ${userId}::uuid AND "lastStep" < ${step}`
    : await tx.$executeRaw`
        UPDATE "SecondFactor" SET "recoveryHashes" = array_remove("recoveryHashes", ${hash})
        WHERE "userId" = ${userId}::uuid AND ${hash} = ANY("recoveryHashes")`;
  return used === 1;
}

async function markShown(tx: Transaction, id: string, userId: string): Promise<Result> {
  const data = { secondFactorShown: true };
  const { count } = await tx.timedSession.updateMany({ where: { id, userId }, data });
  return count === 1 ? ok() : refuse('signed-out');
}

/** Stores `enrolmentFor`'s key once a code proves that the app has it. Other sessions end. */
export async function setUpSecondFactor(
  actor: Person,
  sessionId: string,
  code: string,
): Promise<Result> {
  const user = actor.secondStep?.due === 'set-up' ? actor.secondStep.user : actor.user;
  if (!user?.roles.length) return refuse('forbidden');
  const seed = seedOf(sessionId);
  const lastStep = stepOf(seed, code);
  if (!lastStep) return refuseField('code', 'app-code-wrong');
  const recoveryHashes = enrolmentFor(sessionId, user.email).recoveryCodes.map(hashOf);

  return transaction(async (tx) => {
    const data = { userId: user.id, seed, lastStep, recoveryHashes };
    const added = await tx.secondFactor.createMany({ data, skipDuplicates: true });
    if (added.count === 0) return refuse('conflict');
    await tx.timedSession.deleteMany({ where: { userId: user.id, id: { not: sessionId } } });
    const shown = await markShown(tx, sessionId, user.id);
    await logAction(tx, { kind: 'person', user }, 'staff.second-factor-added', null);
    return shown;
  });
}

export async function showSecondFactor(
  { secondStep }: Person,
  sessionId: string,
  code: string,
): Promise<Result> {
  if (!secondStep) return refuse('signed-out');
  const userId = secondStep.user.id;
  if (!(await mayTry(userId))) return refuse('too-many-attempts');
  return transaction(async (tx) =>
    (await useUp(tx, userId, code))
      ? markShown(tx, sessionId, userId)
      : refuseField('code', 'app-code-wrong'),
  );
}

/** The sessions end too, as one of them would offer the same key again. */
async function remove(tx: Transaction, actor: Actor, userId: string): Promise<Result> {
  const { count } = await tx.secondFactor.deleteMany({ where: { userId } });
  await tx.timedSession.deleteMany({ where: { userId } });
  if (count > 0) await logAction(tx, actor, 'staff.second-factor-removed', null, { userId });
  return ok();
}

export async function removeOwnSecondFactor(actor: Person, code: string): Promise<Result> {
  const { user } = actor;
  if (!user || !can(actor, 'admin.view')) return refuse('forbidden');
  if (!(await mayTry(user.id))) return refuse('too-many-attempts');
  return transaction(async (tx) =>
    (await useUp(tx, user.id, code))
      ? remove(tx, actor, user.id)
      : refuseField('code', 'app-code-wrong'),
  );
}

/** For someone else who has lost both their app and their recovery codes. */
export async function resetSecondFactor(
  actor: Actor,
  member: { id: string } | { email: string },
): Promise<Result> {
  if (!can(actor, 'staff.manage')) return refuse('forbidden');
  return transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: member });
    if (!user) return refuse('not-found');
    return user.id === userOf(actor)?.id ? refuse('forbidden') : remove(tx, actor, user.id);
  });
}

/** `undefined` for someone who has no second factor. */
export async function recoveryCodesLeft({ user }: Person): Promise<number | undefined> {
  const factor = user && (await db().secondFactor.findUnique({ where: { userId: user.id } }));
  return factor?.recoveryHashes.length;
}
