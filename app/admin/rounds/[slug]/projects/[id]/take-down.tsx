import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Confirm } from '@/components/ui/confirm';
import { TextArea } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { takeDownTextAction } from './actions';

export function TakeDown({ projectId }: { projectId: string }): ReactNode {
  const t = useTranslations('review.erase');
  return (
    <Form action={takeDownTextAction} hiddenValues={{ projectId }} className="space-y-3">
      <Confirm variant="quiet" label={t('label')} question={t('question')} confirmLabel={t('yes')}>
        <p>{t('body')}</p>
        <TextArea name="reason" label={t('reason')} hint={t('hint')} rows={2} />
      </Confirm>
    </Form>
  );
}
