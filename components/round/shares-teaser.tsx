import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/link';
import { Neighbours } from './neighbours';

export function SharesTeaser(): ReactNode {
  const t = useTranslations('home.teaser');
  return (
    <section className="grid items-center gap-6 rounded-3xl bg-warning-soft p-6 sm:p-10 md:grid-cols-2">
      <div className="space-y-3">
        <h2>{t('title')}</h2>
        <p className="text-lg">{t('body')}</p>
        <p>
          <TextLink href="/how-it-works">{t('link')}</TextLink>
        </p>
      </div>
      <Neighbours north={3} south={2} className="mx-auto w-full max-w-xs" />
    </section>
  );
}
