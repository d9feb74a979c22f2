import type pg from 'pg';
import { applySettings } from '@/lib/platform/db/session-settings';
import { withConnection } from '@/lib/platform/db/with-connection';
import { secretCheck } from '@/lib/platform/env/secrets';
import {
  BACKUP_FORMAT,
  BACKUP_KIND,
  type BackupHeader,
  JOBS_SECTION,
  writeText,
} from './backup-file';
import { BUNDLE_PARTS, columnsWithoutBundle, READ_BUNDLE_PARTS } from './bundle-parts';
import { listTables, OPEN_BALLOTS } from './tables';

const BYTES_PER_FETCH = 4_000_000;

// A closed round's open ballots stay until its partition is dropped.
const UNSEALED = 'WHERE "budgetId" NOT IN (SELECT "budgetId" FROM "Turnout")';

const WAITING_JOBS = `
  SELECT task.identifier, payload, key, run_at, max_attempts, priority
  FROM graphile_worker._private_jobs job JOIN graphile_worker._private_tasks task ON task.id = task_id
  WHERE attempts < max_attempts`;

/** Copies the database as it stands at one instant, without holding up anyone who votes. */
export function writeBackup(file: string): Promise<void> {
  return withConnection(async (client) => {
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    await client.query(applySettings('transaction'));
    await writeText(file, backupText(client));
  });
}

async function* backupText(client: pg.ClientBase): AsyncGenerator<string> {
  const history = await client.query('SELECT migration_name FROM _prisma_migrations ORDER BY 1');
  const header: BackupHeader = {
    kind: BACKUP_KIND,
    format: BACKUP_FORMAT,
    madeAt: new Date().toISOString(),
    migrations: history.rows.map((row) => row.migration_name),
    secretCheck: secretCheck(),
    digest: 'sha256',
  };
  yield `${JSON.stringify(header)}\n`;
  const tables = await listTables(client);
  for (const table of tables) {
    const { name, key } = table;
    yield `#${name}\n`;
    const wanted = name === OPEN_BALLOTS ? UNSEALED : '';
    // In the order of the key, as the stored order would tell when each ballot came.
    yield* rowsOf(
      client,
      `SELECT ${columnsWithoutBundle(table)} FROM ${name} ${wanted} ORDER BY ${key}`,
    );
  }
  if (tables.some(({ name }) => name === '"AuditBundle"')) {
    yield `#${BUNDLE_PARTS.name}\n`;
    yield* rowsOf(client, READ_BUNDLE_PARTS);
  }
  yield `${JOBS_SECTION}\n`;
  yield* rowsOf(client, WAITING_JOBS);
}

/** PostgreSQL writes the JSON and later reads it, so no amount ever becomes a float. */
async function* rowsOf(client: pg.ClientBase, query: string): AsyncGenerator<string> {
  await client.query(
    `DECLARE copied CURSOR FOR SELECT to_jsonb(one)::text AS json FROM (${query}) one`,
  );
  for (let wanted = 1; ;) {
    const { rows } = await client.query<{ json: string }>(`FETCH ${wanted} FROM copied`);
    if (rows.length === 0) break;
    const text = rows.map(({ json }) => `${json}\n`).join('');
    yield text;
    wanted = Math.min(wanted * 2, Math.ceil((wanted * BYTES_PER_FETCH) / text.length));
  }
  await client.query('CLOSE copied');
}
