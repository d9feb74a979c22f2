'use server';

import * as z from 'zod';
import { removeOwnSecondFactor } from '@/lib/domain/accounts/second-factor';
import { endAllSessions } from '@/lib/domain/accounts/sessions';
import { signInPath } from '@/lib/domain/rounds/paths';
import { requiredText } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';

export const signOutEverywhereAction = formAction({
  permission: 'admin.view',
  schema: z.object({ everywhere: z.literal('yes') }),
  run: (actor) => endAllSessions(actor),
  done: () => ({ redirect: signInPath('/admin') }),
});

export const removeSecondFactorAction = formAction({
  permission: 'admin.view',
  schema: z.object({ code: requiredText(100) }),
  run: (actor, { code }) => removeOwnSecondFactor(actor, code),
  done: () => ({ redirect: signInPath('/admin/sign-in') }),
});
