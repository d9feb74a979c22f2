import * as z from 'zod';
import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import { amount, optional, wholeNumber } from '@/lib/platform/input/fields';
import { BALLOT_FORMATS, FORMAT_TRAITS } from './ballot-formats';
import type { NewBudget } from './check-budget';
import { countingForm } from './counting-form';

const smallCount = optional(wholeNumber(0, 1_000_000));

const limits = z.object({
  minLength: smallCount,
  maxLength: smallCount,
  minSumCost: optional(amount),
  maxSumCost: optional(amount),
  minPoints: smallCount,
  maxPoints: smallCount,
  minSumPoints: smallCount,
  maxSumPoints: smallCount,
});

export const budgetForm = z.object({
  amount,
  ballot: z.enum(BALLOT_FORMATS),
  ...limits.shape,
  ...countingForm.shape,
});

type BudgetForm = z.infer<typeof budgetForm>;

function filledIn<Name extends keyof BudgetForm>(
  form: BudgetForm,
  shape: Record<Name, unknown>,
): Partial<Pick<BudgetForm, Name>> {
  const entries = Object.entries(form).filter(
    ([name, value]) => name in shape && value !== undefined,
  );
  return Object.fromEntries(entries) as Partial<Pick<BudgetForm, Name>>;
}

export function budgetFromForm(
  form: BudgetForm,
  place: Pick<NewBudget, 'name' | 'district'>,
): Result<NewBudget> {
  const { ballotType, needs } = FORMAT_TRAITS[form.ballot];
  if (needs && form[needs.limit] === undefined) return refuseField(needs.limit, 'required');
  return ok({
    ...place,
    amount: form.amount,
    ballotType,
    limits: {
      ...filledIn(form, limits.shape),
      ...(form.ballot === 'ranking' && { rankAll: true }),
    },
    options: filledIn(form, countingForm.shape),
  });
}
