import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { RoundCard } from '@/components/round/round-card';
import { Poster, RoundPoster } from '@/components/round/round-poster';
import { RoundSteps } from '@/components/round/round-steps';
import { SharesTeaser } from '@/components/round/shares-teaser';
import { ButtonLink } from '@/components/ui/button';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { hasFunded } from '@/lib/domain/projects/funded-projects';
import { listPublicRounds } from '@/lib/domain/rounds/public-rounds';

export default async function HomePage(): Promise<ReactNode> {
  const t = await getTranslations('home');
  const rounds = await listPublicRounds();
  const featured = rounds.at(0);
  const budgets = featured ? await publicBudgets(featured.id) : [];
  return (
    <div className="space-y-12 sm:space-y-16">
      {featured ? (
        <RoundPoster
          round={featured}
          budgets={budgets}
          aside={{ href: `/rounds/${featured.slug}`, label: t('about') }}
        />
      ) : (
        <Poster>
          <h1>{t('empty.title')}</h1>
          <p className="mt-4 text-xl">{t('empty.body')}</p>
        </Poster>
      )}
      {rounds.some(hasFunded) && (
        <section className="flex flex-wrap items-center justify-between gap-4 rounded-2xl bg-sunken p-5 sm:p-8">
          <h2>{t('funded.title')}</h2>
          <ButtonLink href="/funded" variant="secondary">
            {t('funded.link')}
          </ButtonLink>
        </section>
      )}
      {rounds.length > 1 && (
        <section>
          <h2 className="mb-5">{t('otherRounds')}</h2>
          <ul className="grid gap-4 sm:grid-cols-2">
            {rounds.slice(1).map((round) => (
              <RoundCard key={round.id} round={round} />
            ))}
          </ul>
        </section>
      )}
      {!(featured && asksQuestions(featured)) && (
        <section>
          <h2 className="mb-6">{t('steps.title')}</h2>
          <RoundSteps />
        </section>
      )}
      {budgets.every((budget) => budget.sharesEqually) && <SharesTeaser />}
    </div>
  );
}
