import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Amendments } from '@/components/round/amendments';
import { BudgetSize } from '@/components/round/budget-size';
import { QuestionList } from '@/components/round/question-list';
import { RoundPoster } from '@/components/round/round-poster';
import { RoundSteps } from '@/components/round/round-steps';
import { SharesTeaser } from '@/components/round/shares-teaser';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/link';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { questionsIn } from '@/lib/domain/budgets/questions';
import { namedAmendments } from '@/lib/domain/rounds/list-amendments';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { roundOf, type RoundPageProps } from './round-of';

export async function generateMetadata(props: RoundPageProps): Promise<Metadata> {
  return { title: (await roundOf(props)).name };
}

export default async function RoundPage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('home.round');

  const [budgets, amendments, turnout] = await Promise.all([
    publicBudgets(round.id),
    namedAmendments(round.id),
    isFrozen(round) ? turnoutOf(round.id) : [],
  ]);
  const ballots = new Map(turnout.map(({ budget, online, paper }) => [budget, online + paper]));
  const projectsPath = `/rounds/${round.slug}/projects`;
  return (
    <div className="space-y-12 sm:space-y-16">
      <RoundPoster
        round={round}
        budgets={budgets}
        aside={asksQuestions(round) ? undefined : { href: projectsPath, label: t('projects') }}
      />
      <Amendments amendments={amendments} />
      {round.description && (
        <p className="max-w-3xl text-lg whitespace-pre-line">{round.description}</p>
      )}
      {asksQuestions(round) ? (
        <QuestionList questions={await questionsIn(round.id)} />
      ) : (
        <>
          <section>
            <h2 className="mb-6">{t('progress')}</h2>
            <RoundSteps round={round} />
          </section>
          <section>
            <h2 className="mb-5">{t('budgets', { count: budgets.length })}</h2>
            <ul className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
              {budgets.map(({ publicId, name, amount }) => (
                <Card as="li" key={publicId} className="space-y-1">
                  <h3 className="text-lg">{name}</h3>
                  <p className="text-3xl font-extrabold text-accent">
                    <BudgetSize amount={amount} round={round} />
                  </p>
                  {ballots.has(publicId) && (
                    <p className="text-muted">
                      {t('ballots', { count: ballots.get(publicId) ?? 0 })}
                    </p>
                  )}
                  <TextLink
                    href={`${projectsPath}?${new URLSearchParams({ budget: publicId })}`}
                    className="inline-block py-1"
                  >
                    {t('budgetProjects')}
                    <span className="sr-only">: {name}</span>
                  </TextLink>
                </Card>
              ))}
            </ul>
          </section>
        </>
      )}
      {budgets.every((budget) => budget.sharesEqually) && <SharesTeaser />}
      {round.fingerprint && (
        <section className="max-w-3xl space-y-3">
          <h2>{t('trust')}</h2>
          <p>{t('trustBody')}</p>
          <p translate="no" className="rounded-xl bg-sunken p-3 font-mono text-sm break-all">
            {round.fingerprint}
          </p>
          <p>
            <TextLink href={`/rounds/${round.slug}/audit`}>{t('audit')}</TextLink>
          </p>
        </section>
      )}
    </div>
  );
}
