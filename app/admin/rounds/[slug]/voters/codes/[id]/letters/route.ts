import { cityProfile } from '@/lib/city/profile';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { pageNumber } from '@/lib/http/page-number';
import { LETTERS_PER_FILE, lettersPdf } from '@/lib/print/letters';
import { PDF_FILE } from '@/lib/print/pdf';
import { refuse } from '@/lib/result';
import { codeHolders } from '@/lib/voters/code-batches';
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
