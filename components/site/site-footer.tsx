import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { CityProfile } from '@/lib/domain/city/profile';

const LINKS = [
  ['howItWorks', '/how-it-works'],
  ['privacy', '/privacy'],
  ['accessibility', '/accessibility'],
  ['count', '/count'],
  ['staff', '/admin'],
] as const;

export function SiteFooter({ city }: { city: CityProfile }): ReactNode {
  const t = useTranslations('common.site');
  return (
    <footer className="border-t border-line bg-sunken text-sm print:hidden">
      <div className="mx-auto max-w-6xl space-y-3 px-4 py-8 sm:px-6">
        <nav aria-label={t('footer')} className="flex flex-wrap gap-x-6">
          {LINKS.map(([key, href]) => (
            <Link key={key} href={href} className="link py-2 text-ink">
              {t(key)}
            </Link>
          ))}
        </nav>
        {city.contact && (
          <p className="whitespace-pre-line">
            <strong>{t('contact')}</strong> {city.contact}
          </p>
        )}
        <p className="text-muted">{t('poweredBy')}</p>
      </div>
    </footer>
  );
}
