import type pg from 'pg';
import { applyMigrations, readMigrations } from '@/lib/platform/db/migrate';
import { applySettings } from '@/lib/platform/db/session-settings';
import { withConnection } from '@/lib/platform/db/with-connection';
import { BACKUP_FORMAT, type BackupHeader, damaged, JOBS_SECTION, readBackup } from './backup-file';
import { BUNDLE_PARTS, withBundleParts } from './bundle-parts';
import { isOurs, listTables, OPEN_BALLOTS, type Table } from './tables';

const BYTES_PER_INSERT = 4_000_000;

const ADD_JOBS = `
  SELECT graphile_worker.add_job(identifier, payload, job_key => key, run_at => run_at,
    max_attempts => max_attempts, priority => priority)
  FROM json_to_recordset($1)
    AS job (identifier text, payload json, key text, run_at timestamptz, max_attempts int, priority int)`;

const ADD_PARTITIONS = 'SELECT add_ballot_partition("roundId") FROM "RoundSecret"';

// One by one, as on a managed server the schema itself and its extensions belong to the provider.
const DROP_EVERYTHING = `
  SELECT format('DROP %s IF EXISTS %s CASCADE', type, identity) AS statement
  FROM (
    SELECT tableoid, oid, relnamespace, relowner FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'S')
    UNION ALL SELECT tableoid, oid, pronamespace, proowner FROM pg_proc
    UNION ALL SELECT tableoid, oid, typnamespace, typowner FROM pg_type
      WHERE typtype IN ('e', 'd') OR typrelid IN (SELECT oid FROM pg_class WHERE relkind = 'c')
  ) object (catalog, id, namespace, owner), pg_identify_object(catalog, id, 0)
  WHERE namespace = current_schema()::regnamespace AND ${isOurs('id', 'owner')}
  ORDER BY type = 'sequence'`;

/** Fills an empty installation, all or nothing. A backup of an earlier version is then migrated. */
export async function restoreBackup(file: string): Promise<BackupHeader> {
  const { header, body } = await readBackup(file);
  const known = readMigrations();
  const earlier = known.filter(({ name }) => header.migrations.includes(name));
  if (header.format !== BACKUP_FORMAT || earlier.length < header.migrations.length) {
    throw new Error(`${file} is from a newer Evenshare. Upgrade first.`);
  }

  await withConnection(async (client) => {
    await client.query(`BEGIN; ${applySettings('transaction')}`);
    await clearSchema(client);
    await applyMigrations(client, earlier);
    const tables = await listTables(client);
    await withoutGuards(client, tables, async () => {
      await client.query(`TRUNCATE ${tables.map(({ name }) => name)}`);
      await withBundleParts(client, () => loadRows(client, [...tables, BUNDLE_PARTS], body, file));
    });
    await continueSequences(client, tables);
    await applyMigrations(client, known);
    await client.query(`ANALYZE ${tables.map(({ name }) => name)}; COMMIT`);
  });
  return header;
}

async function clearSchema(client: pg.ClientBase): Promise<void> {
  await client.query('LOCK "Round", "User"');
  const { rows } = await client.query(`
    SELECT EXISTS (SELECT FROM "Round") OR EXISTS (SELECT FROM "User") AS used`);
  if (rows[0].used) {
    throw new Error(
      'This installation has rounds or accounts. Restore into a new data directory or database.',
    );
  }
  const { rows: drops } = await client.query<{ statement: string }>(DROP_EVERYTHING);
  await client.query(drops.map(({ statement }) => statement).join(';'));
}

/** Triggers would refuse sealed ballots. Foreign keys come back afterwards, and check every row. */
async function withoutGuards(
  client: pg.ClientBase,
  tables: Table[],
  work: () => Promise<void>,
): Promise<void> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::regnamespace
      AND conrelid IN (SELECT oid FROM pg_class WHERE ${isOurs('oid', 'relowner')})`);
  const triggers = (state: string): string[] =>
    tables.map(({ name }) => `ALTER TABLE ${name} ${state} TRIGGER USER`);
  await client.query([...keys.map(({ drop }) => drop), ...triggers('DISABLE')].join(';'));
  await work();
  await client.query([...keys.map(({ add }) => add), ...triggers('ENABLE')].join(';'));
}

async function loadRows(
  client: pg.ClientBase,
  tables: Table[],
  lines: AsyncIterable<string>,
  file: string,
): Promise<void> {
  const inserts = new Map(
    tables.map(({ name, columns }) => [
      `#${name}`,
      `INSERT INTO ${name} (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::${name}, $1)`,
    ]),
  ).set(JOBS_SECTION, ADD_JOBS);

  const needsPartitions = tables.some(({ isPartitioned }) => isPartitioned);
  let [section, rows] = ['', ''];
  // A row that PostgreSQL refuses is most likely damage, which shows only at the end of the file.
  let refusal: unknown;
  for await (const line of lines) {
    if (refusal) continue;
    const isTitle = line.startsWith('#');
    if (!isTitle) rows += `,${line}`;
    if (rows && (isTitle || rows.length > BYTES_PER_INSERT)) {
      const insert = inserts.get(section);
      if (!insert) throw damaged(file);
      await client.query(insert, [`[${rows.slice(1)}]`]).catch((error) => (refusal = error));
      rows = '';
    }
    if (isTitle) section = line;
    if (line === `#${OPEN_BALLOTS}` && needsPartitions && !refusal) {
      await client.query(ADD_PARTITIONS).catch((error) => (refusal = error));
    }
  }
  if (refusal) throw refusal;
}

async function continueSequences(client: pg.ClientBase, tables: Table[]): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(
    `
    SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%2$I)) FROM %1$s',
      quote_ident(table_name), column_name) AS statement
    FROM information_schema.columns
    WHERE table_schema = current_schema() AND column_default LIKE 'nextval(%'
      AND quote_ident(table_name) = ANY($1)`,
    [tables.map(({ name }) => name)],
  );
  for (const { statement } of rows) await client.query(statement);
}
