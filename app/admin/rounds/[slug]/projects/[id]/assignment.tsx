import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Select } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import { reviewerOptions } from '../reviewer-options';
import { assignAction } from './actions';

export async function Assignment({ project }: { project: ProjectFile }): Promise<ReactNode> {
  const t = await getTranslations('review');
  return (
    <Card>
      <Form action={assignAction} hiddenValues={{ projectId: project.id }} className="space-y-3">
        <Select
          name="reviewerId"
          label={t('assign.label')}
          defaultValue={project.reviewerId ?? ''}
          options={[{ value: '', label: t('nobody') }, ...(await reviewerOptions())]}
        />
        <SubmitButton variant="secondary">{t('assign.button')}</SubmitButton>
      </Form>
    </Card>
  );
}
