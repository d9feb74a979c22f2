import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { WaysIn } from '@/components/identity/ways-in';
import { QuestionList } from '@/components/round/question-list';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { questionsIn } from '@/lib/domain/budgets/questions';
import { openingChecklist } from '@/lib/domain/lifecycle/opening-checklist';
import { accessOf } from '@/lib/domain/lifecycle/settings-to-freeze';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { titled } from '../../../titled';
import { openVotingAction } from '../actions';
import { BudgetCard } from '../budgets/budget-card';
import { requireRound, type RoundPageProps } from '../require-round';
import { Checks } from './checks';

export const generateMetadata = titled('opening');

export default async function OpeningPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/opening');
  if (isFrozen(round)) redirect(home);
  const [t, refusals] = [await getTranslations('admin'), await getTranslations('errors.codes')];
  const formats = await getFormats();
  const { obstacle, checks } = await openingChecklist(round);
  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={t('titles.opening')} lead={t('opening.lead')} />
      {obstacle && (
        <Notice tone="danger" title={t('opening.notReady')}>
          {refusals(obstacle.code, obstacle.values)}
        </Notice>
      )}
      <Section title={t('opening.checklist')}>
        <Checks round={round} checks={checks} />
      </Section>
      <Section title={(await getTranslations('identity.strength'))('title')}>
        <WaysIn access={accessOf(round)} />
      </Section>
      {asksQuestions(round) ? (
        <QuestionList questions={await questionsIn(round.id)} />
      ) : (
        (await listBudgets(round.id)).map((budget) => (
          <BudgetCard key={budget.id} round={round} budget={budget}>
            <ButtonLink href={`${home}/budgets/${budget.publicId}/preview`} variant="secondary">
              {t('budgets.preview')}
            </ButtonLink>
          </BudgetCard>
        ))
      )}
      {round.votingOpensAt && !obstacle && (
        <Notice>{t('opening.scheduled', { time: formats.dateTime(round.votingOpensAt) })}</Notice>
      )}
      {!obstacle && (
        <Form action={openVotingAction} hiddenValues={{ roundId: round.id }}>
          <Confirm
            variant="primary"
            size="large"
            label={t('buttons.openVoting')}
            question={t('confirm.openVoting.question')}
            confirmLabel={t('confirm.openVoting.yes')}
          >
            <p>{t('confirm.openVoting.body')}</p>
          </Confirm>
        </Form>
      )}
    </div>
  );
}
