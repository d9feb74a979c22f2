import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { stall } from '@/test/support/stall';
import { TimedClient, TimedPool } from './timed-connections';

test('the wait for a free connection outlasts a stall, but not a pool that stays full', async () => {
  const pool = new TimedPool({ connectionString: process.env.DATABASE_URL, max: 1 }, 750);
  onTestFinished(() => pool.end());
  // pg's own `connect`, so that a slow first connection does not count.
  const held = await Object.getPrototypeOf(TimedPool.prototype).connect.call(pool);
  await expect(pool.query('SELECT 1')).rejects.toThrow('No database connection came free');

  const waiting = pool.query('SELECT 1 AS one');
  setTimeout(() => held.release(), 900);
  stall(1000);
  expect((await waiting).rows).toEqual([{ one: 1 }]);
});

test('a server that never answers is given up on', async () => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  onTestFinished(() => void silent.close());
  await once(silent, 'listening');
  const client = new TimedClient({ host: '127.0.0.1', port: silent.address().port }, 250);
  await expect(client.connect()).rejects.toMatchObject({ code: 'ETIMEDOUT' });
});
