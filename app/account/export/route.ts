import { exportAccount } from '@/lib/domain/accounts/export-account';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route('account.manage', async ({ actor }) => {
  const data = await exportAccount(actor);
  if (!data.ok) return data;
  return download(JSON.stringify(data.value, null, 2), {
    name: 'my-data',
    extension: 'json',
    type: 'application/json',
  });
});
