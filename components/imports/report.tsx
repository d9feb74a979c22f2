import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { Table, Td, Th } from '@/components/ui/table';
import type { Reading } from '@/lib/core/formats/sheet/read';
import { type ImportReport, isSound, type Problem } from '@/lib/domain/imports/report';
import type { ImportKind } from '@/lib/platform/db/models';
import type messages from '@/messages/en/imports.json';

interface ReportProps {
  kind: ImportKind;
  report: ImportReport;
  reading?: Reading;
  done?: boolean;
}

/** What a file would do or did, or why it cannot be imported. */
export function Report({ kind, report, reading, done }: ReportProps): ReactNode {
  const t = useTranslations('imports.report');
  const { added, updated, unchanged, warnings, ignoredColumns, hiddenRows } = report;
  const ignored = ignoredColumns.length > 0 && t('ignored', { columns: ignoredColumns.join(', ') });
  const settled = reading?.hiddenRows;
  const hidden = settled && hiddenRows && t(`hidden.${settled}`, { count: hiddenRows });
  const notes = [...warnings, hidden, ignored].filter((note) => typeof note === 'string');
  const outcome = done ? 'done' : added + updated > 0 || report.box ? 'ready' : 'nothing';
  return (
    <>
      {isSound(report) ? (
        <Notice tone={done ? 'success' : 'info'} title={t(outcome)}>
          {t(`counts.${report.box ? 'box' : kind}`, { added, updated, unchanged })}
        </Notice>
      ) : (
        (report.unreadable || report.problemCount > 0) && <Problems report={report} />
      )}
      {notes.length > 0 && (
        <Notice tone="warning">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Notice>
      )}
    </>
  );
}

function Problems({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations('imports');
  const errors = useTranslations('errors.codes');
  const { unreadable, problems, problemCount } = report;
  if (unreadable) {
    return (
      <Notice tone="danger" title={t('report.unreadable')}>
        {unreadable}
      </Notice>
    );
  }
  const isHidden = ({ code }: Problem): boolean => code === 'hidden-row';
  if (problems.some(isHidden)) {
    const rows = problems.filter(isHidden).map(({ row }) => row);
    const count = report.hiddenRows ?? rows.length;
    const listed = rows.slice(0, 10).join(', ') + (count > Math.min(rows.length, 10) ? ', …' : '');
    return (
      <Notice tone="warning" title={t('report.hidden.title', { count })}>
        {t('report.hidden.body', { count, rows: listed })}
      </Notice>
    );
  }
  return (
    <>
      <Notice tone="danger" title={t('report.problems', { count: problemCount })}>
        {t('report.problemsBody')}{' '}
        {problemCount > problems.length && t('report.firstOnly', { count: problems.length })}
      </Notice>
      <Table caption={t('report.problemList')}>
        <thead>
          <tr>
            <Th>{t('report.where')}</Th>
            <Th>{t('report.cause')}</Th>
          </tr>
        </thead>
        <tbody>
          {problems.map(({ row, cell, code, value, refusal }, at) => (
            <tr key={at}>
              <Th scope="row" className="whitespace-nowrap">
                {cell ? t('report.cell', { cell }) : t('report.row', { row })}
              </Th>
              <Td>
                {refusal
                  ? errors(refusal.code, refusal.values)
                  : t(`problems.${code as keyof typeof messages.problems}`, { value })}
              </Td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
