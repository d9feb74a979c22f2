'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import type { TracedState } from '@/components/results/tracker-form';
import { cleanTracker } from '@/lib/core/bundle/tracked-ballot';
import { traceShare } from '@/lib/domain/results/trace-share';
import { ANONYMOUS } from '@/lib/platform/access/actor';
import { slug, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const traceShareAction = formAction({
  permission: 'public',
  schema: z.object({ round: slug, tracker: text(200) }),
  run: (_actor, { round, tracker }) => traceShare(ANONYMOUS, round, cleanTracker(tracker) ?? ''),
  async done(payments, { tracker }): Promise<TracedState> {
    if (payments) return { payments };
    const t = await getTranslations('results.share');
    const problem = t(cleanTracker(tracker) ? 'unknown' : 'malformed');
    return { fieldErrors: { tracker: problem }, values: { tracker } };
  },
});
