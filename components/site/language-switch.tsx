import { Check, Globe } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form } from '@/components/ui/form';
import { locales } from '@/lib/platform/i18n/catalogue';
import { languageName } from '@/lib/platform/i18n/negotiate';
import { chooseLanguage } from './actions';

export function LanguageSwitch({ className }: { className: string }): ReactNode {
  const t = useTranslations('common.site');
  const current = useLocale();
  if (locales.length < 2) return null;
  return (
    // The key closes the list once the language has changed.
    <details key={current} className="relative">
      <summary className={`${className} list-none [&::-webkit-details-marker]:hidden`}>
        <Globe className="size-6 sm:size-5" />
        <span className="sr-only">{t('language')}: </span>
        <span className="max-sm:sr-only">{languageName(current)}</span>
      </summary>
      <Form
        action={chooseLanguage}
        className="absolute right-0 z-40 mt-2 w-48 rounded-2xl border border-line bg-white p-2 shadow-float"
      >
        {locales.map((locale) => (
          <button
            key={locale}
            name="locale"
            value={locale}
            lang={locale}
            aria-current={locale === current}
            className="flex min-h-11 w-full items-center justify-between rounded-lg px-3 font-medium hover:bg-sunken"
          >
            {languageName(locale)}
            {locale === current && <Check className="size-5 text-accent" />}
          </button>
        ))}
      </Form>
    </details>
  );
}
