'use server';

import * as z from 'zod';
import { lookUpTracker } from '@/lib/audit/look-up-tracker';
import { cleanTracker } from '@/lib/audit/tracked-ballot';
import { formAction } from '@/lib/forms/form-action';
import { refuseField } from '@/lib/result';

export const findBallot = formAction({
  permission: 'public',
  schema: z.object({ slug: z.string(), tracker: z.string() }),
  async run(_actor, input) {
    const tracker = cleanTracker(input.tracker);
    return tracker ? lookUpTracker(input.slug, tracker) : refuseField('tracker', 'invalid');
  },
  done: (ballot, { tracker }) => ({ values: { tracker, ballot: JSON.stringify(ballot) } }),
});
