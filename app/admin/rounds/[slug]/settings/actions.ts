'use server';

import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { citySettings } from '@/lib/domain/city/settings';
import { deleteDraft } from '@/lib/domain/lifecycle/delete-draft';
import { roundForm, settingsFromForm } from '@/lib/domain/lifecycle/round-form';
import { updateRound } from '@/lib/domain/lifecycle/update-round';
import { findRound } from '@/lib/domain/rounds/find-round';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { recordId, requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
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
