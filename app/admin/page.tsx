import { Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PhaseBadge } from '@/components/admin/phase-badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { citySettings } from '@/lib/domain/city/settings';
import { listRoundOverviews } from '@/lib/domain/lifecycle/round-overview';
import { can } from '@/lib/platform/access/permissions';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from './titled';

export const generateMetadata = titled('rounds');

export default async function DashboardPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const actor = await requirePermission('admin.view', '/admin');
  const t = await getTranslations('admin');
  const page = pageNumber((await readQuery(searchParams)).page);
  const { overviews, pages } = await listRoundOverviews(page);
  const newRound = can(actor, 'round.manage') && (
    <ButtonLink href="/admin/rounds/new">
      <Plus />
      {t('titles.newRound')}
    </ButtonLink>
  );
  return (
    <>
      <PageHeader title={t('titles.rounds')} actions={pages > 0 && newRound} />
      {can(actor, 'city.manage') && !(await citySettings()).name && (
        <Notice title={t('dashboard.cityFirst')} className="mb-6">
          {t.rich('dashboard.cityFirstBody', {
            city: (text) => <TextLink href="/admin/city">{text}</TextLink>,
          })}
        </Notice>
      )}
      {pages === 0 && (
        <EmptyState title={t('dashboard.empty')} action={newRound}>
          {t('dashboard.emptyBody')}
        </EmptyState>
      )}
      <ul className="grid gap-4 md:grid-cols-2">
        {overviews.map(({ round, next, waiting, approved, turnout }) => (
          <Card as="li" key={round.id} className="space-y-2">
            <PhaseBadge phase={round.phase} />
            <h2 className="text-xl">
              <TextLink href={`/admin/rounds/${round.slug}`} className="font-bold">
                {round.name}
              </TextLink>
            </h2>
            <p className="text-muted">
              {turnout.length > 0
                ? t('dashboard.ballots', {
                    ballots: turnout.reduce((sum, { online, paper }) => sum + online + paper, 0),
                    approved,
                  })
                : t('dashboard.projects', { waiting, approved })}
            </p>
            <p>
              <strong>{t('dashboard.next')}</strong> {t(`next.${next}.title`)}
            </p>
          </Card>
        ))}
      </ul>
      <Pagination page={page} pages={pages} />
    </>
  );
}
