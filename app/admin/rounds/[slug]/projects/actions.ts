'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { list, optional, recordId, text } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';
import { BULK_DECISIONS, reviewInBulk } from '@/lib/review/review-in-bulk';

export const reviewInBulkAction = formAction({
  permission: 'project.review',
  schema: z.object({
    roundId: recordId,
    projectIds: list(recordId),
    decision: z.enum(BULK_DECISIONS),
    reason: text(2000),
    reviewerId: optional(recordId),
  }),
  run: reviewInBulk,
  done: async (count, { decision }) => ({
    notice: (await getTranslations('review.bulk.done'))(decision, { count }),
  }),
});
