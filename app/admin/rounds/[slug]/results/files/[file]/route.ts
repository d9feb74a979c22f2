import { route } from '@/lib/http/route';
import { downloadReport } from '@/lib/results/download-report';
import { findRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string; file: string }>(
  'result.preview',
  async ({ actor, params }) => downloadReport(actor, await findRound(params.slug), params.file),
);
