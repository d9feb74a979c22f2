'use server';

import * as z from 'zod';
import { addGroup, GROUP_KINDS } from '@/lib/domain/budgets/add-group';
import { removeGroup } from '@/lib/domain/budgets/remove-group';
import { setCaps } from '@/lib/domain/budgets/set-caps';
import { setDivisible } from '@/lib/domain/budgets/set-divisible';
import { amount, list, optional, recordId, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../../../saved';

const budget = z.object({ budgetId: recordId });
const group = budget.extend({ kind: z.enum(GROUP_KINDS) });
const projects = list(text(200));

export const addGroupAction = formAction({
  permission: 'round.manage',
  schema: group.extend({
    projects,
    factors: text(200).transform((typed) => typed.split(/[\s,;]+/).filter(Boolean)),
  }),
  run: addGroup,
  done: saved,
});

export const removeGroupAction = formAction({
  permission: 'round.manage',
  schema: group.extend({ projects: z.string().transform((ids) => ids.split(',')) }),
  run: removeGroup,
});

export const setDivisibleAction = formAction({
  permission: 'round.manage',
  schema: budget.extend({ projects }),
  run: setDivisible,
  done: saved,
});

// The field `cap-2` holds the cap of the third of `categories`.
export const setCapsAction = formAction({
  permission: 'round.manage',
  schema: budget.extend({ categories: list(text(2000)) }).catchall(optional(amount)),
  run(actor, form) {
    const caps = form.categories.flatMap((category, at) => {
      const cap = form[`cap-${at}`];
      return cap === undefined ? [] : { category, cap };
    });
    return setCaps(actor, { budgetId: form.budgetId, caps });
  },
  done: saved,
});
