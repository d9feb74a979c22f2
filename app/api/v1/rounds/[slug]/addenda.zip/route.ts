import { refuse } from '@/lib/core/basics/result';
import { publishedAddenda } from '@/lib/domain/results/published-addenda';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string }>('public', async ({ params: { slug } }) => {
  const round = await findPublicRound(slug);
  const zip = round && (await publishedAddenda(round));
  if (!zip) return refuse('not-found');
  return download(zip, { name: `${slug}-addenda`, extension: 'zip', type: 'application/zip' });
});
