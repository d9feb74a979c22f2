import { cookies } from 'next/headers';
import { revokeSession, type Session } from '@/lib/domain/accounts/sessions';
import { readSession, sessionCookie } from './session-cookie';

/** What the browser's cookie holds, also if the session has ended since. */
export async function currentSession(): Promise<Session | undefined> {
  // Comes first, as it marks the page as made per request before any setting is read.
  const jar = await cookies();
  const cookie = jar.get(sessionCookie().name);
  return cookie?.value ? readSession(`${cookie.name}=${cookie.value}`) : undefined;
}

export async function revokeCurrentSession(): Promise<void> {
  const session = await currentSession();
  if (session) await revokeSession(session);
}
