import { mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { sql } from '@/test/support/databases';
import { leaseEmbeddedDatabase } from './lease';
import { findPostmaster } from './postmaster';

test('users of a data directory share one server, which outlasts a crash and stops after the last', async () => {
  // The parent is private, like root's home, which PostgreSQL's own user cannot enter.
  const parent = mkdtempSync(join(tmpdir(), 'evenshare-lease-'));
  const directory = join(parent, 'dane miasta Łodzi');
  mkdirSync(directory);
  const leases = [];
  const lease = async () => {
    const taken = await leaseEmbeddedDatabase(directory, { disposable: true });
    leases.push(taken);
    return taken;
  };
  onTestFinished(async () => {
    for (const taken of leases) await taken.release();
    rmSync(parent, { recursive: true });
  });

  const [first, second] = await Promise.all([lease(), lease()]);
  expect(second.url).toBe(first.url);
  expect(statSync(join(directory, 'database-password')).mode & 0o777).toBe(0o600);
  expect([await first.claimServing(), await second.claimServing()]).toEqual([true, false]);
  await sql(`CREATE TABLE kept AS SELECT upper('łódź') AS word`, [], first.url);
  const read = ({ url }) => sql('SELECT word FROM kept', [], url).catch(String);
  await first.release();
  expect(await read(second)).toEqual([{ word: 'ŁÓDŹ' }]);

  const crashed = findPostmaster(directory).pid;
  process.kill(crashed, 'SIGKILL');
  await expect
    .poll(() => findPostmaster(directory)?.pid ?? crashed, { timeout: 30_000 })
    .not.toBe(crashed);
  await expect.poll(() => read(second), { timeout: 30_000 }).toEqual([{ word: 'ŁÓDŹ' }]);

  // One arrives at various moments while the last is leaving. Neither may be kept waiting.
  let newcomer = second;
  for (const delay of [0, 15, 20, 25, 30]) {
    [, newcomer] = await Promise.all([newcomer.release(), sleep(delay).then(lease)]);
  }
  expect(await read(newcomer)).toEqual([{ word: 'ŁÓDŹ' }]);
  await newcomer.release();
  expect(findPostmaster(directory)).toBeUndefined();
});
