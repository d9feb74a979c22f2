import { pool } from './pool';

/**
 * Removes the write-ahead log written so far, where that is ours to do: as a superuser of a server
 * that deletes its old log files, as the embedded one does, and does not keep them for reuse.
 */
export async function discardOldLog(): Promise<void> {
  const may = `current_setting('is_superuser')::boolean AND NOT current_setting('wal_recycle')::boolean`;
  if (!(await holds(may))) return;
  // Files that were once kept for reuse lie ahead with their old content, and are passed over.
  const isAhead = `EXISTS (SELECT FROM pg_ls_waldir()
    WHERE name ~ '^[0-9A-F]{24}$' AND name > pg_walfile_name(pg_current_wal_insert_lsn())
      AND pg_read_binary_file('pg_wal/' || name, 0, 2, true) <> '\\x0000')`;
  do {
    // A file that nothing has been written to is not left.
    await pool().query(`SELECT pg_logical_emit_message(false, 'evenshare', ''), pg_switch_wal()`);
  } while (await holds(isAhead));
  await pool().query('CHECKPOINT');
}

async function holds(condition: string): Promise<boolean> {
  return (await pool().query(`SELECT ${condition} AS holds`)).rows[0].holds;
}
