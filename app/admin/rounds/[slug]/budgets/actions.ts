'use server';

import * as z from 'zod';
import { refuseField, type Result } from '@/lib/core/basics/result';
import { addBudget } from '@/lib/domain/budgets/add-budget';
import { budgetForm, budgetFromForm } from '@/lib/domain/budgets/budget-form';
import type { NewBudget } from '@/lib/domain/budgets/check-budget';
import { removeBudget } from '@/lib/domain/budgets/remove-budget';
import { updateBudget } from '@/lib/domain/budgets/update-budget';
import type { Round } from '@/lib/platform/db/models';
import { optional, recordId, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

const placedBudget = budgetForm.extend({
  name: optional(requiredText(120)),
  district: optional(requiredText(120)),
});

function budgetOf(form: z.infer<typeof placedBudget>): Result<NewBudget> {
  const { district, name = district } = form;
  return name ? budgetFromForm(form, { name, district }) : refuseField('name', 'required');
}

const backToList = ({ slug }: Round) => ({ redirect: `/admin/rounds/${slug}/budgets` });

export const addBudgetAction = formAction({
  permission: 'round.manage',
  schema: placedBudget.extend({ roundId: recordId }),
  async run(actor, form) {
    const budget = budgetOf(form);
    return budget.ok ? addBudget(actor, form.roundId, budget.value) : budget;
  },
  done: backToList,
});

export const updateBudgetAction = formAction({
  permission: 'round.manage',
  schema: placedBudget.extend({ budgetId: recordId }),
  async run(actor, form) {
    const budget = budgetOf(form);
    return budget.ok ? updateBudget(actor, form.budgetId, budget.value) : budget;
  },
  done: backToList,
});

export const removeBudgetAction = formAction({
  permission: 'round.manage',
  schema: z.object({ budgetId: recordId }),
  run: (actor, { budgetId }) => removeBudget(actor, budgetId),
  done: backToList,
});
