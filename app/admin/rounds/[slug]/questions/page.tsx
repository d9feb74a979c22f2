import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { QuestionList } from '@/components/round/question-list';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { MAX_QUESTIONS, questionField, questionsIn } from '@/lib/domain/budgets/questions';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { can } from '@/lib/platform/access/permissions';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { setQuestionsAction } from './actions';

export const generateMetadata = titled('questions');

const SPARE_ROWS = 3;

export default async function QuestionsPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { actor, round, home } = await requireRound(params, 'admin.view', '/questions');
  const t = await getTranslations('admin');
  if (!asksQuestions(round)) redirect(home);
  const [questions, [budget]] = await Promise.all([questionsIn(round.id), listBudgets(round.id)]);
  const mayManage = can(actor, 'round.manage');
  const mayChange = mayManage && !isFrozen(round);
  const mayWithdraw = mayManage && round.phase === 'voting';
  const rows = Math.min(questions.length + SPARE_ROWS, MAX_QUESTIONS);
  return (
    <div className="max-w-3xl">
      <PageHeader
        title={t('titles.questions')}
        lead={(mayChange && t('questions.lead')) || (mayWithdraw && t('questions.withdraw'))}
        actions={
          questions.length > 0 && (
            <ButtonLink href={`${home}/budgets/${budget.publicId}/preview`} variant="secondary">
              {t('budgets.preview')}
            </ButtonLink>
          )
        }
      />
      {mayChange ? (
        <Form action={setQuestionsAction} hiddenValues={{ roundId: round.id }}>
          {Array.from({ length: rows }, (_, at) => {
            const [question, answers] = questions.at(at) ?? [];
            return (
              <Card key={at} className="space-y-4">
                <TextField
                  name={questionField('question', at)}
                  label={t('questions.question', { number: at + 1 })}
                  autoComplete="off"
                  defaultValue={question ?? ''}
                />
                <TextArea
                  name={questionField('answers', at)}
                  label={t('questions.answers', { number: at + 1 })}
                  hint={t('questions.answersHint')}
                  rows={3}
                  defaultValue={answers?.map(({ name }) => name).join('\n') ?? ''}
                />
              </Card>
            );
          })}
          <SubmitButton size="large">{t('questions.save')}</SubmitButton>
        </Form>
      ) : (
        <QuestionList
          questions={questions}
          hrefOf={mayWithdraw ? (id) => `${home}/projects/${encodeURIComponent(id)}` : undefined}
        />
      )}
    </div>
  );
}
