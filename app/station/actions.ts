'use server';

import * as z from 'zod';
import { forgetReceipts } from '@/components/voting/kept-receipts';
import { votePath } from '@/lib/domain/rounds/paths';
import { slug } from '@/lib/platform/input/fields';
import { formAction } from '@/lib/web/actions/form-action';
import { startSession } from '@/lib/web/session/session';
import { stationToken } from '@/lib/web/session/station-cookie';

export const startVisit = formAction({
  permission: 'public',
  schema: z.object({ round: slug }),
  run: async () => startSession('station', { token: await stationToken() }),
  async done(_session, { round }) {
    await forgetReceipts();
    return { redirect: votePath(round) };
  },
});
