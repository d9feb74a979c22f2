import { refuse } from '@/lib/core/basics/result';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string }>('public', async ({ params: { slug } }) => {
  const round = await findPublicRound(slug);
  const zip = round && (await publishedBundle(round));
  if (!zip) return refuse('not-found');
  return download(zip, { name: `${slug}-audit`, extension: 'zip', type: 'application/zip' });
});
