import { route } from '@/lib/http/route';
import { similarProposals } from '@/lib/projects/similar-proposals';
import { refuse } from '@/lib/result';
import { findPublicRound } from '@/lib/rounds/find-round';
import { cleanText } from '@/lib/text';

export const GET = route<{ slug: string }>('project.propose', async ({ request, params }) => {
  const round = await findPublicRound(params.slug);
  if (!round) return refuse('not-found');
  const query = new URL(request.url).searchParams;
  const [title, except] = ['title', 'except'].map((name) => cleanText(query.get(name) ?? ''));
  return Response.json(await similarProposals(round.id, title, except));
});
