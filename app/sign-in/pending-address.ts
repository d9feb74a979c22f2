import { cookies } from 'next/headers';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'sign-in-address';
const MINUTES = 60;

/** The address that a code was sent to. In the URL it would stay in a shared computer's history. */
export async function pendingAddress(): Promise<string | undefined> {
  return (await cookies()).get(COOKIE)?.value || undefined;
}

export function setPendingAddress(email: string | null): Promise<void> {
  return setPrivateCookie(COOKIE, email ?? '', '/sign-in', email ? MINUTES : 0);
}
