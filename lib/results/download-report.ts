import type { Actor } from '@/lib/auth/actor';
import { DOWNLOAD_TYPES, writeDownload, type DownloadFormat } from '@/lib/explain/downloads';
import { download } from '@/lib/http/download';
import type { Round } from '@/lib/models';
import { refuse, type Refused } from '@/lib/result';
import { getWords } from './get-words';
import { roundReport } from './round-report';

/** Answers a request for `report.csv`, `report.xlsx` or `report.json`. */
export async function downloadReport(
  actor: Actor,
  round: Round | null,
  file: string,
): Promise<Response | Refused> {
  const formats = Object.keys(DOWNLOAD_TYPES) as DownloadFormat[];
  const format = formats.find((extension) => file === `report.${extension}`);
  const report = format && round && (await roundReport(actor, round));
  if (!report) return refuse('not-found');
  return download(writeDownload(report, format, await getWords(report.currency)), {
    name: `${round.slug}-${report.status === 'preview' ? 'preview' : 'results'}`,
    extension: format,
    type: DOWNLOAD_TYPES[format],
  });
}
