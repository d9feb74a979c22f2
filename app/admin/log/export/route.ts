import { SHEET_TYPES } from '@/lib/formats/sheet/sheet';
import { download } from '@/lib/http/download';
import { route } from '@/lib/http/route';
import { logAsCsv, logAsJson } from '@/lib/log/export-log';
import { inspectLog } from '@/lib/log/inspect-log';

export const GET = route('log.read', async ({ request, actor }) => {
  const query = new URL(request.url).searchParams;
  const log = await inspectLog(actor, query.get('chain') ?? undefined);
  if (!log.ok) return log;
  return query.get('format') === 'csv'
    ? download(logAsCsv(log.value), { name: 'log', extension: 'csv', type: SHEET_TYPES.csv })
    : download(logAsJson(log.value), { name: 'log', extension: 'json', type: 'application/json' });
});
