import { useState } from 'react';
import {
  markedInOrder,
  marksFrom,
  marksOn,
  rankingMarks,
  type Marks,
} from '@/lib/core/election/marks';
import type { BallotStyle } from '@/lib/domain/ballots/ballot-style';
import { draftKey, forgetStaleDrafts, newNonce, readDraft, writeDraft } from './draft-storage';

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

/** The marks on a sitting's ballots, which the device keeps for each budget if there is a voter. */
export function useDraft(
  ballots: readonly BallotStyle[],
  voterKey: string | undefined,
  posted: Marks,
): DraftHandle {
  const [draft, setDraft] = useState<DraftState>({ marks: posted });

  function keep(next: DraftState & { nonce: string }): void {
    setDraft(next);
    if (!voterKey) return;
    for (const ballot of ballots) {
      const marks = [...marksOn(ballot, next.marks)];
      writeDraft(draftKey(voterKey, ballot.id), { marks, nonce: next.nonce });
    }
  }

  function takeOver(form: HTMLFormElement | null): void {
    if (!form || draft.nonce) return;
    forgetStaleDrafts();
    const stored =
      voterKey && posted.size === 0
        ? ballots.flatMap(({ id }) => readDraft(draftKey(voterKey, id)) ?? [])
        : [];
    const projects = ballots.flatMap((ballot) => ballot.projects);
    const kept = marksOn({ projects }, new Map(stored.flatMap(({ marks }) => marks)));
    const typed = marksFrom(Object.fromEntries(new FormData(form)), projects);
    const joined = ballots.flatMap((ballot) => {
      const own = marksOn(ballot, new Map([...kept, ...typed]));
      return [
        ...(ballot.ballotType === 'ranked' ? rankingMarks(markedInOrder('ranked', own)) : own),
      ];
    });
    keep({
      marks: new Map(joined),
      nonce: stored.length > 0 && typed.size === 0 ? stored[0].nonce : newNonce(),
      restored: kept.size > 0,
    });
  }

  return { ...draft, takeOver, setMarks: (marks) => keep({ ...draft, marks, nonce: newNonce() }) };
}
