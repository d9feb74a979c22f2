import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

export interface FieldProps {
  name: string;
  label: ReactNode;
  hint?: ReactNode;
  /** Inside a Form, the action's message for this name is shown without being passed. */
  error?: string;
  optional?: boolean;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  className?: string;
}

interface Notes {
  id: string;
  hint?: ReactNode;
  error?: string;
}

export function describedBy({ id, hint, error }: Notes): string | undefined {
  return [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ') || undefined;
}

export function FieldLabel({ label, optional }: Pick<FieldProps, 'label' | 'optional'>): ReactNode {
  const t = useTranslations('common.form');
  return (
    <>
      {label}
      {optional && <span className="font-normal text-muted"> {t('optional')}</span>}
    </>
  );
}

export function FieldNotes({ id, hint, error }: Notes): ReactNode {
  const t = useTranslations('common.form');
  return (
    <>
      {hint && (
        <div id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </div>
      )}
      {error && (
        <p id={`${id}-error`} className="font-bold text-danger">
          <span className="sr-only">{t('error')} </span>
          {error}
        </p>
      )}
    </>
  );
}
