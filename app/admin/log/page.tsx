import { Download, ScrollText } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ChainChooser, ChainStatus, LogEntries } from '@/components/audit/log-view';
import { buttonClass } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { inspectLog } from '@/lib/platform/log/inspect-log';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { requirePermission } from '@/lib/web/session/session';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('log'))('title') };
}

export default async function LogPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const actor = await requirePermission('log.read', '/admin/log');
  const t = await getTranslations('log');
  const { chain = '', page } = await readQuery(searchParams);
  const log = await inspectLog(actor, chain);
  if (!log.ok) notFound();
  return (
    <div className="max-w-4xl">
      <PageHeader title={t('title')} lead={t('lead')} />
      <ChainChooser chains={log.value.available} chosen={chain} />
      {log.value.chains.length === 0 ? (
        <EmptyState icon={<ScrollText />} title={t('empty')} />
      ) : (
        <div className="space-y-6">
          <ChainStatus chains={log.value.chains} />
          <p className="flex flex-wrap gap-3">
            {(['csv', 'json'] as const).map((format) => (
              <a
                key={format}
                href={`/admin/log/export?${new URLSearchParams({ chain, format })}`}
                className={buttonClass({ variant: 'secondary' })}
              >
                <Download />
                {t(`export.${format}`)}
              </a>
            ))}
          </p>
          <LogEntries log={log.value} page={pageNumber(page)} query={{ chain }} />
        </div>
      )}
    </div>
  );
}
