import { redirect } from 'next/navigation';
import { refuse } from '@/lib/core/basics/result';
import { findProvider } from '@/lib/platform/access/city-account';
import { route } from '@/lib/web/api/route';
import { localPath } from '@/lib/web/http/local-path';
import { citySignInAddress } from '@/lib/web/session/city-sign-in';

export const GET = route('public', async ({ request }) => {
  const query = new URL(request.url).searchParams;
  const provider = findProvider(query.get('provider') ?? 'city');
  if (!provider) return refuse('not-found');
  redirect(await citySignInAddress(provider, localPath(query.get('next'))));
});
