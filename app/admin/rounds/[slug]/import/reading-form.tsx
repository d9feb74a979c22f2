import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { Details } from '@/components/ui/details';
import { Select, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { columnName } from '@/lib/core/formats/sheet/cell-name';
import { headingsOf } from '@/lib/domain/imports/headings';
import { storedReading } from '@/lib/domain/imports/import-record';
import type { ImportReport } from '@/lib/domain/imports/report';
import { rollLayout } from '@/lib/domain/imports/roll/read-roll';
import type { Import, Round } from '@/lib/platform/db/models';
import { changeReadingAction } from './actions';

interface ReadingFormProps {
  round: Round;
  record: Import;
  report: ImportReport;
}

/** Lets the clerk say what each column holds and what becomes of hidden rows. */
export function ReadingForm({ round, record, report }: ReadingFormProps): ReactNode {
  const t = useTranslations('imports.reading');
  const { outline, hiddenRows = 0 } = report;
  if (!outline) return null;
  const reading = storedReading(record);
  const { headings } = record.kind === 'roll' ? rollLayout(round) : headingsOf(record.kind);
  const options = [
    { value: '', label: t('unused') },
    ...Object.entries<readonly string[]>(headings).map(([value, [label]]) => ({ value, label })),
  ];
  const isNeeded = Boolean(report.unreadable) || (hiddenRows > 0 && !reading.hiddenRows);
  return (
    <Details summary={t('title')} open={isNeeded}>
      <Form
        action={changeReadingAction}
        hiddenValues={{
          slug: round.slug,
          importId: record.id,
          hiddenRows: hiddenRows ? undefined : reading.hiddenRows,
        }}
        className="max-w-3xl space-y-5"
      >
        {hiddenRows > 0 && (
          <RadioCards
            name="hiddenRows"
            label={t('hidden', { count: hiddenRows })}
            columns={2}
            defaultValue={reading.hiddenRows}
            options={(['skip', 'include'] as const).map((value) => ({ value, label: t(value) }))}
          />
        )}
        <TextField
          name="headerRow"
          label={t('headerRow')}
          hint={t('headerRowHint')}
          inputMode="numeric"
          inputClassName="max-w-24"
          defaultValue={outline.headerRow}
        />
        <div className="grid items-end gap-4 sm:grid-cols-2 lg:grid-cols-3">
          {outline.columns.map(({ heading, key }, at) => (
            <Select
              key={at}
              name={`column.${at}`}
              label={t(heading ? 'headedColumn' : 'column', { letter: columnName(at), heading })}
              options={options}
              defaultValue={key ?? ''}
            />
          ))}
        </div>
        <SubmitButton variant="secondary">{t('submit')}</SubmitButton>
      </Form>
    </Details>
  );
}
