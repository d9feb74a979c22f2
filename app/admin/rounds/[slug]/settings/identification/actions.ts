'use server';

import {
  identificationForm,
  identificationFromForm,
} from '@/lib/domain/identity/identification-form';
import { updateRound } from '@/lib/domain/lifecycle/update-round';
import { recordId } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { saved } from '../../../../saved';

export const setIdentificationAction = formAction({
  permission: 'round.manage',
  schema: identificationForm.extend({ roundId: recordId }),
  async run(actor, form) {
    const chosen = identificationFromForm(form);
    return chosen.ok ? updateRound(actor, form.roundId, { identification: chosen.value }) : chosen;
  },
  done: saved,
});
