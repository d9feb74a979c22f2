'use server';

import * as z from 'zod';
import { refuseField } from '@/lib/core/basics/result';
import { cleanTracker } from '@/lib/core/bundle/tracked-ballot';
import { lookUpTracker } from '@/lib/domain/results/look-up-tracker';
import { formAction } from '@/lib/web/actions/form-action';

export const findBallot = formAction({
  permission: 'public',
  schema: z.object({ slug: z.string(), tracker: z.string() }),
  async run(_actor, input) {
    const tracker = cleanTracker(input.tracker);
    return tracker ? lookUpTracker(input.slug, tracker) : refuseField('tracker', 'invalid');
  },
  done: (ballot, { tracker }) => ({ values: { tracker, ballot: JSON.stringify(ballot) } }),
});
