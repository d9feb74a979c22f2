import { Plus } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { FileLinks } from '@/components/projects/file-links';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/empty-state';
import { Form } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { reviewQueue } from '@/lib/domain/review/review-queue';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { can } from '@/lib/platform/access/permissions';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery, writeQuery } from '@/lib/web/http/search-params';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { reviewInBulkAction } from './actions';
import { BulkActions } from './bulk-actions';
import { QueueFilters } from './queue-filters';
import { QueueTable } from './queue-table';
import { reviewerOptions } from './reviewer-options';

export const generateMetadata = titled('projects');

const FILTERS = ['q', 'status', 'budget', 'category', 'reviewer'];

export default async function QueuePage(props: RoundPageProps): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(props.params, 'project.inspect', '/projects');
  if (asksQuestions(round)) redirect(`/admin/rounds/${round.slug}/questions`);
  const t = await getTranslations('review.queue');
  const query = await readQuery(props.searchParams);
  const filter = Object.fromEntries(FILTERS.map((name) => [name, query[name]]));
  const page = pageNumber(query.page);
  const [queue, budgets, reviewers] = await Promise.all([
    reviewQueue(actor, round.id, filter, page),
    listBudgets(round.id),
    reviewerOptions(),
  ]);
  if (!queue.ok) notFound();
  const { rows, total, pages } = queue.value;
  const filtered = Object.values(filter).some(Boolean);
  const mayDecide = can(actor, 'project.review') && !isFrozen(round);
  const shared = { round, budgets, reviewers };
  const file = (format: string): string =>
    `${home}/projects/files/proposals.${format}?${writeQuery(filter)}`;
  const view = JSON.stringify([filter, page]);

  return (
    <>
      <PageHeader
        title={t('title')}
        actions={
          mayDecide && (
            <ButtonLink href={`${home}/add-project`} variant="secondary">
              <Plus />
              {t('add')}
            </ButtonLink>
          )
        }
      />
      <div key={view} className="space-y-4">
        {(total > 0 || filtered) && <QueueFilters {...shared} filter={filter} />}
        <Form
          action={reviewInBulkAction}
          hiddenValues={{ roundId: round.id }}
          className="space-y-4"
        >
          {(total > 0 || filtered) && (
            <p className="text-muted">
              {t('found', { total })}{' '}
              {filtered && <TextLink href={`${home}/projects`}>{t('clear')}</TextLink>}
            </p>
          )}
          {total === 0 && !filtered && <EmptyState title={t('empty')}>{t('emptyBody')}</EmptyState>}
          {rows.length > 0 && <QueueTable {...shared} rows={rows} selectable={mayDecide} />}
          {rows.length > 0 && mayDecide && <BulkActions reviewers={reviewers} />}
        </Form>
      </div>
      <Pagination page={page} pages={Math.max(pages, page)} query={filter} />
      {total > 0 && (
        <FileLinks label={t('export')} files={{ XLSX: file('xlsx'), CSV: file('csv') }} />
      )}
    </>
  );
}
