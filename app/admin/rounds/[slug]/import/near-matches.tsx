import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { ImportReport } from '@/lib/domain/imports/report';
import { settleNearMatchesAction } from './actions';

/** Asks, for each row that resembles a voter, whether it is that voter. */
export function NearMatches({
  importId,
  report: { nearMatches = [], nearMatchCount: count = 0 },
}: {
  importId: string;
  report: ImportReport;
}): ReactNode {
  const t = useTranslations('imports.near');
  if (count === 0) return null;
  return (
    <Form
      action={settleNearMatchesAction}
      hiddenValues={{ importId }}
      className="max-w-2xl space-y-6"
    >
      <Notice tone="warning" title={t('title', { count })}>
        {t('body')}
      </Notice>
      {nearMatches.map(({ row, person, reason, candidates, otherRow }) => (
        <RadioCards
          key={row}
          name={`row-${row}`}
          label={t('row', { row, person })}
          hint={
            otherRow && candidates.length === 0
              ? t('otherRow', { row: otherRow })
              : t(`reasons.${reason}`)
          }
          options={[
            ...candidates.map(({ id, person }) => ({
              value: id,
              label: t('same', { person }),
              hint: t('sameHint'),
            })),
            { value: 'different', label: t('different'), hint: t('differentHint') },
          ]}
        />
      ))}
      {count > 1 && (
        <Details summary={t('rest.summary', { count })}>
          <RadioCards
            name="rest"
            label={t('rest.label')}
            defaultValue=""
            options={[
              { value: '', label: t('rest.ask') },
              { value: 'same', label: t('rest.same') },
              { value: 'different', label: t('rest.different') },
            ]}
          />
        </Details>
      )}
      <SubmitButton>{t('submit')}</SubmitButton>
    </Form>
  );
}
