'use server';

import { getTranslations } from 'next-intl/server';
import * as z from 'zod';
import { BULK_DECISIONS, reviewInBulk } from '@/lib/domain/review/review-in-bulk';
import { list, optional, recordId, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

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
