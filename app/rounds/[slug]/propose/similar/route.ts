import { refuse } from '@/lib/core/basics/result';
import { cleanText } from '@/lib/core/basics/text';
import { similarProposals } from '@/lib/domain/projects/similar-proposals';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';

export const GET = route<{ slug: string }>('project.propose', async ({ request, params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  const query = new URL(request.url).searchParams;
  const [title, except] = ['title', 'except'].map((name) => cleanText(query.get(name) ?? ''));
  return Response.json(await similarProposals(round.id, title, except));
});
