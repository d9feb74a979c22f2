import { redirect } from 'next/navigation';
import { cityAccountName } from '@/lib/auth/city-account';
import { citySignInAddress } from '@/lib/auth/session';
import { localPath } from '@/lib/http/local-path';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';

export const GET = route('public', async ({ request }) => {
  const next = localPath(new URL(request.url).searchParams.get('next'));
  if (!cityAccountName()) return refuse('not-found');
  redirect(await citySignInAddress(next));
});
