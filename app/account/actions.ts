'use server';

import * as z from 'zod';
import { forgetReceipts } from '@/components/voting/kept-receipts';
import { deleteAccount } from '@/lib/domain/accounts/delete-account';
import { formAction } from '@/lib/web/actions/form-action';
import { endSession } from '@/lib/web/session/session';

export const deleteOwnAccount = formAction({
  permission: 'account.manage',
  schema: z.object({}),
  run: deleteAccount,
  async done() {
    await endSession();
    await forgetReceipts();
    return { redirect: '/account?deleted=1' };
  },
});
