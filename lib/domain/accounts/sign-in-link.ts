import { randomBytes } from 'node:crypto';
import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { SignInLink, User } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { config } from '@/lib/platform/env/config';
import { sha256 } from '@/lib/platform/env/secrets';
import { logAction } from '@/lib/platform/log/log-action';
import { admitAccount } from './accounts';

export const LINK_VALID_DAYS = 3;

const hashOf = (token: string): string => sha256(token).toString('hex');

export async function createSignInLink(tx: Transaction, email: string | null): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + LINK_VALID_DAYS * 86_400_000);
  await tx.signInLink.create({ data: { hash: hashOf(token), email, expiresAt } });
  return `${config().EVENSHARE_URL}/sign-in/link?token=${token}`;
}

async function hasAdministrator(tx: Transaction): Promise<boolean> {
  const where = { role: 'administrator', user: { hasSignedIn: true } } as const;
  return (await tx.staffRole.count({ where })) > 0;
}

/** A link that makes its holder the administrator; none once an administrator has signed in. */
export async function firstAdministratorLink(): Promise<string | undefined> {
  return (await hasAdministrator(db())) ? undefined : createSignInLink(db(), null);
}

async function makeAdministrator(tx: Transaction, email: string): Promise<void> {
  const user = await tx.user.upsert({ where: { email }, create: { email }, update: {} });
  const role = { userId: user.id, role: 'administrator' } as const;
  const added = await tx.staffRole.createMany({ data: role, skipDuplicates: true });
  if (added.count > 0) await logAction(tx, COMMAND_LINE, 'staff.role-granted', null, role);
}

/** For the operator: makes the address an administrator's, and gives a link to sign in with. */
export function administratorLink(email: string): Promise<Result<string>> {
  return transaction(async (tx) => {
    await makeAdministrator(tx, email);
    await logAction(tx, COMMAND_LINE, 'staff.link-issued', null);
    return ok(await createSignInLink(tx, email));
  });
}

/** Looks without using the link up, as mail scanners open links before people do. */
export async function findSignInLink(token: string): Promise<SignInLink | undefined> {
  const link = await db().signInLink.findFirst({
    where: { hash: hashOf(token), expiresAt: { gt: new Date() } },
  });
  if (!link || (link.email === null && (await hasAdministrator(db())))) return undefined;
  return link;
}

export async function redeemSignInLink(token: string, givenEmail?: string): Promise<Result<User>> {
  const link = await findSignInLink(token);
  if (!link) return refuse('link-expired');
  const email = link.email ?? givenEmail;
  if (!email) return refuseField('email', 'required');

  return transaction(async (tx) => {
    // Every start prints a first administrator's link, and using one ends them all.
    const where = link.email === null ? { email: null } : { hash: link.hash };
    if ((await tx.signInLink.deleteMany({ where })).count === 0) return refuse('link-expired');
    if (link.email === null) await makeAdministrator(tx, email);
    return ok(await admitAccount(tx, email));
  });
}
