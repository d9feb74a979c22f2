import { refuse } from '@/lib/core/basics/result';
import { storedResults } from '@/lib/domain/results/stored-results';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { describedBy } from '@/lib/web/api/described-by';
import { route } from '@/lib/web/api/route';
import { resultsSchema } from '@/lib/web/api/schemas/count';

export const GET = route<{ slug: string }>('public', async ({ actor, params }) => {
  const round = await findPublicRound(params.slug);
  const results = round && (await storedResults(actor, round));
  if (!results) return refuse('not-found');
  const budgets = results.map(({ budget, result }) => ({ id: budget, ...result }));
  return Response.json(describedBy(resultsSchema, { budgets }));
});
