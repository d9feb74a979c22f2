import { route } from '@/lib/http/route';
import { downloadReport } from '@/lib/results/download-report';
import { findPublicRound } from '@/lib/rounds/find-round';

export const GET = route<{ slug: string; file: string }>('public', async ({ actor, params }) =>
  downloadReport(actor, await findPublicRound(params.slug), params.file),
);
