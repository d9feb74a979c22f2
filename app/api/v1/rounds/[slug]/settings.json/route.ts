import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';

// The very bytes whose SHA-256 is the fingerprint.
export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round?.frozenSettings) return refuse('not-found');
  return new Response(round.frozenSettings, { headers: { 'Content-Type': 'application/json' } });
});
