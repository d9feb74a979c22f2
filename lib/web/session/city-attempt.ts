// The `state` of a sign-in at a provider. next-auth's own takes 1.6 kB of the answer's headers,
// of which nginx allows 4 kB, and does not say when the attempt began.
import { randomBytes } from 'node:crypto';
import { cookies } from 'next/headers';
import { ProviderProblem } from '@/lib/platform/access/city-account';
import { keyedHash } from '@/lib/platform/env/secrets';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'evenshare-attempt';

/** As long as next-auth keeps the nonce. */
export const ATTEMPT_MINUTES = 15;

const signed = (text: string): string =>
  `${text}-${keyedHash('sign-in-attempt', text).toString('hex', 0, 16)}`;

export async function beginAttempt(): Promise<string> {
  const state = signed(`${Date.now()}-${randomBytes(16).toString('hex')}`);
  await setPrivateCookie(COOKIE, state, '/api/auth/callback', ATTEMPT_MINUTES);
  return state;
}

/** Seconds since this browser was sent to the provider with that state. */
export async function ageOfAttempt(state: string): Promise<number> {
  const [began, random] = state.split('-');
  const seconds = (Date.now() - Number(began)) / 1000;
  const isOwn = state === (await cookies()).get(COOKIE)?.value;
  if (isOwn && state === signed(`${began}-${random}`) && seconds < ATTEMPT_MINUTES * 60) {
    return seconds;
  }
  throw new ProviderProblem('The sign-in did not begin in this browser, or began too long ago.');
}
