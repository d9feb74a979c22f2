import { describedBy } from '@/lib/api/described-by';
import { resultsSchema } from '@/lib/api/schemas/count';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { storedResults } from '@/lib/results/stored-results';
import { findPublicRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string }>('public', async ({ actor, params }) => {
  const round = await findPublicRound(params.slug);
  const results = round && (await storedResults(actor, round));
  if (!results) return refuse('not-found');
  const budgets = results.map(({ budget, result }) => ({ id: budget, ...result }));
  return Response.json(describedBy(resultsSchema, { budgets }));
});
