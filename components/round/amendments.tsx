import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { NamedAmendment } from '@/lib/domain/rounds/list-amendments';
import { useFormats } from '@/lib/web/i18n/use-formats';

export function Amendments({ amendments }: { amendments: readonly NamedAmendment[] }): ReactNode {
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
