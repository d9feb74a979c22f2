import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PhaseSteps } from '@/components/admin/phase-steps';
import { Section } from '@/components/admin/section';
import { TurnoutTable } from '@/components/admin/turnout-table';
import { roundOverview } from '@/lib/rounds/round-overview';
import { titled } from '../../titled';
import { NextStep } from './next-step';
import { requireRound, type RoundPageProps } from './require-round';

export const generateMetadata = titled('overview');

export default async function OverviewPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { actor, round } = await requireRound(params, 'admin.view');
  const t = await getTranslations('admin');
  const overview = await roundOverview(round);
  return (
    <div className="space-y-6">
      <h1 className="sr-only">{t('titles.overview')}</h1>
      <PhaseSteps round={round} />
      <NextStep actor={actor} overview={overview} />
      {overview.turnout.length > 0 && (
        <Section title={t('turnout.title')} lead={t('turnout.lead')}>
          <TurnoutTable turnout={overview.turnout} />
        </Section>
      )}
    </div>
  );
}
