import { refuse } from '@/lib/core/basics/result';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';

// The very bytes whose SHA-256 is the fingerprint.
export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round?.frozenSettings) return refuse('not-found');
  return new Response(round.frozenSettings, { headers: { 'Content-Type': 'application/json' } });
});
