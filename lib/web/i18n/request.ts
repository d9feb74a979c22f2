import { getRequestConfig } from 'next-intl/server';
import { cookies, headers } from 'next/headers';
import { cityProfile } from '@/lib/domain/city/profile';
import { PATH_HEADER, wordingAt } from '@/lib/domain/rounds/wording';
import { catalogueFor, locales } from '@/lib/platform/i18n/catalogue';
import { LOCALE_COOKIE, negotiateLocale } from '@/lib/platform/i18n/negotiate';

export default getRequestConfig(async () => {
  const cookie = (await cookies()).get(LOCALE_COOKIE)?.value;
  const sent = await headers();
  const acceptLanguage = sent.get('accept-language');
  const [city, wording] = await Promise.all([cityProfile(), wordingAt(sent.get(PATH_HEADER))]);
  const locale = negotiateLocale(locales, { cookie, acceptLanguage, cityDefault: city.locale });
  return { locale, messages: catalogueFor(locale, wording), timeZone: city.timeZone };
});
