import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Report } from '@/components/imports/report';
import { Sample } from '@/components/imports/sample';
import { BoxTotalsTable } from '@/components/paper/box-totals-table';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { findImport, storedReading, storedReport } from '@/lib/domain/imports/import-record';
import { isSound } from '@/lib/domain/imports/report';
import { loadPaperVoting } from '@/lib/domain/paper/paper-voting';
import { planBatch } from '@/lib/domain/paper/plan-batch';
import { can } from '@/lib/platform/access/permissions';
import type { Import, Round } from '@/lib/platform/db/models';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery } from '@/lib/web/http/search-params';
import { titled } from '../../../../../titled';
import { DiscardForm } from '../../../import/discard-form';
import { ReadingForm } from '../../../import/reading-form';
import { requireRound, type RoundPageProps } from '../../../require-round';
import { confirmBatchAction } from '../../actions';
import { VoidForm } from '../../void-form';

export const generateMetadata = titled('paper');

const ROWS_PER_PAGE = 100;

export default async function BatchPage(props: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(props.params, 'paper.enter', '/paper');
  const t = await getTranslations('paper.batch');
  const record = await findImport(round.id, (await props.params).id);
  if (record?.kind !== 'paper') notFound();
  const page = pageNumber((await readQuery(props.searchParams)).page);
  return (
    <>
      <PageHeader back={{ href: `${home}/paper`, label: t('back') }} title={record.fileName} />
      <div className="space-y-6">
        {record.status === 'done' ? (
          <>
            <Report kind="paper" report={storedReport(record)!} done />
            <BoxTotalsTable box={storedReport(record)!.box} />
            {round.phase === 'voting' && can(actor, 'round.manage') && (
              <VoidForm round={round} of="batch" id={record.id} />
            )}
          </>
        ) : (
          <Preview
            round={round}
            record={record}
            page={page}
            isOwn={record.uploadedBy === actor.user?.id}
          />
        )}
      </div>
    </>
  );
}

interface PreviewProps {
  round: Round;
  record: Import;
  page: number;
  isOwn: boolean;
}

async function Preview({ round, record, page, isOwn }: PreviewProps): Promise<ReactNode> {
  const t = await getTranslations('paper.batch');
  const opened = await loadPaperVoting(round);
  if (!opened.ok) {
    const { code } = opened.error;
    const errors = await getTranslations('errors.codes');
    return (
      <Notice tone="warning">{code === 'voting-not-open' ? t('tooLate') : errors(code)}</Notice>
    );
  }
  const { report, ballots } = await planBatch(opened.value, record.id);
  const isReady = isSound(report) && ballots.length > 0;
  const hiddenValues = { slug: round.slug, importId: record.id };
  const rows = report.sample.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE);
  return (
    <>
      <Report kind="paper" report={report} reading={storedReading(record)} />
      <BoxTotalsTable box={report.box} />
      {isOwn && <ReadingForm round={round} record={record} report={report} />}
      {isReady && (
        <Notice tone="warning" title={t('waiting')}>
          {t(isOwn ? 'needsOther' : 'compare')}
        </Notice>
      )}
      {isSound(report) && (
        <div>
          <Sample kind="paper" rows={rows} currency={round.currency} />
          <Pagination page={page} pages={Math.ceil(report.sample.length / ROWS_PER_PAGE)} />
        </div>
      )}
      {isReady && !isOwn && (
        <Form action={confirmBatchAction} hiddenValues={hiddenValues}>
          <Confirm
            variant="primary"
            label={t('confirm')}
            question={t('question')}
            confirmLabel={t('yes')}
          >
            <p>{t('body')}</p>
          </Confirm>
        </Form>
      )}
      <DiscardForm {...hiddenValues} />
    </>
  );
}
