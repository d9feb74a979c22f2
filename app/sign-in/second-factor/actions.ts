'use server';

import * as z from 'zod';
import { refuse } from '@/lib/core/basics/result';
import { setUpSecondFactor, showSecondFactor } from '@/lib/domain/accounts/second-factor';
import { requiredText, text } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { localPath } from '@/lib/web/http/local-path';
import { currentSession } from '@/lib/web/session/current-session';

/** Public, as staff have no role until they have taken this step. */
export const enterAppCode = formAction({
  permission: 'public',
  schema: z.object({ code: requiredText(100), next: text(2000) }),
  async run(actor, { code }) {
    const session = await currentSession();
    if (!session || !(actor.user || actor.secondStep)) return refuse('signed-out');
    const step = actor.secondStep?.due === 'code' ? showSecondFactor : setUpSecondFactor;
    return step(actor, session.id, code);
  },
  done: (_shown, { next }) => ({ redirect: localPath(next, '/admin') }),
});
