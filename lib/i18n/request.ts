import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { cityProfile } from '@/lib/city/profile';
import { catalogueFor, locales } from './catalogue';
import { LOCALE_COOKIE, negotiateLocale } from './negotiate';

export default getRequestConfig(async () => {
  const cookie = (await cookies()).get(LOCALE_COOKIE)?.value;
  const acceptLanguage = (await headers()).get('accept-language');
  const city = await cityProfile();
  const locale = negotiateLocale(locales, { cookie, acceptLanguage, cityDefault: city.locale });
  return { locale, messages: catalogueFor(locale), timeZone: city.timeZone };
});
