'use server';

import * as z from 'zod';
import { emailAddress, optional } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { startSession } from '@/lib/web/session/session';

export const signInWithLink = formAction({
  permission: 'public',
  schema: z.object({ token: z.string(), email: optional(emailAddress) }),
  run: (_actor, input) => startSession('link', input),
  done: () => ({ redirect: '/admin' }),
});
