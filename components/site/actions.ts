'use server';

import { cookies } from 'next/headers';
import { z } from 'zod';
import { rememberLanguage } from '@/lib/account/remember-language';
import { formAction } from '@/lib/forms/form-action';
import { locales } from '@/lib/i18n/catalogue';
import { LOCALE_COOKIE } from '@/lib/i18n/negotiate';
import { ok } from '@/lib/result';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export const chooseLanguage = formAction({
  permission: 'public',
  schema: z.object({ locale: z.enum(locales) }),
  async run({ user }, { locale }) {
    (await cookies()).set(LOCALE_COOKIE, locale, { maxAge: YEAR_IN_SECONDS, sameSite: 'lax' });
    if (user) await rememberLanguage(user.email, locale);
    return ok();
  },
});
