import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { describeRound } from '@/lib/rounds/describe-round';
import { findPublicRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  return round ? Response.json(await describeRound(round)) : refuse('not-found');
});
