import { CalendarClock } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProjectLines } from '@/components/projects/project-lines';
import { IdeaStep } from '@/components/propose/idea-step';
import { Introduction } from '@/components/propose/introduction';
import { StepFrame } from '@/components/propose/step-frame';
import { DeadEnd } from '@/components/site/dead-end';
import { ButtonLink } from '@/components/ui/button';
import { currentActor } from '@/lib/auth/session';
import { proposalsBy } from '@/lib/projects/view-project';
import { takesProposals } from '@/lib/rounds/phases';
import { roundOf, type RoundPageProps } from '../round-of';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('propose'))('title') };
}

export default async function ProposePage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('propose');
  if (!takesProposals(round)) {
    return (
      <DeadEnd icon={<CalendarClock />} title={t('closed.title')} body={t('closed.body')}>
        <ButtonLink href={`/rounds/${round.slug}`}>{t('closed.round')}</ButtonLink>
      </DeadEnd>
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
