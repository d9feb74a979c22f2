'use server';

import * as z from 'zod';
import { MAX_QUESTIONS, questionField, setQuestions } from '@/lib/domain/budgets/questions';
import { recordId, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../saved';

const PLACES = [...Array(MAX_QUESTIONS).keys()];

const rows = PLACES.flatMap((at) => [
  [questionField('question', at), text(500)] as const,
  [questionField('answers', at), text(5000)] as const,
]);

export const setQuestionsAction = formAction({
  permission: 'round.manage',
  schema: z.object({ ...Object.fromEntries(rows), roundId: recordId }),
  run: (actor, form: Record<string, string>) =>
    setQuestions(
      actor,
      form.roundId,
      PLACES.map((at) => ({
        question: form[questionField('question', at)].replace(/\s+/g, ' '),
        answers: form[questionField('answers', at)].split(/\s*\n\s*/).filter(Boolean),
      })),
    ),
  done: saved,
});
