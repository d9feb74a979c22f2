import type pg from 'pg';

/** Names are quoted for SQL. */
export interface Table {
  readonly name: string;
  readonly columns: string;
  readonly key: string;
  readonly isPartitioned: boolean;
}

export const OPEN_BALLOTS = '"OpenBallot"';

/** SQL that leaves out what an extension or another user keeps in the same schema. */
export const isOurs = (id: string, owner: string): string => `pg_has_role(${owner}, 'USAGE')
  AND ${id} NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')`;

/**
 * Every table of the application, read from the catalog so that none can be forgotten. Partitioned
 * ones come last, as the other tables tell which partitions they need.
 */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT quote_ident(t.relname) AS name, relkind = 'p' AS "isPartitioned",
      (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum) FROM pg_attribute
       WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '') AS columns,
      (SELECT string_agg(quote_ident(attname), ', ' ORDER BY array_position(conkey, attnum))
       FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY(conkey)
       WHERE conrelid = t.oid AND contype = 'p') AS key
    FROM pg_class t
    WHERE relkind IN ('r', 'p') AND NOT relispartition
      AND relnamespace = current_schema()::regnamespace AND relname <> '_prisma_migrations'
      AND ${isOurs('t.oid', 'relowner')}
    ORDER BY relkind = 'p', relname`);
  return rows;
}
