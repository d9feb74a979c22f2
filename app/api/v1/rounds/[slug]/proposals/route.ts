import { refuse } from '@/lib/core/basics/result';
import { listPublicProposals } from '@/lib/domain/projects/public-proposals';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { describedBy } from '@/lib/web/api/described-by';
import { route } from '@/lib/web/api/route';
import { proposalsSchema } from '@/lib/web/api/schemas/proposals';

export const GET = route<{ slug: string }>('public', async ({ params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  const proposals = await listPublicProposals(round);
  return Response.json(describedBy(proposalsSchema, { currency: round.currency, proposals }));
});
