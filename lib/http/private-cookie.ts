import { cookies } from 'next/headers';
import { config } from '@/lib/config';

/** A short-lived cookie that only the server reads, for what must stay out of addresses. */
export async function setPrivateCookie(
  name: string,
  value: string,
  path: string,
  minutes: number,
): Promise<void> {
  const secure = config().EVENSHARE_URL.startsWith('https:');
  (await cookies()).set(name, value, {
    path,
    maxAge: minutes * 60,
    httpOnly: true,
    sameSite: 'lax',
    secure,
  });
}
