'use server';

import * as z from 'zod';
import { ok } from '@/lib/core/basics/result';
import { locales } from '@/lib/platform/i18n/catalogue';
import { LOCALE_COOKIE } from '@/lib/platform/i18n/negotiate';
import { formAction } from '@/lib/web/actions/form-action';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';
import { rememberLanguage } from '@/lib/web/session/remember-language';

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
