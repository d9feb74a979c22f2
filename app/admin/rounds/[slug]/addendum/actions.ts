'use server';

import * as z from 'zod';
import { publishAddendum } from '@/lib/domain/lifecycle/publish-addendum';
import { recordId, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const publishAddendumAction = formAction({
  permission: 'round.manage',
  schema: z.object({ roundId: recordId, seen: text(64) }),
  run: publishAddendum,
});
