'use server';

import * as z from 'zod';
import { refuseField } from '@/lib/core/basics/result';
import { ALLOWANCE_UNITS } from '@/lib/core/election/across-budgets';
import { parentField, setAcrossBudgets } from '@/lib/domain/budgets/set-across-budgets';
import { list, optional, recordId, text, wholeNumber } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../saved';

export const setAcrossBudgetsAction = formAction({
  permission: 'round.manage',
  schema: z
    .object({
      roundId: recordId,
      districts: list(recordId),
      maxDistricts: optional(wholeNumber(1, 1000)),
      most: optional(wholeNumber(1, 1_000_000)),
      unit: z.enum(ALLOWANCE_UNITS),
      budgets: list(text(200)),
    })
    .catchall(optional(recordId)),
  async run(actor, form) {
    const { roundId, districts, maxDistricts, most, unit, budgets } = form;
    if (most === undefined && budgets.length > 0) return refuseField('most', 'required');
    return setAcrossBudgets(actor, roundId, {
      parents: Object.fromEntries(districts.map((id) => [id, form[parentField(id)]])),
      maxDistricts,
      allowance: most === undefined ? undefined : { unit, most, budgets },
    });
  },
  done: saved,
});
