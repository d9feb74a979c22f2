'use client';

import { useTranslations } from 'next-intl';
import { useContext, useEffect, useRef, type ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton, type FormAction } from '@/components/ui/form';
import { FormContext } from '@/components/ui/form-context';
import type { VoterPayments } from '@/lib/core/explain/voter-payments';
import type { FormState } from '@/lib/web/actions/state';
import { VoterPaymentsView, type VoterPaymentsProps } from './voter-payments';

export interface TracedState extends FormState {
  payments?: VoterPayments;
}

type Setting = Omit<VoterPaymentsProps, 'payments'>;

/** The tracker travels in the body of a POST, and in links only after a `#`, so no log sees it. */
export function TrackerForm({
  action,
  slug,
  ...setting
}: Setting & { action: FormAction; slug: string }): ReactNode {
  const t = useTranslations('results.share');
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const tracker = new URLSearchParams(location.hash.slice(1)).get('tracker');
    if (!tracker || !field.current) return;
    field.current.value = tracker;
    history.replaceState(history.state, '', location.pathname);
  }, []);
  return (
    <Form action={action} hiddenValues={{ round: slug }}>
      <TextField
        ref={field}
        name="tracker"
        label={t('tracker')}
        hint={t('hint')}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        inputClassName="font-mono"
      />
      <SubmitButton>{t('submit')}</SubmitButton>
      <Answer {...setting} />
    </Form>
  );
}

function Answer(setting: Setting): ReactNode {
  const { payments }: TracedState = useContext(FormContext).state;
  return (
    payments && (
      <div data-form-message tabIndex={-1}>
        <VoterPaymentsView payments={payments} {...setting} />
      </div>
    )
  );
}
