import { refuse } from '@/lib/core/basics/result';
import { cityProfile } from '@/lib/domain/city/profile';
import { LETTERS_PER_FILE, lettersPdf } from '@/lib/domain/print/letters';
import { PDF_FILE } from '@/lib/domain/print/pdf';
import { codeHolders } from '@/lib/domain/voters/code-batches';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';
import { pageNumber } from '@/lib/web/http/page-number';
import { type BatchParams, openBatch } from '../open-batch';

export const GET = route<BatchParams>('voter.manage', async ({ request, params }) => {
  const opened = await openBatch(params);
  if (!opened) return refuse('not-found');
  const { round, batch, seed } = opened;
  const part = pageNumber(new URL(request.url).searchParams.get('part') ?? undefined);
  const holders = await codeHolders(batch, seed, (part - 1) * LETTERS_PER_FILE, LETTERS_PER_FILE);
  if (holders.length === 0) return refuse('not-found');
  const pdf = await lettersPdf(await cityProfile(), round, holders);
  return download(pdf, { name: `letters ${part} ${round.slug}`, ...PDF_FILE });
});
