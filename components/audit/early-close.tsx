import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { EarlyClose } from '@/lib/core/bundle/check-close';
import { useFormats } from '@/lib/web/i18n/use-formats';

export function EarlyCloseNotice({ closedAt, deadline, reason }: EarlyClose): ReactNode {
  const t = useTranslations('audit.earlyClose');
  const { dateTime } = useFormats();
  return (
    <Notice tone="warning" title={t('title')}>
      <p>{t('body', { time: dateTime(closedAt), deadline: dateTime(deadline) })}</p>
      <p className="whitespace-pre-line">{reason ? t('reason', { reason }) : t('noReason')}</p>
    </Notice>
  );
}
