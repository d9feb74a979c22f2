'use server';

import * as z from 'zod';
import { citySettings } from '@/lib/city/settings';
import { recordId, requiredText } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { refuse } from '@/lib/result';
import { deleteDraft } from '@/lib/rounds/delete-draft';
import { findRound } from '@/lib/rounds/find-round';
import { isFrozen } from '@/lib/rounds/phases';
import { roundForm, settingsFromForm } from '@/lib/rounds/round-form';
import { updateRound } from '@/lib/rounds/update-round';
import { saved } from '../../../saved';

export const updateRoundAction = formAction({
  permission: 'round.manage',
  schema: roundForm.extend({ round: requiredText(100) }),
  async run(actor, form) {
    const round = await findRound(form.round);
    if (!round) return refuse('not-found');
    if (isFrozen(round)) return refuse('round-frozen');
    const settings = settingsFromForm(form, (await citySettings()).timeZone, round);
    return settings.ok ? updateRound(actor, round.id, settings.value) : settings;
  },
  done: ({ slug }, form) => (slug === form.round ? saved() : { redirect: `/admin/rounds/${slug}` }),
});

export const updateIntroductionAction = formAction({
  permission: 'round.manage',
  schema: roundForm.pick({ description: true }).extend({ roundId: recordId }),
  run: (actor, { roundId, description }) => updateRound(actor, roundId, { description }),
  done: saved,
});

export const deleteDraftAction = formAction({
  permission: 'round.manage',
  schema: z.object({ roundId: recordId }),
  run: (actor, { roundId }) => deleteDraft(actor, roundId),
  done: () => ({ redirect: '/admin' }),
});
