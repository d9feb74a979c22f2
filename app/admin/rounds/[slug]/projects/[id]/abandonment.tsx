import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { TextArea } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { abandonAction } from './actions';

export function Abandonment({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('review.abandon');
  return (
    <Section title={t('title')} lead={t('lead')}>
      <Form action={abandonAction} hiddenValues={{ projectId }}>
        <Confirm
          variant="danger"
          label={t('label')}
          question={t('question')}
          confirmLabel={t('yes')}
        >
          <TextArea name="reason" label={t('reason')} hint={t('hint')} rows={3} />
        </Confirm>
      </Form>
    </Section>
  );
}

export function AwaitingAddendum({ home }: { home: string }): ReactNode {
  const t = useTranslations('review.abandon');
  return (
    <Section title={t('doneTitle')} lead={t('doneLead')}>
      <ButtonLink href={`${home}/addendum`}>{t('see')}</ButtonLink>
    </Section>
  );
}
