import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { findProvider } from '@/lib/platform/access/city-account';
import { signOutAddress } from '@/lib/platform/access/provider-client';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('signIn.out'))('title'), robots: { index: false } };
}

/** A page and not a redirect, as the content policy lets no form lead to another site. */
export default async function ProviderSignOutPage({
  searchParams,
}: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('signIn.out');
  const common = await getTranslations('common');
  const query = await readQuery(searchParams);
  const provider = findProvider(query.provider);
  if (!provider) redirect('/');
  const address = await signOutAddress(provider).catch(() => undefined);
  const names = { provider: provider.name };
  return (
    <div className="mx-auto max-w-xl">
      <PageHeader title={t('title')} lead={t(address ? 'also' : 'closeBrowser', names)} />
      {address ? (
        <>
          <meta httpEquiv="refresh" content={`0;url=${address}`} />
          <a href={address} className={buttonClass({ size: 'large' })}>
            {t('button', names)}
          </a>
        </>
      ) : (
        <ButtonLink href="/">{common('notFound.home')}</ButtonLink>
      )}
    </div>
  );
}
