'use client';

import { Printer } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import {
  draftKey,
  forgetAllDrafts,
  readDraft,
  writeDraft,
} from '@/components/ballot/draft-storage';
import { Button, type ButtonProps } from '@/components/ui/button';
import { SubmitButton } from '@/components/ui/form';

export function PrintButton({ label }: { label: string }): ReactNode {
  return (
    <Button variant="secondary" className="noscript:hidden print:hidden" onClick={() => print()}>
      <Printer />
      {label}
    </Button>
  );
}

/** Clears the choices that were cast, but not any that the voter has started on since. */
export function ForgetCastDraft({
  voterKey,
  budget,
  nonce,
}: Record<'voterKey' | 'budget' | 'nonce', string>): ReactNode {
  useEffect(() => {
    const key = draftKey(voterKey, budget);
    if (readDraft(key)?.nonce === nonce) writeDraft(key, undefined);
  }, [voterKey, budget, nonce]);
  return null;
}

export function ForgetDraftsButton(props: ButtonProps): ReactNode {
  return <SubmitButton {...props} onClick={forgetAllDrafts} />;
}
