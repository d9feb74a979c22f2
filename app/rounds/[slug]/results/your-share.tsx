import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TrackerForm } from '@/components/results/tracker-form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import type { Round } from '@/lib/platform/db/models';
import { traceShareAction } from './actions';

interface YourShareProps {
  round: Round;
  unit: RoundUnit;
  base: string;
}

export function YourShare({ round, ...setting }: YourShareProps): ReactNode {
  const t = useTranslations('results.share');
  return (
    <section className="max-w-2xl space-y-4">
      <h2>{t('title')}</h2>
      {round.separateTrackers ? (
        <Notice title={t('apartTitle')}>
          <p>{t('apart')}</p>
          <p>
            <TextLink href={`/rounds/${round.slug}/audit`}>{t('check')}</TextLink>
          </p>
        </Notice>
      ) : (
        <>
          <p>{t('intro')}</p>
          <TrackerForm action={traceShareAction} slug={round.slug} {...setting} />
        </>
      )}
    </section>
  );
}
