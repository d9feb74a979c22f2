import { findRound } from '@/lib/domain/rounds/find-round';
import { downloadReport } from '@/lib/web/api/download-report';
import { route } from '@/lib/web/api/route';

export const GET = route<{ slug: string; file: string }>(
  'result.preview',
  async ({ actor, params }) => downloadReport(actor, await findRound(params.slug), params.file),
);
