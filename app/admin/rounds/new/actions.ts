'use server';

import * as z from 'zod';
import { budgetForm, budgetFromForm } from '@/lib/budgets/budget-form';
import { citySettings } from '@/lib/city/settings';
import { recordId, requiredText } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { translatorFor } from '@/lib/i18n/translator';
import { copyRound } from '@/lib/rounds/copy-round';
import { createRound } from '@/lib/rounds/create-round';
import { roundForm, settingsFromForm } from '@/lib/rounds/round-form';

export const createRoundAction = formAction({
  permission: 'round.manage',
  schema: roundForm.extend(budgetForm.shape),
  async run(actor, form) {
    const city = await citySettings();
    const name = translatorFor(city.locale, 'results')('overview.citywide');
    const budget = budgetFromForm(form, { name });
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
