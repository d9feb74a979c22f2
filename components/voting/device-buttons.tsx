'use client';

import { Printer } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import {
  draftIdOf,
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
  draftId,
}: Record<'voterKey' | 'budget' | 'draftId', string>): ReactNode {
  useEffect(() => {
    const key = draftKey(voterKey, budget);
    const draft = readDraft(key);
    if (draft && draftIdOf(draft.nonce) === draftId) writeDraft(key, undefined);
  }, [voterKey, budget, draftId]);
  return null;
}

export function ForgetDraftsButton(props: ButtonProps): ReactNode {
  return <SubmitButton {...props} onClick={forgetAllDrafts} />;
}
