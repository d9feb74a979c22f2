import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CheckStep } from '@/components/propose/check-step';
import { CostStep } from '@/components/propose/cost-step';
import { IdeaStep } from '@/components/propose/idea-step';
import { PicturesStep } from '@/components/propose/pictures-step';
import { StepFrame } from '@/components/propose/step-frame';
import { isEditable } from '@/lib/domain/projects/resident-rules';
import { projectPath, PROPOSAL_STEPS, type ProposalStep } from '@/lib/domain/rounds/paths';
import { requirePermission } from '@/lib/web/session/session';
import { projectOf } from '../../../project-of';
import { roundOf, type RoundPageProps } from '../../../round-of';

type Props = RoundPageProps<{ id: string; step: string }>;

const STEPS = { idea: IdeaStep, cost: CostStep, pictures: PicturesStep, check: CheckStep };

async function stepOf({ params }: Props): Promise<ProposalStep> {
  const { step } = await params;
  return PROPOSAL_STEPS.find((known) => known === step) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return { title: (await getTranslations('propose'))(`${await stepOf(props)}.title`) };
}

export default async function ProposalStepPage(props: Props): Promise<ReactNode> {
  const round = await roundOf(props);
  const step = await stepOf(props);
  await requirePermission(
    'project.propose',
    `/rounds/${round.slug}/propose/${(await props.params).id}/${step}`,
  );
  const project = await projectOf(props);
  if (!project.isOwn) notFound();
  if (!isEditable(project, round)) redirect(projectPath(round.slug, project.publicId));
  const Step = STEPS[step];
  return (
    <StepFrame round={round} project={project} step={step}>
      <Step round={round} project={project} />
    </StepFrame>
  );
}
