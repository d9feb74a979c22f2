import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { FormState } from '@/lib/web/actions/state';
import { Notice } from './notice';

interface ErrorSummaryProps extends Pick<FormState, 'error' | 'fieldErrors'> {
  formId: string;
}

/** "Fill this in" says little by itself, and only the page knows what the field is called. */
function nameField(span: HTMLElement | null, id: string): void {
  const field = document.getElementById(id) as HTMLInputElement | null;
  const label =
    field?.type === 'radio'
      ? field.closest('fieldset')?.querySelector('legend')
      : field?.labels?.[0];
  if (span) span.textContent = label ? `${label.textContent}: ` : '';
}

export function ErrorSummary({ formId, error, fieldErrors = {} }: ErrorSummaryProps): ReactNode {
  const t = useTranslations('common.form');
  return (
    <Notice tone="danger" role="alert" title={t('problem')}>
      {error && <p className="whitespace-pre-line">{error}</p>}
      {Object.entries(fieldErrors).map(([name, message]) => (
        <p key={name}>
          <a href={`#${formId}-${name}`} className="link inline-block py-0.5 text-danger">
            <span ref={(span) => nameField(span, `${formId}-${name}`)} />
            {message}
          </a>
        </p>
      ))}
    </Notice>
  );
}
