'use server';

import * as z from 'zod';
import { categoryField } from '@/lib/domain/budgets/check-limits';
import { setCategoryLimits } from '@/lib/domain/budgets/set-category-limits';
import { amount, list, optional, recordId, text } from '@/lib/platform/input/fields';
import { refuseFields } from '@/lib/platform/input/refuse-fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../../../saved';

// The field `maxLength-2` is about the third of `categories`.
export const setCategoryLimitsAction = formAction({
  permission: 'round.manage',
  schema: z.object({ budgetId: recordId, categories: list(text(2000)) }).catchall(optional(amount)),
  async run(actor, form) {
    const fractions = Object.keys(form).filter(
      (field) => field.includes('Length-') && !Number.isSafeInteger(Number(form[field] ?? 0)),
    );
    const rows = form.categories.map((category, at) => {
      const typed = (name: string): string | undefined => form[categoryField(name, at)];
      const count = (name: string): number | undefined =>
        typed(name) === undefined ? undefined : Number(typed(name));
      return {
        category,
        minLength: count('minLength'),
        maxLength: count('maxLength'),
        maxSumCost: typed('maxSumCost'),
      };
    });
    return (
      refuseFields(Object.fromEntries(fractions.map((name) => [name, { code: 'whole-number' }]))) ??
      setCategoryLimits(actor, { budgetId: form.budgetId, rows })
    );
  },
  done: saved,
});
