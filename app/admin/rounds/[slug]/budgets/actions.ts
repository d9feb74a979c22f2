'use server';

import * as z from 'zod';
import { addBudget } from '@/lib/budgets/add-budget';
import { budgetForm, budgetFromForm } from '@/lib/budgets/budget-form';
import type { NewBudget } from '@/lib/budgets/check-budget';
import { removeBudget } from '@/lib/budgets/remove-budget';
import { updateBudget } from '@/lib/budgets/update-budget';
import { optional, recordId, requiredText } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import type { Round } from '@/lib/models';
import { refuseField, type Result } from '@/lib/result';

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
