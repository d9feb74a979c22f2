import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { countProgress } from '@/lib/results/count-progress';
import { findRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string }>('admin.view', async ({ params }) => {
  const round = await findRound(params.slug);
  return round ? Response.json(await countProgress(round.id)) : refuse('not-found');
});
