import { SHEET_TYPES } from '@/lib/core/formats/sheet/sheet';
import { logAsCsv, logAsJson } from '@/lib/platform/log/export-log';
import { inspectLog } from '@/lib/platform/log/inspect-log';
import { route } from '@/lib/web/api/route';
import { download } from '@/lib/web/http/download';

export const GET = route('log.read', async ({ request, actor }) => {
  const query = new URL(request.url).searchParams;
  const log = await inspectLog(actor, query.get('chain') ?? undefined);
  if (!log.ok) return log;
  return query.get('format') === 'csv'
    ? download(logAsCsv(log.value), { name: 'log', extension: 'csv', type: SHEET_TYPES.csv })
    : download(logAsJson(log.value), { name: 'log', extension: 'json', type: 'application/json' });
});
