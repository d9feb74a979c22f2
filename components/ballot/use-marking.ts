import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { isMarked, numberIn, rankingMarks, type Marks } from '@/lib/core/election/marks';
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
  feedback?: Feedback;
  refuse: (text: string) => void;
  dismissFeedback: () => void;
  toggle: (project: BallotProject) => void;
  typePoints: (project: BallotProject, typed: string) => void;
  stepPoints: (project: BallotProject, direction: 1 | -1) => void;
  /** `place` counts from 0. */
  move: (project: BallotProject, place: number) => void;
  rankTheRest: () => void;
  clear: () => void;
}

export function useMarking(
  ballotStyle: BallotStyle,
  marks: Marks,
  setMarks: (marks: Marks) => void,
): Marking {
  const t = useTranslations('ballot.feedback');
  const rules = useTranslations('ballot.rules');
  const formats = useFormats();
  const [feedback, setFeedback] = useState<Feedback>();
  const { ballotType, limits } = ballotStyle;
  const tally = tallyOf(ballotStyle, marks);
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
        ? t('full', { limit: maxLength })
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
    } else if (
      limits.maxLength === 1 &&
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

  const clear = (): void => change(new Map(), t('cleared'));

  return {
    ballotStyle,
    marks,
    tally,
    feedback,
    refuse,
    dismissFeedback: () => setFeedback(undefined),
    toggle,
    typePoints,
    stepPoints,
    move,
    rankTheRest,
    clear,
  };
}
