import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { EarlyClose } from '@/lib/core/bundle/check-close';
import { useFormats } from '@/lib/web/i18n/use-formats';

interface Props extends EarlyClose {
  /** Earlier than `deadline` in a round that has days to key in paper. */
  readonly votingClosesAt: Date | null;
}

export function EarlyCloseNotice({ closedAt, deadline, reason, votingClosesAt }: Props): ReactNode {
  const t = useTranslations('audit.earlyClose');
  const { dateTime } = useFormats();
  const onlyPaper = votingClosesAt !== null && votingClosesAt <= new Date(closedAt);
  const times = { time: dateTime(closedAt), deadline: dateTime(deadline) };
  return (
    <Notice tone="warning" title={t(onlyPaper ? 'paperTitle' : 'title')}>
      <p>{t(onlyPaper ? 'paperBody' : 'body', times)}</p>
      <p className="whitespace-pre-line">{reason ? t('reason', { reason }) : t('noReason')}</p>
    </Notice>
  );
}
