import { Building2, CircleUserRound } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import type { CityProfile } from '@/lib/domain/city/profile';
import { LanguageSwitch } from './language-switch';

const MENU_ITEM =
  'flex min-h-11 min-w-11 items-center justify-center gap-1.5 rounded-full font-semibold hover:bg-sunken sm:px-3';

function Logo({ url }: { url: string | null }): ReactNode {
  // eslint-disable-next-line @next/next/no-img-element -- It was resized on upload.
  if (url) return <img src={url} alt="" className="h-10 w-auto max-w-24 object-contain" />;
  return (
    <svg viewBox="0 0 40 40" aria-hidden className="size-10 shrink-0">
      <rect width="40" height="40" rx="11" className="fill-accent" />
      <rect x="9" y="12" width="22" height="6" rx="3" className="fill-white" />
      <rect x="9" y="22" width="22" height="6" rx="3" className="fill-sun" />
    </svg>
  );
}

export function SiteHeader({ city, isStaff }: { city: CityProfile; isStaff: boolean }): ReactNode {
  const t = useTranslations('common.site');
  return (
    <header className="border-t-4 border-b border-t-brand border-b-line bg-white print:hidden">
      <a
        href="#main"
        className="absolute top-2 left-2 z-50 -translate-y-24 rounded-lg bg-sun px-4 py-3 font-bold focus:translate-y-0"
      >
        {t('skip')}
      </a>
      {city.isSample && (
        <p className="bg-sun px-4 py-1.5 text-center text-sm font-semibold">{t('sample')}</p>
      )}
      <div className="mx-auto flex max-w-6xl items-center justify-between gap-2 px-4 py-3 sm:px-6">
        <Link href="/" className="flex min-w-0 items-center gap-3 rounded-lg">
          <Logo url={city.logoUrl} />
          <span className="min-w-0">
            <span className="block text-lg leading-tight font-extrabold">{city.name}</span>
            <span className="block text-sm leading-tight text-muted">{t('tagline')}</span>
          </span>
        </Link>
        <nav aria-label={t('menu')} className="flex shrink-0 items-center">
          <Link href="/how-it-works" className={`${MENU_ITEM} max-md:hidden`}>
            {t('howItWorks')}
          </Link>
          {isStaff && (
            <Link href="/admin" className={MENU_ITEM}>
              <Building2 className="size-6 sm:size-5" />
              <span className="max-md:sr-only">{t('admin')}</span>
            </Link>
          )}
          <LanguageSwitch className={MENU_ITEM} />
          <Link href="/account" className={MENU_ITEM}>
            <CircleUserRound className="size-6 sm:size-5" />
            <span className="max-sm:sr-only">{t('account')}</span>
          </Link>
        </nav>
      </div>
    </header>
  );
}
