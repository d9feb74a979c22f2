import { refuse } from '@/lib/core/basics/result';
import { cleanText } from '@/lib/core/basics/text';
import { cityProfile } from '@/lib/domain/city/profile';
import { ballotPaperPdf } from '@/lib/domain/print/ballot-papers';
import { PDF_FILE } from '@/lib/domain/print/pdf';
import { findRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route<{ slug: string; budget: string }>('paper.enter', async ({ params }) => {
  const round = await findRound(params.slug);
  const pdf = round && (await ballotPaperPdf(await cityProfile(), round, cleanText(params.budget)));
  return pdf
    ? download(pdf, { name: `ballot ${params.budget}`, ...PDF_FILE })
    : refuse('not-found');
});
