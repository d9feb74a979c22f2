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

export async function checkServer(): Promise<void> {
  const { rows } = await pool()
    .query<{ name: string; setting: string }>(
      'SELECT name, setting FROM pg_settings WHERE name = ANY($1)',
      [Object.keys(NEEDED)],
    )
    .catch((cause: NodeJS.ErrnoException) => {
      throw new Error(`Cannot use the database of DATABASE_URL: ${cause.message || cause.code}`, {
        cause,
      });
    });
  const unfit = rows.find(({ name, setting }) => !NEEDED[name](setting));
  if (unfit) {
    throw new Error(
      `The database of DATABASE_URL has ${unfit.name} = ${unfit.setting}. Evenshare needs ` +
        `PostgreSQL ${OLDEST_VERSION} or newer, UTF8, read committed and synchronous commits.`,
    );
  }
}
