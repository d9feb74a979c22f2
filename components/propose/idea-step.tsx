import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { TextArea } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { QueryProvider } from '@/components/ui/query-provider';
import type { ProjectView } from '@/lib/domain/projects/view-project';
import type { Round } from '@/lib/platform/db/models';
import { submitIdea } from './actions';
import { StepButtons } from './step-frame';
import { TitleField } from './title-field';

export function IdeaStep({ round, project }: { round: Round; project?: ProjectView }): ReactNode {
  const t = useTranslations('propose.idea');
  return (
    <Form action={submitIdea} hiddenValues={{ round: round.slug, projectId: project?.id }}>
      <QueryProvider>
        <TitleField slug={round.slug} publicId={project?.publicId} defaultValue={project?.name} />
      </QueryProvider>
      <TextArea
        name="description"
        label={t('description')}
        hint={t('descriptionHint')}
        rows={7}
        defaultValue={project?.description}
      />
      {round.categories.length > 0 && (
        <RadioCards
          name="category"
          label={t('category')}
          optional
          columns={2}
          defaultValue={project?.categories[0]}
          options={round.categories.map((category) => ({ value: category, label: category }))}
        />
      )}
      <StepButtons project={project} />
    </Form>
  );
}
