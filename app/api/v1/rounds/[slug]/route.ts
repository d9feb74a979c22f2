import { refuse } from '@/lib/core/basics/result';
import { describeRound } from '@/lib/domain/rounds/describe-round';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { describedBy } from '@/lib/web/api/described-by';
import { route } from '@/lib/web/api/route';
import { roundSchema } from '@/lib/web/api/schemas/round';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  return Response.json(describedBy(roundSchema, await describeRound(round)));
});
