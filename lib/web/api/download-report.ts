import { refuse, type Refused } from '@/lib/core/basics/result';
import { DOWNLOAD_TYPES, writeDownload, type DownloadFormat } from '@/lib/core/explain/downloads';
import { roundReport } from '@/lib/domain/results/round-report';
import type { Actor } from '@/lib/platform/access/actor';
import type { Round } from '@/lib/platform/db/models';
import { download } from '@/lib/web/http/download';
import { getWords } from '@/lib/web/i18n/get-words';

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
  return download(writeDownload(report, format, await getWords(report)), {
    name: `${round.slug}-${report.status === 'preview' ? 'preview' : 'results'}`,
    extension: format,
    type: DOWNLOAD_TYPES[format],
  });
}
