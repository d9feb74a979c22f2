import { SHEET_TYPES } from '@/lib/formats/sheet/sheet';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { codeSheet } from '@/lib/print/code-sheet';
import { refuse } from '@/lib/result';
import { type BatchParams, openBatch } from '../open-batch';

export const GET = route<BatchParams>('voter.manage', async ({ params }) => {
  const opened = await openBatch(params);
  if (!opened) return refuse('not-found');
  const { round, batch, seed } = opened;
  const file = { name: `codes ${round.slug}`, extension: 'csv', type: SHEET_TYPES.csv };
  return download(codeSheet(round, batch, seed), file);
});
