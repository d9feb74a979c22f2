import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { FormState } from '@/lib/forms/state';
import { Notice } from './notice';

interface ErrorSummaryProps extends Pick<FormState, 'error' | 'fieldErrors'> {
  formId: string;
}

export function ErrorSummary({ formId, error, fieldErrors = {} }: ErrorSummaryProps): ReactNode {
  const t = useTranslations('common.form');
  return (
    <Notice tone="danger" role="alert" title={t('problem')}>
      {error && <p className="whitespace-pre-line">{error}</p>}
      {Object.entries(fieldErrors).map(([name, message]) => (
        <p key={name}>
          <a href={`#${formId}-${name}`} className="link inline-block py-0.5 text-danger">
            {message}
          </a>
        </p>
      ))}
    </Notice>
  );
}
