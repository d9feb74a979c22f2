import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';

/** Runs SQL on a connection of its own, outside the application's pool, and returns the rows. */
export async function sql(text, values = [], url = process.env.DATABASE_URL) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** The URL of a new database on the test server. */
export async function createDatabase({ migrated = true } = {}) {
  const name = `test_${randomBytes(6).toString('hex')}`;
  const templateUrl = inject('templateUrl');
  const urlOf = (database) => new URL(`/${database}`, templateUrl).href;
  const template = migrated ? new URL(templateUrl).pathname.slice(1) : 'template0';
  await sql(`CREATE DATABASE ${name} TEMPLATE ${template}`, [], urlOf('postgres'));
  return urlOf(name);
}
