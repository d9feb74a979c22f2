'use server';

import * as z from 'zod';
import { ok } from '@/lib/core/basics/result';
import { DECISIONS } from '@/lib/core/election/round-kind';
import { budgetForm, budgetFromForm } from '@/lib/domain/budgets/budget-form';
import { decisionsBudget } from '@/lib/domain/budgets/decisions-budget';
import { citySettings } from '@/lib/domain/city/settings';
import { copyRound } from '@/lib/domain/lifecycle/copy-round';
import { createRound } from '@/lib/domain/lifecycle/create-round';
import { roundForm, settingsFromForm } from '@/lib/domain/lifecycle/round-form';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { recordId, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const createRoundAction = formAction({
  permission: 'round.manage',
  schema: roundForm.extend(budgetForm.shape),
  async run(actor, form) {
    const city = await citySettings();
    const name = translatorFor(city.locale, 'results')('overview.citywide');
    const budget =
      form.currency === DECISIONS ? ok(decisionsBudget(form.name)) : budgetFromForm(form, { name });
    if (!budget.ok) return budget;
    const settings = settingsFromForm(form, city.timeZone);
    if (!settings.ok) return settings;
    return createRound(actor, { ...settings.value, budgets: [budget.value] });
  },
  done: ({ slug }) => ({ redirect: `/admin/rounds/${slug}` }),
});

export const copyRoundAction = formAction({
  permission: 'round.manage',
  schema: z.object({ roundId: recordId, name: requiredText(120) }),
  run: copyRound,
  done: ({ slug }) => ({ redirect: `/admin/rounds/${slug}` }),
});
