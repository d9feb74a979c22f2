import { cityProfile } from '@/lib/city/profile';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { ballotPaperPdf } from '@/lib/print/ballot-papers';
import { PDF_FILE } from '@/lib/print/pdf';
import { refuse } from '@/lib/result';
import { findRound } from '@/lib/rounds/find-round';
import { cleanText } from '@/lib/text';

export const GET = route<{ slug: string; budget: string }>('paper.enter', async ({ params }) => {
  const round = await findRound(params.slug);
  const pdf = round && (await ballotPaperPdf(await cityProfile(), round, cleanText(params.budget)));
  return pdf
    ? download(pdf, { name: `ballot ${params.budget}`, ...PDF_FILE })
    : refuse('not-found');
});
