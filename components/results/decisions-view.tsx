import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { byQuestion } from '@/lib/core/election/questions';
import { decisionOf } from '@/lib/core/explain/answer-words';
import { mostVotesFirst, type ReportProject } from '@/lib/core/explain/report';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { scoreText } from '@/lib/core/explain/words';
import { BarRow } from './bar';
import { useWords } from './use-words';
import type { BudgetViewProps, ViewProps } from './view';

/** The result of a round of questions: each with its answers, their votes, and why one was chosen. */
export function DecisionsView(props: ViewProps): ReactNode {
  const t = useTranslations('results.overview');
  const words = useWords(props.round);
  return (
    <div className="max-w-3xl space-y-8">
      {props.round.budgets.map((budget) => (
        <Decisions key={budget.id} {...props} budget={budget} />
      ))}
      <section className="space-y-3">
        <h2>{t('method')}</h2>
        <p>{rulesInWords(words, props.round.budgets[0].report)}</p>
      </section>
    </div>
  );
}

function lostDespiteMostVotes(answers: readonly ReportProject[]): boolean {
  const chosen = answers.find(({ step }) => step !== undefined);
  return chosen !== undefined && chosen.supporters < mostVotesFirst(answers)[0].supporters;
}

function Decisions({ round, budget: { name, report, withdrawn } }: BudgetViewProps): ReactNode {
  const t = useTranslations('results.notices');
  const words = useWords(round);
  const questions = byQuestion(report.projects);
  const differing = questions.filter(([, answers]) => lostDespiteMostVotes(answers)).length;
  return (
    <section className="space-y-4">
      <h2>{round.budgets.length > 1 ? name : words.t('decisions.title')}</h2>
      <p className="text-lg">
        {words.t('decisions.summary', { ballots: report.ballots, decided: report.steps.length })}{' '}
        {report.steps.length > 0 && words.t('decisions.againstMajority', { differing })}
      </p>
      {withdrawn.map(({ id, name: project, reason }) => (
        <Notice key={id}>{t('withdrawn', { project, reason })}</Notice>
      ))}
      <ol className="space-y-4">
        {questions.map(([question, answers]) => (
          <Card as="li" key={question} className="break-inside-avoid space-y-3">
            <h3 className="wrap-anywhere">{question}</h3>
            <dl className="space-y-3">
              {answers.map((answer) => (
                <BarRow
                  key={answer.id}
                  strong={Boolean(answer.step)}
                  label={
                    <>
                      {answer.name}{' '}
                      {answer.step && (
                        <Badge tone="success">
                          <Check />
                          {words.t('outcome.funded')}
                        </Badge>
                      )}
                    </>
                  }
                  value={scoreText(words, report, answer)}
                  stretches={[
                    {
                      fill: answer.step ? 'solid' : 'plain',
                      to: answer.supporters / (report.ballots || 1),
                    },
                  ]}
                />
              ))}
            </dl>
            <p className="text-muted">{decisionOf(words, answers)}</p>
          </Card>
        ))}
      </ol>
    </section>
  );
}
