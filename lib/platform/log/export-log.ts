import { writeCsv } from '@/lib/core/formats/sheet/write-csv';
import type { InspectedLog } from './inspect-log';

const LOG_EXPORT_FORMAT = 1;

export function logAsJson({ chains, accounts }: InspectedLog): string {
  return JSON.stringify({ format: LOG_EXPORT_FORMAT, accounts, chains }, null, 2);
}

export function logAsCsv({ chains, accounts }: InspectedLog): Uint8Array<ArrayBuffer> {
  const rows = chains.flatMap(({ id, round, entries }) =>
    entries.map(({ position, at, actor, action, details, hash }) => [
      ...[id, round?.slug, position, at],
      ...[actor, accounts[actor], action, details, hash],
    ]),
  );
  return writeCsv([
    'chain round position at actor account action details hash'.split(' '),
    ...rows,
  ]);
}
