import { cookies } from 'next/headers';
import { config } from '@/lib/platform/env/config';

/** Sets a cookie that only the server reads. All but next-auth's own are set here. */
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
