import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { KeepFresh } from '@/components/imports/keep-fresh';
import { Report } from '@/components/imports/report';
import { Sample } from '@/components/imports/sample';
import { ButtonLink } from '@/components/ui/button';
import { RadioCards } from '@/components/ui/choices';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Progress } from '@/components/ui/progress';
import { refusalToImport } from '@/lib/domain/imports/import-kinds';
import { findImport, storedReading, storedReport } from '@/lib/domain/imports/import-record';
import { planProjects } from '@/lib/domain/imports/projects/plan-projects';
import { isSound } from '@/lib/domain/imports/report';
import type { Import, Round } from '@/lib/platform/db/models';
import { titled } from '../../../../titled';
import { requireRound, type RoundPageProps } from '../../require-round';
import { confirmRollAction, importProjectsAction } from '../actions';
import { DiscardForm } from '../discard-form';
import { NearMatches } from '../near-matches';
import { ReadingForm } from '../reading-form';

export const generateMetadata = titled('import');

export default async function PreviewPage({
  params,
}: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/import');
  const t = await getTranslations('imports');
  const record = await findImport(round.id, (await params).id);
  if (!record || record.kind === 'paper') notFound();
  const { kind, status } = record;
  const busy = status === 'checking' || status === 'applying';

  return (
    <>
      <PageHeader
        back={{ href: `${home}/import`, label: t('back') }}
        eyebrow={t(`kinds.${kind}`)}
        title={record.fileName}
      />
      <p role="status" className="sr-only">
        {t(`status.${status}`)}
      </p>
      <div className="space-y-6">
        {busy && (
          <div className="max-w-2xl space-y-3">
            <Progress label={t(`status.${status}`)} value={record.progress || undefined} />
            <p className="text-muted">{t('background')}</p>
            <KeepFresh />
          </div>
        )}
        {status === 'done' && (
          <>
            <Report kind={kind} report={storedReport(record)!} done />
            <ButtonLink href={`${home}/${kind === 'roll' ? 'voters' : 'projects'}`}>
              {t(`next.${kind}`)}
            </ButtonLink>
          </>
        )}
        {!busy && status !== 'done' && (
          <>
            <Preview round={round} record={record} kind={kind} />
            <DiscardForm slug={round.slug} importId={record.id} />
          </>
        )}
      </div>
    </>
  );
}

interface PreviewProps {
  round: Round;
  record: Import;
  kind: 'projects' | 'roll';
}

async function Preview({ round, record, kind }: PreviewProps): Promise<ReactNode> {
  const t = await getTranslations('imports');
  if (refusalToImport(kind, round)) return <Notice tone="warning">{t(`closed.${kind}`)}</Notice>;
  const hiddenValues = { importId: record.id };
  const rollForm = (label: string, variant?: 'secondary'): ReactNode => (
    <Form action={confirmRollAction} hiddenValues={hiddenValues}>
      <SubmitButton variant={variant}>{label}</SubmitButton>
    </Form>
  );
  if (record.status === 'failed') {
    return (
      <>
        <Notice tone="danger">{t('failed')}</Notice>
        {rollForm(t('retry'))}
      </>
    );
  }

  const report =
    kind === 'roll' ? storedReport(record)! : (await planProjects(round, record.id)).report;
  const isReady = isSound(report) && report.added + report.updated > 0;
  return (
    <>
      <Report kind={kind} report={report} reading={storedReading(record)} />
      <NearMatches importId={record.id} report={report} />
      <ReadingForm round={round} record={record} report={report} />
      {!isSound(report) && (
        <ButtonLink href={`/admin/rounds/${round.slug}/import`}>{t('uploadAgain')}</ButtonLink>
      )}
      {kind === 'roll' && report.problemCount > 0 && rollForm(t('checkAgain'), 'secondary')}
      {kind === 'roll' && isReady && rollForm(t('confirm.roll'))}
      {kind === 'projects' && isReady && (
        <Form
          action={importProjectsAction}
          hiddenValues={hiddenValues}
          className="max-w-2xl space-y-4"
        >
          <RadioCards
            name="status"
            label={t('destination.label')}
            columns={2}
            defaultValue="approved"
            options={(['approved', 'submitted'] as const).map((value) => ({
              value,
              label: t(`destination.${value}`),
              hint: t(`destination.${value}Hint`),
            }))}
          />
          <SubmitButton>{t('confirm.projects')}</SubmitButton>
        </Form>
      )}
      {isSound(report) && <Sample kind={kind} rows={report.sample} currency={round.currency} />}
    </>
  );
}
