import { Hourglass } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { DownloadsView, servedFrom } from '@/components/results/downloads-view';
import { OfficialRecord } from '@/components/results/official-record';
import { ResultsView } from '@/components/results/results-view';
import { findView, isDocument } from '@/components/results/view';
import { ClientMessages } from '@/components/ui/client-messages';
import { EmptyState } from '@/components/ui/empty-state';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { cityProfile } from '@/lib/domain/city/profile';
import { roundReport } from '@/lib/domain/results/round-report';
import { can } from '@/lib/platform/access/permissions';
import { requireRound, type RoundPageProps } from '../../require-round';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('results'))('title') };
}

export default async function ResultsPreviewPage({
  params,
}: RoundPageProps<{ view?: string[] }>): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(params, 'result.preview', '/results');
  const t = await getTranslations('results');
  const report = await roundReport(actor, round);
  if (!report) {
    return (
      <>
        <PageHeader title={t('title')} />
        <EmptyState icon={<Hourglass />} title={t('preview.none')}>
          {t('preview.noneBody')}
        </EmptyState>
      </>
    );
  }
  const view = findView(report, (await params).view);
  if (!view || view.name === 'your-share') notFound();
  const base = `${home}/results`;
  return (
    <ClientMessages namespaces={['results', 'explain']}>
      <div className={isDocument(view) ? 'mb-6 print:hidden' : 'mb-6'}>
        <PageHeader title={t('title')} />
        {report.status === 'preview' ? (
          <Notice tone="warning" title={t('preview.title')}>
            <p>
              {t('preview.body')}{' '}
              {can(actor, 'round.manage') && (
                <TextLink href={home}>{t('preview.publish')}</TextLink>
              )}
            </p>
          </Notice>
        ) : (
          <Notice tone="success" title={t('preview.published')}>
            <TextLink href={`/rounds/${round.slug}/results`}>{t('preview.open')}</TextLink>
          </Notice>
        )}
      </div>
      <ResultsView
        round={report}
        base={base}
        view={view}
        record={view.name === 'record' && <OfficialRecord round={round} report={report} />}
        tiles={(await cityProfile()).tiles}
        downloads={
          <DownloadsView
            round={report}
            base={base}
            fileControl={servedFrom(`${base}/files/report`)}
          />
        }
      />
    </ClientMessages>
  );
}
