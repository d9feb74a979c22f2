import { exportAccount } from '@/lib/account/export-account';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';

export const GET = route('account.manage', async ({ actor }) => {
  const data = await exportAccount(actor);
  if (!data.ok) return data;
  return download(JSON.stringify(data.value, null, 2), {
    name: 'my-data',
    extension: 'json',
    type: 'application/json',
  });
});
