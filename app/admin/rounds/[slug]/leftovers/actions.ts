'use server';

import * as z from 'zod';
import { leftoverField, residentsField, setLeftovers } from '@/lib/domain/budgets/set-leftovers';
import { list, optional, recordId, text, wholeNumber } from '@/lib/platform/input/fields';
import { parseInput } from '@/lib/platform/input/parse-input';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../saved';
import { leftoverOf } from './choices';

const residents = optional(wholeNumber(1, 1_000_000_000));

export const setLeftoversAction = formAction({
  permission: 'round.manage',
  schema: z.object({ roundId: recordId, budgets: list(text(200)) }).catchall(text(200)),
  async run(actor, form) {
    const shape = Object.fromEntries(form.budgets.map((id) => [residentsField(id), residents]));
    const numbers = parseInput(z.object(shape), form);
    if (!numbers.ok) return numbers;
    const links = form.budgets.map((id) => ({
      id,
      leftover: leftoverOf(form[leftoverField(id)] ?? ''),
      residents: numbers.value[residentsField(id)],
    }));
    return setLeftovers(actor, form.roundId, links);
  },
  done: saved,
});
