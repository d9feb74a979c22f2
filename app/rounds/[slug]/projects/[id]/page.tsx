import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import { ChangeRequest, Endorsing, Withdrawal } from '@/components/projects/project-actions';
import { Outcome, ProgressPosts } from '@/components/projects/project-story';
import { ShareNeeded } from '@/components/projects/share-needed';
import { StatusBadge } from '@/components/projects/status-badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Picture } from '@/components/ui/picture';
import { isCommittee } from '@/lib/core/election/round-kind';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { cityProfile } from '@/lib/domain/city/profile';
import { ACTIVE_STATUSES } from '@/lib/domain/projects/resident-rules';
import { shownCost } from '@/lib/domain/projects/shown-cost';
import { votePath } from '@/lib/domain/rounds/paths';
import { hasReached, takesBallots } from '@/lib/domain/rounds/phases';
import { readQuery } from '@/lib/web/http/search-params';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { currentActor } from '@/lib/web/session/session';
import { projectOf } from '../../project-of';
import { roundOf, type RoundPageProps } from '../../round-of';

type Props = RoundPageProps<{ id: string }>;

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { name, description } = await projectOf(props);
  return { title: name, description: description.slice(0, 200) };
}

export default async function ProjectPage(props: Props): Promise<ReactNode> {
  const round = await roundOf(props);
  if (asksQuestions(round)) redirect(`/rounds/${round.slug}`);
  const project = await projectOf(props);
  const t = await getTranslations('projects.page');
  const formats = await getFormats();
  const { tiles } = await cityProfile();
  const { user } = await currentActor();
  const { sent } = await readQuery(props.searchParams);
  const budget = (await publicBudgets(round.id)).find(({ id }) => id === project.budgetId)!;

  const { publicId, name, status, latitude, longitude, pictures, isOwn } = project;
  const cost = isCommittee(round) ? undefined : shownCost(project);
  const isApproved = status === 'approved';
  const justSent = sent && isOwn && (status === 'submitted' || status === 'under_review');
  const facts = [
    [t('budget'), budget.name],
    [t('category'), project.categories.join(', ')],
    [t('place'), project.place],
    [t('number'), publicId],
  ];
  return (
    <>
      {justSent && (
        <Notice tone="success" role="status" title={t('sent')} className="mb-6">
          {t('sentBody')}
        </Notice>
      )}
      <PageHeader
        back={{ href: `/rounds/${round.slug}/projects`, label: t('back') }}
        eyebrow={<StatusBadge project={project} round={round} isOwn={isOwn} />}
        title={name}
      />
      <div className="grid items-start gap-8 lg:grid-cols-[minmax(0,1fr)_22rem]">
        <div className="min-w-0 space-y-6">
          <ChangeRequest project={project} round={round} />
          <Outcome project={project} round={round} />
          {pictures.length > 0 && (
            <div className="grid grid-cols-3 gap-2">
              {pictures.map((picture, at) => (
                <a
                  key={picture.id}
                  href={`/pictures/${picture.id}`}
                  className="rounded-2xl first:col-span-full"
                >
                  <Picture
                    picture={picture}
                    size={at === 0 ? 'full' : 'thumbnail'}
                    className="aspect-16/10 w-full rounded-2xl object-cover"
                  />
                </a>
              ))}
            </div>
          )}
          <p className="text-lg whitespace-pre-line">{project.description || t('noDescription')}</p>
          <ProgressPosts project={project} />
          {tiles && latitude !== null && longitude !== null && (
            <PinMap
              label={t('map')}
              tiles={tiles}
              pins={[{ id: publicId, label: name, latitude, longitude }]}
              className="h-72"
            />
          )}
        </div>
        <div className="min-w-0 space-y-4">
          <Card className="space-y-4">
            {cost && (
              <p>
                <span className="block text-muted">
                  {t(isApproved ? 'checkedCost' : 'estimatedCost')}
                </span>
                <strong className="text-3xl font-extrabold">
                  {formats.money(cost, round.currency)}
                </strong>
              </p>
            )}
            {cost && ACTIVE_STATUSES.includes(status) && !hasReached(round, 'counting') && (
              <div className="text-sm">
                <ShareNeeded cost={cost} budget={budget} />
              </div>
            )}
            <Facts facts={facts} className="border-t border-line pt-4" />
            <Endorsing project={project} round={round} signedIn={Boolean(user)} />
            {isApproved && takesBallots(round) && (
              <ButtonLink href={votePath(round.slug, budget.publicId)} className="w-full">
                {t('vote')}
              </ButtonLink>
            )}
            {isApproved &&
              round.phase === 'published' &&
              !round.setAsideBudgets.includes(budget.id) && (
                <ButtonLink
                  href={`/rounds/${round.slug}/results/projects/${encodeURIComponent(publicId)}`}
                  variant="secondary"
                  className="w-full"
                >
                  {t(project.delivery ? 'whyWon' : 'whyLost')}
                </ButtonLink>
              )}
          </Card>
          <Withdrawal project={project} round={round} />
        </div>
      </div>
    </>
  );
}
