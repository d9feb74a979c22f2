import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { PhaseSteps } from '@/components/admin/phase-steps';
import { Section } from '@/components/admin/section';
import { TurnoutTable } from '@/components/admin/turnout-table';
import { LastDaysNotice } from '@/components/paper/last-days-notice';
import { QuestionList } from '@/components/round/question-list';
import { TextLink } from '@/components/ui/link';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { questionsIn } from '@/lib/domain/budgets/questions';
import { roundOverview } from '@/lib/domain/lifecycle/round-overview';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { rollSize } from '@/lib/domain/voters/voter-counts';
import { can } from '@/lib/platform/access/permissions';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../titled';
import { BudgetsInBrief } from './budgets-in-brief';
import { Dates } from './dates';
import { NextStep } from './next-step';
import { requireRound, type RoundPageProps } from './require-round';

export const generateMetadata = titled('overview');

export default async function OverviewPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { actor, round } = await requireRound(params, 'admin.view');
  const t = await getTranslations('admin');
  const formats = await getFormats();
  const onRoll = isFrozen(round) ? await rollSize(round.id) : 0;
  const overview = await roundOverview(round);
  const mayManage = can(actor, 'round.manage');
  return (
    <div className="space-y-6">
      <h1 className="sr-only">{t('titles.overview')}</h1>
      <PhaseSteps round={round} />
      {can(actor, 'paper.enter') && <LastDaysNotice round={round} />}
      <NextStep actor={actor} overview={overview} />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-2">
        {isFrozen(round) ? (
          <Section title={t('turnout.title')} lead={t('turnout.lead')}>
            <TurnoutTable turnout={overview.turnout} />
            {onRoll > 0 && <p className="text-muted">{t('turnout.onRoll', { onRoll })}</p>}
          </Section>
        ) : asksQuestions(round) ? (
          <QuestionList questions={await questionsIn(round.id)} />
        ) : (
          <div className="space-y-6">
            <BudgetsInBrief round={round} mayManage={mayManage} />
            <Section title={t('titles.projects')}>
              <Facts
                facts={[
                  [t('overview.waiting'), formats.number(overview.waiting)],
                  [t('budgets.approved'), formats.number(overview.approved)],
                ]}
              />
            </Section>
          </div>
        )}
        <Dates round={round} mayManage={mayManage} />
      </div>
      {round.fingerprint && (
        <p className="text-muted">
          {t.rich('overview.audit', {
            audit: (text) => <TextLink href={`/rounds/${round.slug}/audit`}>{text}</TextLink>,
          })}
        </p>
      )}
    </div>
  );
}
