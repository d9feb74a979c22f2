'use server';

import { getLocale, getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { sendEmailCode } from '@/lib/domain/accounts/email-code';
import { secondFactorPath } from '@/lib/domain/rounds/paths';
import { emailAddress, requiredText, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { localPath } from '@/lib/web/http/local-path';
import { rememberLanguage } from '@/lib/web/session/remember-language';
import { clientAddress, currentActor, startSession } from '@/lib/web/session/session';
import { setPendingAddress } from './pending-address';

const next = text(2000).transform((given) => localPath(given, '/account'));

export const requestCode = formAction({
  permission: 'public',
  schema: z.object({ email: emailAddress, next, again: text(10) }),
  run: async (_actor, { email }) =>
    sendEmailCode({ email, locale: await getLocale(), clientAddress: await clientAddress() }),
  async done(_sent, { email, next, again }) {
    await setPendingAddress(email);
    if (again) return { notice: (await getTranslations('signIn.code'))('resent') };
    return { redirect: `/sign-in/code?${new URLSearchParams({ next })}` };
  },
});

export const enterCode = formAction({
  permission: 'public',
  schema: z.object({ email: emailAddress, code: requiredText(100), next }),
  run: (_actor, { email, code }) => startSession('email-code', { email, code }),
  async done(_session, { email, next }) {
    await rememberLanguage(email, await getLocale());
    await setPendingAddress(null);
    return { redirect: (await currentActor()).secondStep ? secondFactorPath(next) : next };
  },
});
