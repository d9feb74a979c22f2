import NextAuth, { type NextAuthResult } from 'next-auth';
import { cookies } from 'next/headers';
import type { NextRequest } from 'next/server';
import { decodeClaimed, findProvider } from '@/lib/platform/access/city-account';
import type { Provider } from '@/lib/platform/env/provider-settings';
import { localPath } from '@/lib/web/http/local-path';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';
import { ATTEMPT_MINUTES, beginAttempt } from './city-attempt';
import { cityProvider, logFailedSignIn } from './city-provider';
import { currentSession } from './current-session';
import { FAILED_PATH, handlers, settings } from './next-auth';

const RETURN_COOKIE = 'evenshare-return';
// It is in two cookies, and the headers must stay small.
const MAX_NEXT_LENGTH = 300;

/** next-auth for one provider alone, so that one that is down holds up no other way in. */
async function authWith(
  provider: Provider,
  answer?: URLSearchParams,
): Promise<NextAuthResult | undefined> {
  const error = (cause: unknown): void => logFailedSignIn(provider, cause, answer);
  try {
    const providers = [await cityProvider(provider, answer)];
    return NextAuth({ ...settings(), providers, logger: { error } });
  } catch (cause) {
    return void error(cause);
  }
}

/** Where to send the browser to sign in with that provider, and then come to `wanted`. */
export async function citySignInAddress(provider: Provider, wanted: string): Promise<string> {
  const next = encodeURIComponent(wanted).length > MAX_NEXT_LENGTH ? '/' : wanted;
  await setPrivateCookie(RETURN_COOKIE, next, FAILED_PATH, 4 * ATTEMPT_MINUTES);
  const auth = await authWith(provider);
  if (!auth) return FAILED_PATH;
  const state = await beginAttempt();
  return auth.signIn(provider.id, { redirect: false, redirectTo: next }, { state });
}

/** next-auth's own addresses, among them the one to which a provider sends the browser back. */
export async function answerAuthRequest(request: NextRequest): Promise<Response> {
  const { pathname, searchParams } = request.nextUrl;
  const provider = findProvider(/^\/api\/auth\/callback\/(\w+)$/.exec(pathname)?.[1]);
  if (!provider) return handlers.GET(request);
  const auth = await authWith(provider, searchParams);
  const failed = new Response(null, { status: 302, headers: { location: FAILED_PATH } });
  return auth?.handlers.GET(request) ?? failed;
}

/** The page from which that sign-in started, told that it failed. */
export async function failedSignInPath(): Promise<string> {
  const path = localPath((await cookies()).get(RETURN_COOKIE)?.value, '');
  return path ? `${path.split(/[?#]/)[0]}?error=city-sign-in-failed` : '/sign-in';
}

/** The page that leads on to the provider's sign-out, if this session came from a provider. */
export async function providerSignOutPath(): Promise<string | undefined> {
  const claimed = /^city:([^]*)$/.exec((await currentSession())?.subject ?? '')?.[1];
  const provider = claimed ? decodeClaimed(claimed)?.provider : undefined;
  if (!provider || provider.SIGN_OUT === 'off') return undefined;
  return `/sign-in/city/out?provider=${provider.id}`;
}
