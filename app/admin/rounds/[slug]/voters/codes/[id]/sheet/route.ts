import { refuse } from '@/lib/core/basics/result';
import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { codeSheet } from '@/lib/domain/print/code-sheet';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';
import { type BatchParams, openBatch } from '../open-batch';

export const GET = route<BatchParams>('voter.manage', async ({ params }) => {
  const opened = await openBatch(params);
  if (!opened) return refuse('not-found');
  const { round, batch, seed } = opened;
  const file = { name: `codes ${round.slug}`, extension: 'csv', type: SHEET_TYPES.csv };
  return download(codeSheet(round, batch, seed), file);
});
