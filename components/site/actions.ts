'use server';

import * as z from 'zod';
import { rememberLanguage } from '@/lib/account/remember-language';
import { formAction } from '@/lib/forms/form-action';
import { setPrivateCookie } from '@/lib/http/private-cookie';
import { locales } from '@/lib/i18n/catalogue';
import { LOCALE_COOKIE } from '@/lib/i18n/negotiate';
import { ok } from '@/lib/result';

const YEAR_IN_MINUTES = 365 * 24 * 60;

export const chooseLanguage = formAction({
  permission: 'public',
  schema: z.object({ locale: z.enum(locales) }),
  async run({ user }, { locale }) {
    await setPrivateCookie(LOCALE_COOKIE, locale, '/', YEAR_IN_MINUTES);
    if (user) await rememberLanguage(user.email, locale);
    return ok();
  },
});
