import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { ok, type Result } from '@/lib/core/basics/result';
import { resumeSession } from '@/lib/domain/accounts/sessions';
import { secondFactorPath, signInPath } from '@/lib/domain/rounds/paths';
import { ANONYMOUS, type Person } from '@/lib/platform/access/actor';
import { can, type Permission } from '@/lib/platform/access/permissions';
import { CLIENT_HEADER } from '@/lib/web/http/forwarding';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';
import { SignInRefused, type SignInCredentials } from './credentials';
import { currentSession, revokeCurrentSession } from './current-session';
import { signIn } from './next-auth';
import { sessionCookie } from './session-cookie';

/** `isUse` is false for what a page fetches by itself, which must not keep a session awake. */
export const currentActor = cache(async (isUse: boolean = true): Promise<Person> => {
  const session = await currentSession();
  return session ? resumeSession(session, isUse) : ANONYMOUS;
});

/** For pages: strangers are sent to sign in and then to `next`; others find nothing there. */
export async function requirePermission(permission: Permission, next: string): Promise<Person> {
  const actor = await currentActor();
  if (can(actor, permission)) return actor;
  if (actor.user) notFound();
  redirect(actor.secondStep ? secondFactorPath(next) : signInPath(next));
}

/** Set by our own server in front of Next.js, which never trusts the client's value. */
export async function clientAddress(): Promise<string> {
  return (await headers()).get(CLIENT_HEADER) ?? 'unknown';
}

/** For server actions. A new session ends the one before it. */
export async function startSession<Way extends keyof SignInCredentials>(
  way: Way,
  credentials: SignInCredentials[Way],
): Promise<Result> {
  const given = Object.entries(credentials).filter(([, value]) => value !== undefined);
  try {
    await signIn(way, { ...Object.fromEntries(given), redirect: false });
    return ok();
  } catch (error) {
    if (error instanceof SignInRefused) return { ok: false, error: error.refusal };
    throw error;
  }
}

export async function endSession(): Promise<void> {
  await revokeCurrentSession();
  await setPrivateCookie(sessionCookie().name, '', '/', 0);
}
