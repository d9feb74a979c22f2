import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import { discardImportAction } from './actions';

export function DiscardForm(hiddenValues: { slug: string; importId: string }): ReactNode {
  const t = useTranslations('imports');
  return (
    <Form action={discardImportAction} hiddenValues={{ ...hiddenValues }}>
      <SubmitButton variant="quiet">{t('discard')}</SubmitButton>
    </Form>
  );
}
