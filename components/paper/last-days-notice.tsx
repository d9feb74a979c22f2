import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { closesSoon, sealsAt } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

/** Warns staff while there is still time to key in the paper ballots that they hold. */
export function LastDaysNotice({ round }: { round: Round }): ReactNode {
  const t = useTranslations('paper.lastDays');
  const { dateTime } = useFormats();
  const seal = sealsAt(round);
  if (!seal || !closesSoon(round)) return null;
  const isLate = round.latePaperDays > 0;
  return (
    <Notice tone="warning" title={t(isLate ? 'lateTitle' : 'title', { date: dateTime(seal) })}>
      {t(isLate ? 'lateBody' : 'body')}
    </Notice>
  );
}
