// An audit bundle can be larger than one JSON string of PostgreSQL's or Node's, so it is copied in
// parts. Its own row then has an empty `zip`; in earlier backups it is whole.
import type pg from 'pg';
import type { Table } from './tables';

const BYTES_PER_PART = 2 ** 20;

export const BUNDLE_PARTS: Table = {
  name: 'bundle_parts',
  columns: '"roundId", start, bytes',
  key: '"roundId", start',
  isPartitioned: false,
};

export const READ_BUNDLE_PARTS = `
  SELECT "roundId", start, substring(zip FROM start FOR ${BYTES_PER_PART}) AS bytes
  FROM "AuditBundle", generate_series(1, length(zip), ${BYTES_PER_PART}) start`;

export function columnsWithoutBundle({ name, columns }: Table): string {
  return name === '"AuditBundle"' ? columns.replace(/\bzip\b/, `''::bytea AS zip`) : columns;
}

/** Lends `load` the table of parts, and joins them afterwards. */
export async function withBundleParts(
  client: pg.ClientBase,
  load: () => Promise<void>,
): Promise<void> {
  await client.query('CREATE UNLOGGED TABLE bundle_parts ("roundId" uuid, start int, bytes bytea)');
  await load();
  const { rows } = await client.query('SELECT DISTINCT "roundId" FROM bundle_parts');
  for (const { roundId } of rows) {
    await client.query(
      `UPDATE "AuditBundle"
       SET zip = (SELECT string_agg(bytes, '' ORDER BY start) FROM bundle_parts WHERE "roundId" = $1)
       WHERE "roundId" = $1`,
      [roundId],
    );
  }
  await client.query('DROP TABLE bundle_parts');
}
