import { ArrowRight } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/admin/status-badge';
import { ButtonLink } from '@/components/ui/button';
import { PageHeader } from '@/components/ui/page-header';
import { whyNotReviewable } from '@/lib/domain/projects/with-project';
import { mayBeAbandoned } from '@/lib/domain/review/abandon-project';
import { awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { can } from '@/lib/platform/access/permissions';
import { titled } from '../../../../titled';
import { reviewAddress } from '../addresses';
import { Abandonment, AwaitingAddendum } from './abandonment';
import { Assignment } from './assignment';
import { Decision } from './decision';
import { Notes } from './notes';
import { Pictures } from './pictures';
import { ProgressPosts } from './progress-posts';
import { Proposal } from './proposal';
import { requireProject, type ProjectPageProps } from './require-project';
import { TakeDown } from './take-down';
import { Withdrawal } from './withdrawal';

export const generateMetadata = titled('project');

export default async function ProjectPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const { actor, round, home, project } = await requireProject(params, 'project.inspect');
  const t = await getTranslations('review.file');
  const reviews = can(actor, 'project.review');
  const mayDecide = reviews && !whyNotReviewable(round, project);
  const mayWithdraw =
    can(actor, 'round.manage') && round.phase === 'voting' && project.status === 'approved';
  const manages = can(actor, 'round.manage');
  const isAbandoned = project.delivery === 'abandoned';
  const waiting = isAbandoned && manages ? await awaitingAddendum(round.id) : [];
  const awaitsAddendum = waiting.some((one) => one.project === project.publicId);
  const here = reviewAddress(round.slug, project.publicId);
  return (
    <>
      <PageHeader
        back={{ href: `${home}/projects`, label: t('back') }}
        eyebrow={
          <>
            #{project.publicId} <StatusBadge {...project} />
          </>
        }
        title={project.name}
        actions={
          <>
            {mayDecide && (
              <>
                <ButtonLink href={`${here}/edit`} variant="secondary" size="small">
                  {t('edit')}
                </ButtonLink>
                <ButtonLink href={`${here}/merge`} variant="secondary" size="small">
                  {t('merge')}
                </ButtonLink>
              </>
            )}
            {project.nextWaiting && !isFrozen(round) && (
              <ButtonLink
                href={reviewAddress(round.slug, project.nextWaiting)}
                variant="secondary"
                size="small"
              >
                {t('next')}
                <ArrowRight />
              </ButtonLink>
            )}
          </>
        }
      />
      <div className="grid items-start gap-6 lg:grid-cols-[3fr_2fr] lg:grid-rows-[auto_1fr]">
        <Proposal round={round} project={project}>
          <Pictures project={project} mayRemove={reviews} />
        </Proposal>
        <div className="min-w-0 space-y-6 max-lg:empty:hidden lg:row-span-2">
          {mayDecide && <Decision round={round} project={project} />}
          {mayDecide && <Assignment project={project} />}
          {reviews && project.status !== 'approved' && <TakeDown projectId={project.id} />}
          {mayWithdraw && <Withdrawal project={project} />}
          {awaitsAddendum && <AwaitingAddendum home={home} />}
          {project.delivery && (
            <ProgressPosts project={project} mayWrite={isAbandoned ? awaitsAddendum : reviews} />
          )}
          {manages && mayBeAbandoned(round, project) && <Abandonment projectId={project.id} />}
        </div>
        <Notes round={round} project={project} mayWrite={reviews} />
      </div>
    </>
  );
}
