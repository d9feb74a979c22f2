import { describedBy } from '@/lib/api/described-by';
import { roundSchema } from '@/lib/api/schemas/round';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { describeRound } from '@/lib/rounds/describe-round';
import { findPublicRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  return Response.json(describedBy(roundSchema, await describeRound(round)));
});
