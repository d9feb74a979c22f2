import type { Cell, SheetFormat } from '@/lib/core/formats/sheet/sheet';
import { writeCsv } from '@/lib/core/formats/sheet/write-csv';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { db } from '@/lib/platform/db/client';
import type { ImportKind } from '@/lib/platform/db/models';

// Only headings: an example row that somebody forgot to remove would be imported.
const HEADINGS: Readonly<Record<ImportKind, readonly string[]>> = {
  projects: 'id name cost budget category description place latitude longitude'.split(' '),
  roll: ['id', 'name', 'email', 'address', 'district'],
  paper: ['voter', 'budget', 'vote'],
};

/** An empty table. In a workbook, a second sheet lists the names that its cells may hold. */
export async function templateFor(
  kind: ImportKind,
  roundId: string,
  format: SheetFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const rows = [HEADINGS[kind]];
  if (format === 'csv') return writeCsv(rows);
  const query = { where: { roundId }, orderBy: { name: 'asc' }, select: { name: true } } as const;
  const names = await (kind === 'roll'
    ? db().district.findMany(query)
    : db().budget.findMany(query));
  const title = kind === 'roll' ? 'districts' : 'budgets';
  const allowed: Cell[][] = [[title], ...names.map(({ name }) => [name])];
  return writeXlsx([
    { name: kind, rows },
    ...(names.length ? [{ name: title, rows: allowed }] : []),
  ]);
}
