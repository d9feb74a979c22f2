import { mostVotesFirst, type Report, type ReportProject } from './report';
import type { Words } from './words';

/** Why a question got the answer that it did. `answers` are all of its own. */
export function decisionOf({ t }: Words, answers: readonly ReportProject[]): string {
  const chosen = answers.find(({ step }) => step !== undefined);
  if (!chosen) return t('decisions.unanswered');
  const [rival] = mostVotesFirst(answers.filter((answer) => answer !== chosen));
  const values = { answer: chosen.name, other: rival?.name ?? '', step: chosen.step! };
  const isBought = chosen.reason.kind !== 'most-votes';
  const byLot = chosen.notes.some(
    (note) =>
      note.kind === 'won-tie' &&
      note.brokenBy !== 'most-votes' &&
      answers.some(({ id }) => id === note.other),
  );
  return [
    t(isBought ? 'decisions.bought' : 'decisions.mostVotes', values),
    rival?.supporters > chosen.supporters && t('decisions.fewerVotes', values),
    (byLot || (!isBought && rival?.supporters === chosen.supporters)) &&
      t('decisions.level', values),
  ]
    .filter(Boolean)
    .join(' ');
}

export function decisionOn(
  words: Words,
  { projects }: Report,
  { question }: ReportProject,
): string {
  return decisionOf(
    words,
    projects.filter((answer) => answer.question === question),
  );
}
