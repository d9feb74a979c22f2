import { keepUnsentBallot } from '@/components/voting/unsent-ballot';
import { refuse } from '@/lib/core/basics/result';
import { votePath } from '@/lib/domain/rounds/paths';
import { route } from '@/lib/web/api/route';

// Takes a ballot form from before an upgrade, and opens today's page with its marks. It casts nothing.
export const POST = route<{ slug: string }>('public', async ({ request, params }) => {
  const form = await request.formData().catch(() => undefined);
  if (!form) return refuse('not-found');
  await keepUnsentBallot(form);
  const Location = votePath(encodeURIComponent(params.slug)) + new URL(request.url).search;
  return new Response(null, { status: 303, headers: { Location } });
});
