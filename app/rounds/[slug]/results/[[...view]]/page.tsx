import { Hourglass } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { Addenda } from '@/components/audit/addenda';
import { DownloadsView, servedFrom } from '@/components/results/downloads-view';
import { OfficialRecord } from '@/components/results/official-record';
import { ResultsView } from '@/components/results/results-view';
import { findView, isDocument } from '@/components/results/view';
import { ButtonLink } from '@/components/ui/button';
import { ClientMessages } from '@/components/ui/client-messages';
import { EmptyState } from '@/components/ui/empty-state';
import { TextLink } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { pickUnit } from '@/lib/core/election/round-kind';
import { summaryOf } from '@/lib/core/explain/project-words';
import { totalsOf } from '@/lib/core/explain/round-report';
import { cityProfile } from '@/lib/domain/city/profile';
import { PREVIEW_SIZE } from '@/lib/domain/results/preview-image';
import { roundReport } from '@/lib/domain/results/round-report';
import { ANONYMOUS } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';
import { getWords } from '@/lib/web/i18n/get-words';
import { roundOf, type RoundPageProps } from '../../round-of';
import { YourShare } from '../your-share';

type Props = RoundPageProps<{ view?: string[] }>;

// Staff see what residents see here. Their preview is in the admin area.
const publishedReport = cache((round: Round) => roundReport(ANONYMOUS, round));

export async function generateMetadata(props: Props): Promise<Metadata> {
  const round = await roundOf(props);
  const t = await getTranslations('results');
  const titled = (page: string): string => t('pageTitle', { page, round: round.name });
  const report = await publishedReport(round);
  const view = report && findView(report, (await props.params).view);
  if (!view) return { title: titled(t('title')) };

  const words = await getWords(report);
  const { funded, projects, spent } = totalsOf(report.budgets);
  const image = new URL(`/api/v1/rounds/${round.slug}/results/preview.png`, config().EVENSHARE_URL);
  if (view.name === 'project') image.searchParams.set('project', view.project.id);
  const [title, description] =
    view.name === 'project'
      ? [titled(view.project.name), summaryOf(words, view.budget.report, view.project)]
      : [
          titled(t(view.name === 'overview' ? 'title' : `nav.${view.name}`)),
          t('description', { funded, projects, spent: words.amount(spent) }),
        ];
  return {
    title,
    description,
    openGraph: { title, description, images: [{ url: image.href, alt: title, ...PREVIEW_SIZE }] },
    twitter: { card: 'summary_large_image' },
  };
}

export default async function ResultsPage(props: Props): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('results');
  const home = `/rounds/${round.slug}`;
  const base = `${home}/results`;
  const report = await publishedReport(round);
  const view = report && (findView(report, (await props.params).view) ?? notFound());
  return (
    <>
      <div className={isDocument(view) ? 'print:hidden' : undefined}>
        <PageHeader eyebrow={<TextLink href={home}>{round.name}</TextLink>} title={t('title')} />
      </div>
      {(view?.name === 'overview' || isDocument(view)) && <Addenda round={round} />}
      {view?.name === 'project' && <Addenda round={round} project={view.project.id} />}
      {view ? (
        <ClientMessages namespaces={['results', 'explain']}>
          <ResultsView
            round={report}
            base={base}
            view={view}
            record={view.name === 'record' && <OfficialRecord round={round} report={report} />}
            tiles={(await cityProfile()).tiles}
            home={home}
            yourShare={<YourShare round={round} unit={pickUnit(report)} base={base} />}
            downloads={
              <DownloadsView
                round={report}
                base={base}
                publicSlug={round.slug}
                fileControl={servedFrom(`/api/v1${base}/report`)}
              />
            }
          />
        </ClientMessages>
      ) : (
        <EmptyState
          icon={<Hourglass />}
          title={t('waiting.title')}
          action={<ButtonLink href={home}>{t('waiting.back')}</ButtonLink>}
        >
          {t('waiting.body')}
        </EmptyState>
      )}
    </>
  );
}
