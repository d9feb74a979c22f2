import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import { useFormats } from '@/lib/i18n/use-formats';
import type { PublicAmendment } from '@/lib/rounds/public-rounds';

export function Amendments({ amendments }: { amendments: readonly PublicAmendment[] }): ReactNode {
  const t = useTranslations('home.round');
  const formats = useFormats();
  if (amendments.length === 0) return null;
  return (
    <Notice tone="warning" title={t('amendments')}>
      {amendments.map(({ position, votingClosesAt, projectName = '', reason }) => (
        <p key={position}>
          {votingClosesAt
            ? t('extended', { date: formats.dateTime(votingClosesAt), reason })
            : t('withdrawn', { project: projectName, reason })}
        </p>
      ))}
    </Notice>
  );
}
