'use server';

import * as z from 'zod';
import { startSession } from '@/lib/auth/session';
import { emailAddress, optional } from '@/lib/forms/fields';
import { formAction } from '@/lib/forms/form-action';

export const signInWithLink = formAction({
  permission: 'public',
  schema: z.object({ token: z.string(), email: optional(emailAddress) }),
  run: (_actor, input) => startSession('link', input),
  done: () => ({ redirect: '/admin' }),
});
