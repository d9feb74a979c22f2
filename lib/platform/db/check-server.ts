import { connectionAdvice } from './connection-advice';
import { pool } from './pool';

const OLDEST_VERSION = 14;

/** What the ballot box relies on, and an external server could be set up without. */
const NEEDED: Readonly<Record<string, (value: string) => boolean>> = {
  server_version: (version) => parseInt(version) >= OLDEST_VERSION,
  server_encoding: (encoding) => encoding === 'UTF8',
  // A cast that has waited for the close must then see it.
  default_transaction_isolation: (level) => level === 'read committed',
  synchronous_commit: (mode) => mode !== 'off',
};

const MISSING = `
  SELECT CASE
    WHEN to_regnamespace('public') IS NULL THEN 'has no schema public. Run: CREATE SCHEMA public'
    WHEN NOT (has_schema_privilege('public', 'USAGE') AND has_schema_privilege('public', 'CREATE'))
      THEN format('lets its user create no tables. Run: GRANT ALL ON SCHEMA public TO %I', user)
    WHEN to_regnamespace('graphile_worker') IS NULL
      AND NOT has_database_privilege(current_database(), 'CREATE')
      THEN format('lets its user create no schema. Run: GRANT CREATE ON DATABASE %I TO %I',
        current_database(), user)
    WHEN NOT has_schema_privilege(extnamespace, 'USAGE')
      THEN format('has pg_trgm where its user cannot see it. Run: GRANT USAGE ON SCHEMA %s TO %I',
        extnamespace::regnamespace, user)
    WHEN NOT EXISTS (SELECT FROM pg_available_extensions WHERE name = 'pg_trgm')
      THEN 'lacks the extension pg_trgm. Install the contrib package of PostgreSQL'
  END AS missing
  FROM (SELECT) always LEFT JOIN pg_extension ON extname = 'pg_trgm'`;

async function readSettings(): Promise<{ name: string; setting: string }[]> {
  try {
    const query = 'SELECT name, setting FROM pg_settings WHERE name = ANY($1)';
    return (await pool().query(query, [Object.keys(NEEDED)])).rows;
  } catch (cause) {
    const error = cause as NodeJS.ErrnoException;
    const reason = (error.message || String(error.code)).replace(/[.:\s]+$/, '');
    const message = `Cannot use the database of DATABASE_URL: ${reason}. ${connectionAdvice(error)}`;
    throw new Error(message, { cause });
  }
}

export async function checkServer(): Promise<void> {
  const rows = await readSettings();
  const unfit = rows.find(({ name, setting }) => !NEEDED[name](setting));
  if (unfit) {
    throw new Error(
      `The database of DATABASE_URL has ${unfit.name} = ${unfit.setting}. Evenshare needs ` +
        `PostgreSQL ${OLDEST_VERSION} or newer, UTF8, read committed and synchronous commits.`,
    );
  }
  const [{ missing }] = (await pool().query<{ missing: string | null }>(MISSING)).rows;
  if (missing) throw new Error(`The database of DATABASE_URL ${missing}`);
}
