'use server';

import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { objectToStrike } from '@/lib/domain/identity/objection';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { requiredText, slug } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const objectAction = formAction({
  permission: 'public',
  schema: z.object({ round: slug, key: requiredText(100), objection: requiredText(2000) }),
  async run(_actor, { key, objection, ...input }) {
    const round = await findPublicRound(input.round);
    return round ? objectToStrike(round, key, objection) : refuse('not-found');
  },
});
