import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { limitsWithin } from '@/lib/core/election/across-budgets';
import type { Sitting } from '@/lib/core/election/check-sitting';
import { isMarked, marksOn, numberIn, rankingMarks, type Marks } from '@/lib/core/election/marks';
import type { BallotStyle, BallotProject } from '@/lib/domain/ballots/ballot-style';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { obstacleTo, tallyOf, type Tally } from './tally';

export interface Feedback {
  text: string;
  /** A refusal is shown to everyone; other changes are visible already, and only spoken. */
  refused?: boolean;
}

/** Everything that a voter can do to a ballot before casting it. */
export interface Marking {
  ballotStyle: BallotStyle;
  marks: Marks;
  tally: Tally;
  /** The allowance, if that is what limits the number of projects. */
  sharedMarks?: number;
  feedback?: Feedback;
  refuse: (text: string) => void;
  announce: (text: string) => void;
  dismissFeedback: () => void;
  toggle: (project: BallotProject) => void;
  typePoints: (project: BallotProject, typed: string) => void;
  stepPoints: (project: BallotProject, direction: 1 | -1) => void;
  /** `place` counts from 0. */
  move: (project: BallotProject, place: number) => void;
  rankTheRest: () => void;
}

/** A marking for each ballot of a sitting, held to what the others leave of the allowance. */
export function useMarkings(
  { ballots, allowance }: Sitting<BallotStyle>,
  marks: Marks,
  setMarks: (marks: Marks) => void,
): Marking[] {
  const [feedback, setFeedback] = useState<Feedback>();
  const t = useTranslations('ballot.feedback');
  const rules = useTranslations('ballot.rules');
  const formats = useFormats();
  const parts = ballots.map((budget) => {
    const own = marksOn(budget, marks);
    const tally = tallyOf(budget, own);
    return { budget, own, tally, marks: tally.chosen.length, points: tally.points };
  });
  return parts.map(({ budget, own, tally }) => {
    const others = parts.filter((other) => other.budget !== budget);
    const limits = limitsWithin(allowance, budget, others);
    return markingOf({
      ...{ t, rules, formats, feedback, setFeedback, tally },
      ballotStyle: { ...budget, limits },
      marks: own,
      setMarks: (next) =>
        setMarks(new Map([...others.flatMap((other) => [...other.own]), ...next])),
      sharedMarks: limits.maxLength === budget.limits.maxLength ? undefined : allowance?.most,
    });
  });
}

interface MarkingParts extends Pick<
  Marking,
  'ballotStyle' | 'marks' | 'tally' | 'sharedMarks' | 'feedback'
> {
  setMarks: (marks: Marks) => void;
  setFeedback: (feedback: Feedback | undefined) => void;
  t: ReturnType<typeof useTranslations<'ballot.feedback'>>;
  rules: ReturnType<typeof useTranslations<'ballot.rules'>>;
  formats: ReturnType<typeof useFormats>;
}

function markingOf(parts: MarkingParts): Marking {
  const { ballotStyle, marks, tally, feedback, setMarks, setFeedback, sharedMarks } = parts;
  const { t, rules, formats } = parts;
  const { ballotType, limits } = ballotStyle;
  const order = tally.chosen.map(({ id }) => id);

  const refuse = (text: string): void => setFeedback({ text, refused: true });

  function change(next: Marks, text: string): void {
    setMarks(next);
    setFeedback({ text });
  }

  function withMark({ id }: BallotProject, mark: string): Marks {
    const next = new Map(marks);
    if (mark === '') next.delete(id);
    else next.set(id, mark);
    return next;
  }

  function admits(project: BallotProject): boolean {
    const obstacle = obstacleTo(ballotStyle, tally, project);
    if (!obstacle) return true;
    const { category, maxLength = 0, maxSumCost = '0' } = obstacle.limit;
    const text =
      obstacle.kind === 'length'
        ? sharedMarks && !category
          ? t('allowanceUsed', { limit: sharedMarks })
          : t('full', { limit: maxLength })
        : t('tooDear', { limit: formats.money(maxSumCost, ballotStyle.currency) });
    refuse(category ? rules('inCategory', { category, rules: text }) : text);
    return false;
  }

  function toggle(project: BallotProject): void {
    const { id, name } = project;
    if (isMarked(marks.get(id))) {
      const rest =
        ballotType === 'ranked'
          ? rankingMarks(order.filter((other) => other !== id))
          : withMark(project, '');
      change(rest, t('removed', { name }));
    } else if (project.question) {
      const others = tally.chosen.filter(({ question }) => question !== project.question);
      change(new Map([...others, project].map((answer) => [answer.id, '1'])), t('added', { name }));
    } else if (
      limits.maxLength === 1 &&
      !sharedMarks &&
      !obstacleTo(ballotStyle, tallyOf(ballotStyle, new Map()), project)
    ) {
      change(new Map([[id, '1']]), t('added', { name }));
    } else if (admits(project)) {
      if (ballotType !== 'ranked') change(withMark(project, '1'), t('added', { name }));
      else change(rankingMarks([...order, id]), t('placed', { name, place: order.length + 1 }));
    }
  }

  function typePoints(project: BallotProject, typed: string): void {
    if (isMarked(typed) && !admits(project)) return;
    change(
      withMark(project, typed),
      t('points', { name: project.name, points: numberIn(typed) || 0 }),
    );
  }

  function stepPoints(project: BallotProject, direction: 1 | -1): void {
    const { minPoints = 1, maxPoints = Infinity, maxSumPoints = Infinity } = limits;
    const now = numberIn(marks.get(project.id) ?? '') || 0;
    if (direction === -1) {
      const fewer = Math.min(now - 1, maxPoints);
      return typePoints(project, fewer < Math.max(minPoints, 1) ? '' : String(fewer));
    }
    const more = Math.max(now + 1, minPoints);
    if (more > maxPoints) refuse(t('mostPoints', { limit: maxPoints }));
    else if (tally.points - now + more > maxSumPoints) refuse(t('noPointsLeft'));
    else typePoints(project, String(more));
  }

  function move({ id, name }: BallotProject, place: number): void {
    if (place < 0 || place >= order.length) return;
    const moved = order.filter((other) => other !== id);
    moved.splice(place, 0, id);
    change(rankingMarks(moved), t('placed', { name, place: place + 1 }));
  }

  function rankTheRest(): void {
    const rest = ballotStyle.projects.map(({ id }) => id).filter((id) => !marks.has(id));
    change(rankingMarks([...order, ...rest]), t('restAdded'));
  }

  return {
    ballotStyle,
    marks,
    tally,
    sharedMarks,
    feedback,
    refuse,
    announce: (text) => setFeedback({ text }),
    dismissFeedback: () => setFeedback(undefined),
    toggle,
    typePoints,
    stepPoints,
    move,
    rankTheRest,
  };
}
