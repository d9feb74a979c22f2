import { publishedBundle } from '@/lib/audit/published-bundle';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string }>('public', async ({ params: { slug } }) => {
  const round = await findPublicRound(slug);
  const zip = round && (await publishedBundle(round));
  if (!zip) return refuse('not-found');
  return download(zip, { name: `${slug}-audit`, extension: 'zip', type: 'application/zip' });
});
