import { expect, test } from 'vitest';
import { db, disconnect, pool } from './client';
import { dropConnections } from './pool';

test('times are the same instants whatever the time zone of the database', async () => {
  const [{ name }] = await db().$queryRaw`SELECT current_database()::text AS name`;
  await pool().query(`ALTER DATABASE "${name}" SET timezone = 'Asia/Tokyo'`);
  await disconnect();
  const resetsAt = new Date('2027-05-01T20:00:00Z');
  await db().rateLimit.create({ data: { key: 'zone', hits: 1, resetsAt } });
  expect((await pool().query('SELECT "resetsAt" FROM "RateLimit"')).rows).toEqual([{ resetsAt }]);
});

test('dropped connections fail their queries, and the pool carries on', async () => {
  const [busy, idle] = await Promise.all([pool().connect(), pool().connect()]);
  idle.release();
  const waiting = busy.query('SELECT pg_sleep(600)').finally(() => busy.release(true));
  dropConnections();
  await expect(waiting).rejects.toThrow(/terminated/);
  await expect.poll(() => pool().totalCount).toBe(0);
  expect(await db().city.count()).toBe(1);
});
