import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type pg from 'pg';
import { packageRoot } from '@/lib/platform/env/package-root';
import { createPool } from './pool';
import { applySettings } from './session-settings';

// The lock and the table are those of Prisma's own tools.
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

type Migration = { name: string; sql: string; checksum: string };

export const migrationsDirectory = (): string => join(packageRoot(), 'prisma', 'migrations');

export function readMigrations(directory = migrationsDirectory()): Migration[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory)
    .filter((name) => existsSync(join(directory, name, 'migration.sql')))
    .sort()
    .map((name) => {
      const text = readFileSync(join(directory, name, 'migration.sql'), 'utf8');
      const sql = text.replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** Brings a database up to date, one process at a time. Returns the names of what it applied. */
export async function migrate(url: string, migrations = readMigrations()): Promise<string[]> {
  const pool = createPool({ connectionString: url, max: 2 });
  try {
    const client = await pool.connect();
    try {
      // Locks that end with their transaction also work through a connection pooler.
      await locked(client, async () => {
        const { rows } = await client.query(`SELECT to_regclass('_prisma_migrations') AS history`);
        if (rows[0].history) return;
        // Only at first: the queue is slow to load, and its runner upgrades its tables by itself.
        await (await import('graphile-worker')).runMigrations({ pgPool: pool });
        await client.query(CREATE_HISTORY);
      });
      const applied = [];
      for (let name; (name = await locked(client, () => applyNext(client, migrations)));) {
        applied.push(name);
      }
      return applied;
    } finally {
      client.release();
    }
  } finally {
    await pool.end();
  }
}

/** The same within the caller's transaction. */
export async function applyMigrations(
  client: pg.ClientBase,
  migrations: Migration[],
): Promise<void> {
  await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}); ${CREATE_HISTORY}`);
  while (await applyNext(client, migrations));
}

async function locked<T>(client: pg.PoolClient, work: () => Promise<T>): Promise<T> {
  await client.query(
    `BEGIN; SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}); ${applySettings('transaction')}`,
  );
  const outcome = await work(); // On failure, closing the connection rolls back.
  await client.query('COMMIT');
  return outcome;
}

async function applyNext(client: pg.ClientBase, known: Migration[]): Promise<string | undefined> {
  const { rows: history } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of history) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new Error(`The database is from a newer Evenshare (migration ${name}). Upgrade first.`);
    }
    if (migration.checksum !== checksum) {
      throw new Error(`Migration ${name} has been edited since it was applied to this database.`);
    }
  }

  const next = known.find(({ name }) => !history.some((row) => row.name === name));
  if (!next) return undefined;
  try {
    await client.query(next.sql.replace(/^(BEGIN|COMMIT);$/gm, ''));
  } catch (cause) {
    throw new Error(`Migration ${next.name} failed: ${(cause as Error).message}`, { cause });
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), next.checksum, next.name],
  );
  return next.name;
}
