import { expect, onTestFinished, test } from 'vitest';
import { LOG_EVENTS } from '@/lib/platform/env/events';
import { sql } from '@/test/support/databases';
import { stall } from '@/test/support/stall';
import { pool } from './pool';
import { watchDatabase } from './watch-database';

test('a server that refuses new connections is down, but keeps the transactions under way', async () => {
  const working = await pool().connect();
  onTestFinished(() => working.release());
  const name = (await working.query('BEGIN; SELECT current_database() AS name'))[1].rows[0].name;
  const allow = (allowed) =>
    sql(
      `ALTER DATABASE "${name}" ALLOW_CONNECTIONS ${allowed}`,
      [],
      new URL('/postgres', process.env.DATABASE_URL).href,
    );

  const logged = [];
  LOG_EVENTS.subscribe(({ event }) => logged.push(event));
  await allow(false);
  const watch = watchDatabase();
  onTestFinished(watch.stop);
  await expect.poll(watch.isUp, { timeout: 30_000 }).toBe(false);
  await allow(true);
  await expect.poll(watch.isUp, { timeout: 30_000 }).toBe(true);
  expect(logged).toEqual(['database.down', 'database.up']);
  expect((await working.query('COMMIT')).command).toBe('COMMIT');
});

test('a timeout that the process slept through is no outage', async () => {
  const working = await pool().connect();
  onTestFinished(() => working.release());
  const logged = [];
  LOG_EVENTS.subscribe(({ event }) => logged.push(event));
  const [{ now }] = await sql('SELECT now()');

  const watch = watchDatabase();
  onTestFinished(watch.stop);
  stall(5500);
  const asked = `SELECT FROM pg_stat_activity
    WHERE datname = current_database() AND query = 'SELECT 1' AND backend_start > $1`;
  await expect.poll(() => sql(asked, [now]), { timeout: 30_000 }).toHaveLength(1);
  expect(logged).toEqual([]);
  expect((await working.query('SELECT 2 AS two')).rows).toEqual([{ two: 2 }]);
});
