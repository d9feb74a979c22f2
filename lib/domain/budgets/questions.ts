import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import { byQuestion } from '@/lib/core/election/questions';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { searchTextOf } from '@/lib/domain/projects/search-text';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { refuseFields, type FieldProblems } from '@/lib/platform/input/refuse-fields';
import { logAction } from '@/lib/platform/log/log-action';

export const MAX_QUESTIONS = 100;
const MAX_ANSWERS = 20;
const MAX_ANSWER_LENGTH = 200;

interface Question {
  readonly question: string;
  readonly answers: readonly string[];
}

export const questionField = (name: keyof Question, at: number): string => `${name}-${at}`;

/** The questions on a round's ballot, each with its answers. */
export async function questionsIn(
  roundId: string,
): Promise<[question: string, answers: { id: string; name: string }[]][]> {
  const answers = await db().project.findMany({
    where: { roundId, status: 'approved' },
    select: { publicId: true, name: true, question: true },
  });
  return byQuestion(
    answers.map(({ publicId: id, name, question }) => ({ id, name, question: question ?? '' })),
  );
}

function questionProblems(rows: readonly Question[]): FieldProblems {
  const problems: FieldProblems = {};
  const questions = rows.map(({ question }) => foldText(question));
  rows.forEach(({ question, answers }, at) => {
    if (!question) return;
    if (questions.indexOf(questions[at]) < at)
      problems[questionField('question', at)] = { code: 'repeated-question' };
    const fits =
      answers.length <= MAX_ANSWERS && answers.every(({ length }) => length <= MAX_ANSWER_LENGTH);
    if (!fits || answers.length < 2 || new Set(answers.map(foldText)).size < answers.length) {
      const values = { most: MAX_ANSWERS, longest: MAX_ANSWER_LENGTH };
      problems[questionField('answers', at)] = { code: 'answers', values };
    }
  });
  return problems;
}

/** Replaces a round's questions, and numbers their answers from 1. A row without one is dropped. */
export function setQuestions(
  actor: Actor,
  roundId: string,
  rows: readonly Question[],
): Promise<Result> {
  return manageRound(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    if (!asksQuestions(round)) return refuse('not-for-this-round');
    const refused = refuseFields(questionProblems(rows));
    if (refused) return refused;
    const questions = rows.filter(({ question }) => question);
    const { id: budgetId } = await tx.budget.findFirstOrThrow({ where: { roundId } });
    const answers = questions.flatMap(({ question, answers }) =>
      answers.map((name) => ({ name, question })),
    );
    await tx.project.deleteMany({ where: { roundId } });
    await tx.project.createMany({
      data: answers.map((answer, at) => ({
        ...{ ...answer, roundId, budgetId, searchText: searchTextOf(answer) },
        ...{ publicId: String(at + 1), cost: '1', status: 'approved' as const },
      })),
    });
    await tx.budget.update({ where: { id: budgetId }, data: { amount: questions.length } });
    await logAction(tx, actor, 'round.changed', roundId, { changed: ['questions'] });
    return ok();
  });
}
