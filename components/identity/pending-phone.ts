import { cookies } from 'next/headers';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'sign-in-phone';
const MINUTES = 30;

/** The number that a code was sent to. In the URL it would stay in a shared computer's history. */
export async function pendingPhone(): Promise<string | undefined> {
  return (await cookies()).get(COOKIE)?.value || undefined;
}

export function setPendingPhone(phone: string | null): Promise<void> {
  return setPrivateCookie(COOKIE, phone ?? '', '/rounds', phone ? MINUTES : 0);
}
