import { FileError } from '@/lib/core/formats/file-error';
import { readTable } from '@/lib/core/formats/sheet/read';
import type { SheetRow } from '@/lib/core/formats/sheet/sheet-row';
import { serveWorkerTask } from '@/lib/platform/jobs/serve-worker-task';
import type { TableAnswer, TableTask } from './read-in-worker';
import { unreadable } from './report';

serveWorkerTask(({ file, layout, options, mostRows }: TableTask): TableAnswer => {
  try {
    const table = readTable(file, layout, options);
    const used = new Set(table.columns.values());
    const rows: SheetRow[] = [];
    for (const { source } of table.rows()) {
      // The server's thread has to unpack all that is sent. The last cell may be one too many.
      const cells: string[] = [];
      for (const at of [...used, source.cells.length - 1]) {
        if (at < source.cells.length) cells[at] = source.cells[at];
      }
      if (rows.push({ ...source, cells }) > mostRows) {
        const reason = `There are over ${mostRows} rows. Split the file.`;
        throw new FileError('too-large', reason, source.number);
      }
    }
    const { rows: _, ...facts } = table;
    return { facts, rows };
  } catch (error) {
    return { report: unreadable(error) };
  }
});
