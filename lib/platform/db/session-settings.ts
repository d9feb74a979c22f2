// What a database or a role may have set otherwise. PgBouncer keeps the first four for each
// client, but refuses some as start-up options.
const SETTINGS = {
  // Prisma reads and writes times as if the session were in UTC.
  TimeZone: `'UTC'`,
  DateStyle: `'ISO, MDY'`,
  client_encoding: `'UTF8'`,
  standard_conforming_strings: `'on'`,
  bytea_output: `'hex'`,
  extra_float_digits: `'1'`,
  // Prisma looks in public, while new tables would go to a schema named after the user.
  search_path: `concat_ws(', ', 'public',
    (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'))`,
};

/** SQL. A pooler may run each transaction in another session, so those that create tables repeat it. */
export function applySettings(scope: 'session' | 'transaction'): string {
  const calls = Object.entries(SETTINGS).map(
    ([name, value]) => `set_config('${name}', ${value}, ${scope === 'transaction'})`,
  );
  return `SELECT ${calls.join(', ')}`;
}
