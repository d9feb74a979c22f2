'use server';

import { cookies } from 'next/headers';
import { locales } from '@/lib/i18n/catalogue';
import { LOCALE_COOKIE } from '@/lib/i18n/negotiate';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export async function chooseLanguage(data: FormData): Promise<void> {
  const locale = locales.find((offered) => offered === data.get('locale'));
  if (!locale) return;
  (await cookies()).set(LOCALE_COOKIE, locale, { maxAge: YEAR_IN_SECONDS, sameSite: 'lax' });
}
