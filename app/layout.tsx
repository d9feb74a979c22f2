import type { Metadata } from 'next';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getMessages, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { SiteFooter } from '@/components/site/site-footer';
import { SiteHeader } from '@/components/site/site-header';
import { StationBar, StationIdle } from '@/components/stations/station-visit';
import { paletteFor } from '@/lib/domain/city/palette';
import { cityProfile } from '@/lib/domain/city/profile';
import { ANONYMOUS } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { currentActor } from '@/lib/web/session/session';
import './globals.css';

// Every page shows stored data, which the build must not try to read.
export const dynamic = 'force-dynamic';

export async function generateMetadata(): Promise<Metadata> {
  const { name } = await cityProfile();
  const t = await getTranslations('common.site');
  return {
    title: { default: `${t('tagline')} – ${name}`, template: `%s – ${name}` },
    icons: '/icon.svg',
  };
}

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const city = await cityProfile();
  // A fault here would take the error page down too; the page itself reports it.
  const actor = await currentActor().catch(() => ANONYMOUS);
  const { common } = await getMessages();
  return (
    <html lang={await getLocale()} style={paletteFor(city.accent)}>
      <body className="flex min-h-dvh flex-col">
        <NextIntlClientProvider messages={{ common }}>
          <SiteHeader city={city} isStaff={can(actor, 'admin.view')} />
          {actor.station && <StationBar name={actor.station.voterName} />}
          <main
            id="main"
            tabIndex={-1}
            className="mx-auto w-full max-w-6xl grow px-4 pt-6 pb-16 sm:px-6 sm:pt-10"
          >
            {children}
          </main>
          <SiteFooter city={city} />
          {actor.station && <StationIdle />}
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
