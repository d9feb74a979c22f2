import { CalendarClock } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { ProjectLines } from '@/components/projects/project-lines';
import { IdeaStep } from '@/components/propose/idea-step';
import { Introduction } from '@/components/propose/introduction';
import { StepFrame } from '@/components/propose/step-frame';
import { StatusPage } from '@/components/site/status-page';
import { ButtonLink } from '@/components/ui/button';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { proposalsBy } from '@/lib/domain/projects/view-project';
import { takesProposals } from '@/lib/domain/rounds/phases';
import { currentActor } from '@/lib/web/session/session';
import { roundOf, type RoundPageProps } from '../round-of';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('propose'))('title') };
}

export default async function ProposePage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  if (asksQuestions(round)) redirect(`/rounds/${round.slug}`);
  const t = await getTranslations('propose');
  if (!takesProposals(round)) {
    return (
      <StatusPage icon={<CalendarClock />} title={t('closed.title')} body={t('closed.body')}>
        <ButtonLink href={`/rounds/${round.slug}`}>{t('closed.round')}</ButtonLink>
      </StatusPage>
    );
  }
  const { user } = await currentActor();
  if (!user) return <Introduction round={round} />;

  const drafts = (await proposalsBy(user.id)).filter(
    (own) => own.status === 'draft' && own.round.slug === round.slug,
  );
  return (
    <StepFrame round={round} step="idea">
      {drafts.length > 0 && (
        <section className="mb-8">
          <h2 className="mb-2 text-lg">{t('drafts')}</h2>
          <ProjectLines projects={drafts} isOwn />
        </section>
      )}
      <IdeaStep round={round} />
    </StepFrame>
  );
}
