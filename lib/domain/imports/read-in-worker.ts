import type { TableLayout } from '@/lib/core/formats/sheet/header';
import type { ReadOptions, TableFacts } from '@/lib/core/formats/sheet/read';
import type { SheetRow } from '@/lib/core/formats/sheet/sheet-row';
import { TableRow } from '@/lib/core/formats/sheet/table-row';
import type { Transaction } from '@/lib/platform/db/transaction';
import { runInWorker } from '@/lib/platform/jobs/run-in-worker';
import { storedReading } from './import-record';
import { MAX_ROWS, MAX_UNPACKED_BYTES } from './limits';
import type { ImportReport } from './report';
import { loadFile } from './stored-file';

export interface TableTask {
  readonly file: Uint8Array;
  readonly layout: TableLayout<string>;
  readonly options: ReadOptions;
  readonly mostRows: number;
}

interface Unreadable {
  readonly report: ImportReport;
}

export type TableAnswer = Unreadable | { facts: TableFacts<string>; rows: SheetRow[] };

export interface WholeTable<Key extends string> extends TableFacts<Key> {
  readonly rows: readonly TableRow<Key>[];
}

interface StoredTable<Key extends string> {
  readonly kind: keyof typeof MAX_ROWS;
  readonly layout: TableLayout<Key>;
  readonly key?: Buffer;
}

/** Reads an uploaded file on another thread, since a workbook can take seconds. */
export async function readInWorker<Key extends string>(
  tx: Transaction,
  importId: string,
  { kind, layout, key }: StoredTable<Key>,
): Promise<WholeTable<Key> | Unreadable> {
  const answer = await runInWorker<TableTask, TableAnswer>('table', async () => {
    const record = await tx.import.findUnique({ where: { id: importId } });
    return {
      file: await loadFile(importId, tx, key),
      layout,
      options: { ...(record && storedReading(record)), mostUnpacked: MAX_UNPACKED_BYTES[kind] },
      mostRows: MAX_ROWS[kind],
    };
  });
  if ('report' in answer) return answer;
  const facts = answer.facts as TableFacts<Key>;
  return {
    ...facts,
    rows: answer.rows.map((row) => new TableRow(row, facts.columns, facts.width)),
  };
}
