import { useState } from 'react';
import { markedInOrder, marksFrom, rankingMarks, type Marks } from '@/lib/core/election/marks';
import type { BallotStyle } from '@/lib/domain/ballots/ballot-style';
import { forgetStaleDrafts, newNonce, readDraft, writeDraft } from './draft-storage';

interface DraftState {
  marks: Marks;
  /** Absent until JavaScript has taken over the form. */
  nonce?: string;
  /** Whether the marks came back from an earlier visit. */
  restored?: boolean;
}

interface DraftHandle extends DraftState {
  setMarks: (marks: Marks) => void;
  /** The form's ref: joins what the device kept with what was marked before the script arrived. */
  takeOver: (form: HTMLFormElement | null) => void;
}

/** The voter's marks, kept on the device under `key` if there is one. */
export function useDraft(
  ballotStyle: BallotStyle,
  key: string | undefined,
  posted: Marks,
): DraftHandle {
  const [draft, setDraft] = useState<DraftState>({ marks: posted });

  function keep(next: DraftState & { nonce: string }): void {
    setDraft(next);
    if (key) writeDraft(key, { marks: [...next.marks], nonce: next.nonce });
  }

  function takeOver(form: HTMLFormElement | null): void {
    if (!form || draft.nonce) return;
    forgetStaleDrafts();
    const stored = key && posted.size === 0 ? readDraft(key) : undefined;
    const standing = new Set(ballotStyle.projects.map(({ id }) => id));
    const kept = stored?.marks.filter(([project]) => standing.has(project)) ?? [];
    const typed = marksFrom(Object.fromEntries(new FormData(form)), ballotStyle.projects);
    const joined = new Map([...kept, ...typed]);
    keep({
      marks:
        ballotStyle.ballotType === 'ranked'
          ? rankingMarks(markedInOrder('ranked', joined))
          : joined,
      nonce: stored && typed.size === 0 ? stored.nonce : newNonce(),
      restored: kept.length > 0,
    });
  }

  return { ...draft, takeOver, setMarks: (marks) => keep({ ...draft, marks, nonce: newNonce() }) };
}
