import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { PinField } from '@/components/propose/pin-field';
import { ClientMessages } from '@/components/ui/client-messages';
import { Select, TextArea, TextField } from '@/components/ui/fields';
import { listBudgets } from '@/lib/domain/budgets/list-budgets';
import { cityProfile } from '@/lib/domain/city/profile';
import { latestPin } from '@/lib/domain/projects/project-pins';
import type { Project, Round } from '@/lib/platform/db/models';

interface ProjectFieldsProps {
  round: Round;
  project?: Project;
}

export async function ProjectFields({ round, project }: ProjectFieldsProps): Promise<ReactNode> {
  const t = await getTranslations('review.form');
  const [budgets, { tiles }] = [await listBudgets(round.id), await cityProfile()];
  const categories = [...new Set([...round.categories, ...(project?.categories ?? [])])];
  const { latitude = null, longitude = null } = project ?? {};
  return (
    <>
      <TextField name="name" label={t('name')} autoComplete="off" defaultValue={project?.name} />
      <TextArea
        name="description"
        label={t('description')}
        hint={t('descriptionHint')}
        optional
        rows={7}
        defaultValue={project?.description}
      />
      {budgets.length === 1 ? (
        <input type="hidden" name="budgetId" value={budgets[0].id} />
      ) : (
        <Select
          name="budgetId"
          label={t('budget')}
          defaultValue={project?.budgetId}
          options={[
            ...(project ? [] : [{ value: '', label: t('chooseBudget') }]),
            ...budgets.map(({ id, name }) => ({ value: id, label: name })),
          ]}
        />
      )}
      {categories.length > 0 && (
        <CheckboxGroup
          name="categories"
          label={t('categories')}
          optional
          defaultValue={project?.categories}
          options={categories.map((value) => ({ value, label: value }))}
        />
      )}
      <TextField name="place" label={t('place')} optional defaultValue={project?.place} />
      <ClientMessages namespaces={['propose']}>
        <PinField
          tiles={tiles}
          centre={tiles && (await latestPin())}
          initial={latitude !== null && longitude !== null ? { latitude, longitude } : undefined}
        />
      </ClientMessages>
    </>
  );
}
