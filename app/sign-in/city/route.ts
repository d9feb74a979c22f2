import { redirect } from 'next/navigation';
import { refuse } from '@/lib/core/basics/result';
import { cityAccountName } from '@/lib/platform/access/city-account';
import { route } from '@/lib/web/api/route';
import { localPath } from '@/lib/web/http/local-path';
import { citySignInAddress } from '@/lib/web/session/session';

export const GET = route('public', async ({ request }) => {
  const next = localPath(new URL(request.url).searchParams.get('next'));
  if (!cityAccountName()) return refuse('not-found');
  redirect(await citySignInAddress(next));
});
