'use server';

import * as z from 'zod';
import { forgetReceipts } from '@/app/rounds/[slug]/vote/kept-receipts';
import { deleteAccount } from '@/lib/account/delete-account';
import { endSession } from '@/lib/auth/session';
import { formAction } from '@/lib/forms/form-action';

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
