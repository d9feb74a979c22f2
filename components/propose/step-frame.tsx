import clsx from 'clsx';
import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/ui/client-messages';
import { SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import type { ProjectView } from '@/lib/domain/projects/view-project';
import {
  projectPath,
  proposalPath,
  PROPOSAL_STEPS,
  type ProposalStep,
} from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';

export interface StepProps {
  round: Round;
  project: ProjectView;
}

interface StepFrameProps {
  round: Round;
  /** Absent until the first step is saved. */
  project?: ProjectView;
  step: ProposalStep;
  children: ReactNode;
}

export function StepFrame({ round, project, step, children }: StepFrameProps): ReactNode {
  const t = useTranslations('propose');
  const at = PROPOSAL_STEPS.indexOf(step);
  const isRevision = project?.status === 'changes_requested';

  function previous(): string {
    if (!project) return `/rounds/${round.slug}`;
    if (isRevision)
      return step === 'check'
        ? projectPath(round.slug, project.publicId)
        : proposalPath(round.slug, project.publicId, 'check');
    return at === 0
      ? `/rounds/${round.slug}/propose`
      : proposalPath(round.slug, project.publicId, PROPOSAL_STEPS[at - 1]);
  }

  const position = (
    <>
      <span aria-hidden className="mb-3 flex w-56 gap-1.5">
        {PROPOSAL_STEPS.map((other, index) => (
          <span
            key={other}
            className={clsx('h-2 grow rounded-full', index <= at ? 'bg-accent' : 'bg-line')}
          />
        ))}
      </span>
      {t('step', { step: at + 1, steps: PROPOSAL_STEPS.length })}
    </>
  );
  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader
        back={{ href: previous(), label: t('back') }}
        eyebrow={isRevision ? project.name : position}
        title={t(`${step}.title`)}
      />
      {isRevision && (
        <Notice tone="warning" title={t('requested')} className="mb-6">
          <p className="whitespace-pre-line">{project.statusReason}</p>
        </Notice>
      )}
      <ClientMessages namespaces={['propose', 'projects']}>{children}</ClientMessages>
    </div>
  );
}

export function StepButtons({ project }: { project?: ProjectView }): ReactNode {
  const t = useTranslations('propose');
  return (
    <div className="flex flex-col gap-3 sm:flex-row">
      <SubmitButton name="intent" value="next" size="large">
        {t('continue')}
        <ArrowRight />
      </SubmitButton>
      {project?.status !== 'changes_requested' && (
        <SubmitButton name="intent" value="later" variant="quiet">
          {t('later')}
        </SubmitButton>
      )}
    </div>
  );
}
