import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Advanced } from '@/components/admin/advanced';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { Section } from '@/components/admin/section';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import type { Group } from '@/lib/domain/budgets/add-group';
import { addGroupAction, removeGroupAction } from './actions';

interface GroupSectionProps extends Pick<Group, 'budgetId' | 'kind'> {
  groups: readonly { projects: readonly string[]; factors?: readonly string[] }[];
  /** The approved projects. */
  choices: readonly { value: string; label: string }[];
}

export function GroupSection({ budgetId, kind, groups, choices }: GroupSectionProps): ReactNode {
  const t = useTranslations('admin.groups');
  const nameOf = (id: string): string =>
    choices.find(({ value }) => value === id)?.label ?? t('gone', { id });
  return (
    <Section title={t(`${kind}.title`)} lead={t(`${kind}.lead`)}>
      {groups.map(({ projects, factors }) => (
        <Form
          key={projects.join()}
          action={removeGroupAction}
          hiddenValues={{ budgetId, kind, projects: projects.join() }}
          className="flex flex-wrap items-center justify-between gap-3 rounded-xl bg-sunken p-3"
        >
          <div className="min-w-0">
            <ul className="list-inside list-disc font-semibold">
              {projects.map((id) => (
                <li key={id}>{nameOf(id)}</li>
              ))}
            </ul>
            {factors && <p className="text-sm">{t('worth', { factors: factors.join(', ') })}</p>}
          </div>
          <SubmitButton variant="secondary" size="small">
            {t('remove')}
          </SubmitButton>
        </Form>
      ))}
      <Form action={addGroupAction} hiddenValues={{ budgetId, kind }} className="space-y-3">
        <Advanced summary={t(`${kind}.add`)} fields={['projects', 'factors']}>
          <CheckboxGroup name="projects" label={t('members')} options={choices} />
          {kind === 'substitute' && (
            <TextField
              name="factors"
              label={t('factors')}
              hint={t('factorsHint')}
              defaultValue="1, 1/4, 0"
              inputClassName="max-w-64"
            />
          )}
          <SubmitButton variant="secondary">{t('saveGroup')}</SubmitButton>
        </Advanced>
      </Form>
    </Section>
  );
}
