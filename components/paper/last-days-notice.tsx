import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useFormats } from '@/lib/i18n/use-formats';
import type { Round } from '@/lib/models';
import { closesSoon } from '@/lib/rounds/phases';

/** Warns staff while there is still time to key in the paper ballots that they hold. */
export function LastDaysNotice({ round }: { round: Round }): ReactNode {
  const t = useTranslations('paper.lastDays');
  const { dateTime } = useFormats();
  if (!round.votingClosesAt || !closesSoon(round)) return null;
  return (
    <Notice tone="warning" title={t('title', { date: dateTime(round.votingClosesAt) })}>
      {t('body')}
    </Notice>
  );
}
