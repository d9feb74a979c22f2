import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { PictureFields } from '@/components/propose/picture-fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { whyNotReviewable } from '@/lib/domain/projects/with-project';
import { titled } from '../../../../../titled';
import { reviewAddress } from '../../addresses';
import { ProjectFields } from '../../project-fields';
import { Pictures } from '../pictures';
import { requireProject, type ProjectPageProps } from '../require-project';
import { addPictureAction, editProjectAction } from './actions';

export const generateMetadata = titled('editProject');

export default async function EditProjectPage({ params }: ProjectPageProps): Promise<ReactNode> {
  const { round, project } = await requireProject(params, 'project.review');
  const back = reviewAddress(round.slug, project.publicId);
  if (whyNotReviewable(round, project)) redirect(back);
  const t = await getTranslations('review.form');
  const picture = await getTranslations('propose.pictures');
  const projectId = project.id;
  return (
    <div className="max-w-2xl space-y-10">
      <PageHeader
        title={t('editTitle')}
        lead={project.author && t('editLead')}
        back={{ href: back, label: project.name }}
      />
      <Form action={editProjectAction} hiddenValues={{ projectId, round: round.slug }}>
        <ProjectFields round={round} project={project} />
        <SubmitButton size="large">{t('save')}</SubmitButton>
      </Form>
      <Section title={t('pictures')}>
        <Pictures project={project} mayRemove />
        <Form action={addPictureAction} hiddenValues={{ projectId }} className="space-y-4">
          <PictureFields />
          <SubmitButton variant="secondary">{picture('add')}</SubmitButton>
        </Form>
      </Section>
    </div>
  );
}
