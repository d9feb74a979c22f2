'use client';

import { useEffect, type ReactNode } from 'react';
import {
  draftIdOf,
  draftKey,
  forgetAllDrafts,
  readDraft,
  writeDraft,
} from '@/components/ballot/draft-storage';
import type { ButtonProps } from '@/components/ui/button';
import { SubmitButton } from '@/components/ui/form';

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

export function ForgetAllDrafts(): ReactNode {
  useEffect(forgetAllDrafts, []);
  return null;
}

export function ForgetDraftsButton(props: ButtonProps): ReactNode {
  return <SubmitButton {...props} onClick={forgetAllDrafts} />;
}
