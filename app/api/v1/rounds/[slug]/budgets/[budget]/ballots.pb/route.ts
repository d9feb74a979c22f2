import { publishedBallots } from '@/lib/audit/published-bundle';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';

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
