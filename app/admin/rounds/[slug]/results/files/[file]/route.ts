import { route } from '@/lib/http/route';
import { downloadReport } from '@/lib/results/download-report';
import { findRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string; file: string }>(
  'result.preview',
  async ({ actor, params }) => {
    const answer = await downloadReport(actor, await findRound(params.slug), params.file);
    if (answer instanceof Response) answer.headers.set('Cache-Control', 'private, no-store');
    return answer;
  },
);
