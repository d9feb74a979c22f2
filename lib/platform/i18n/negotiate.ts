import Negotiator from 'negotiator';

export const LOCALE_COOKIE = 'locale';

interface Preferences {
  cookie?: string;
  acceptLanguage?: string | null;
  cityDefault: string;
}

/** The visitor's own choice, then the browser's languages, then the city's. */
export function negotiateLocale(offered: readonly string[], preferences: Preferences): string {
  const { cookie = '', acceptLanguage, cityDefault } = preferences;
  const browser = new Negotiator({ headers: { 'accept-language': acceptLanguage ?? '' } });
  const wanted = [cookie, ...browser.languages(), cityDefault];
  for (const tag of wanted.flatMap((tag) => [tag, tag.split('-')[0]])) {
    const match = offered.find((locale) => locale.toLowerCase() === tag.toLowerCase());
    if (match) return match;
  }
  return 'en';
}

/** A language's name in that language, as a language switch shows it. */
export function languageName(locale: string): string {
  const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale;
  return name[0].toLocaleUpperCase(locale) + name.slice(1);
}
