import { refuse } from '@/lib/core/basics/result';
import { countProgress } from '@/lib/domain/results/count-progress';
import { findRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';

export const GET = route<{ slug: string }>('admin.view', async ({ params }) => {
  const round = await findRound(params.slug);
  return round ? Response.json(await countProgress(round.id)) : refuse('not-found');
});
