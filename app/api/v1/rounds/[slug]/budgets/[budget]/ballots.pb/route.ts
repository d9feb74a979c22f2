import { refuse } from '@/lib/core/basics/result';
import { publishedBallots } from '@/lib/domain/results/published-bundle';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string; budget: string }>(
  'public',
  async ({ params: { slug, budget } }) => {
    const round = await findPublicRound(slug);
    const file = round && (await publishedBallots(round, budget));
    if (!file) return refuse('not-found');
    const type = 'text/plain; charset=utf-8';
    return download(file, { name: `${slug}-${budget}`, extension: 'pb', type });
  },
);
