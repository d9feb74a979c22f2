import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { closesSoon } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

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
