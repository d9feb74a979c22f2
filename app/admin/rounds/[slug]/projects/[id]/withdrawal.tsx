import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Confirm } from '@/components/ui/confirm';
import { TextArea } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import type { Project } from '@/lib/platform/db/models';
import { withdrawAction } from './actions';

export function Withdrawal({ project }: { project: Project }): ReactNode {
  const t = useTranslations('review.withdraw');
  return (
    <Section title={t('title')} lead={t('lead')}>
      <Form action={withdrawAction} hiddenValues={{ projectId: project.id }}>
        <Confirm
          variant="danger"
          label={t('label')}
          question={t('question', { project: project.name })}
          confirmLabel={t('yes')}
        >
          <p>{t('body')}</p>
          <TextArea name="reason" label={t('reason')} hint={t('hint')} rows={3} />
        </Confirm>
      </Form>
    </Section>
  );
}
