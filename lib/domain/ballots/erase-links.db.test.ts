// On a server of its own, whose every file is searched, the write-ahead log included.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { findRound } from '@/lib/domain/rounds/find-round';
import { restoreBackup } from '@/lib/entry/installation/backup/restore-backup';
import { tasks } from '@/lib/entry/server/tasks';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { leaseEmbeddedDatabase } from '@/lib/platform/db/embedded/lease';
import { migrate } from '@/lib/platform/db/migrate';
import { disconnect } from '@/lib/platform/db/pool';
import { config } from '@/lib/platform/env/config';
import { sql } from '@/test/support/databases';
import { cast, openRound, valueOf } from '@/test/support/rounds';
import { eraseLinks, hasLinksToErase } from './erase-links';

const directory = mkdtempSync(join(tmpdir(), 'evenshare-test-'));
let lease;
beforeAll(async () => {
  lease = await leaseEmbeddedDatabase(directory, { disposable: true });
  await migrate(lease.url);
  await disconnect();
  config().DATABASE_URL = process.env.DATABASE_URL = lease.url;
}, 120_000);
afterAll(async () => {
  await disconnect();
  await lease.release();
  rmSync(directory, { recursive: true });
});

/** The round's secret and its ballots' keyed hashes, each as it lies in a file. */
async function linksOf(round) {
  const rows = await sql(
    `SELECT secret AS link FROM "RoundSecret" WHERE "roundId" = $1 UNION ALL
     SELECT link FROM "OpenBallot" o JOIN "Budget" b ON b.id = o."budgetId",
       unnest(ARRAY["voterTag", substring(bit_send("maskedVoter") FROM 5)]) link
     WHERE b."roundId" = $1 AND link IS NOT NULL`,
    [round.id],
  );
  return rows.map(({ link }) => link);
}

async function filesHolding(values) {
  await sql('CHECKPOINT');
  const files = readdirSync(directory, { recursive: true, withFileTypes: true });
  return files
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .filter((file) => {
      const bytes = readFileSync(file);
      return values.some((value) => bytes.includes(value));
    });
}

const close = async (round) => valueOf(await closeVoting(COMMAND_LINE, round.id, 'A test'));

test('a round that was open in a released database leaves no link in any file', async () => {
  // The rows go into the released tables, and the migrations then move them.
  await restoreBackup('test/fixtures/format-1-every-phase/installation.backup');
  const round = await findRound('open');
  const links = await linksOf(round);
  expect(links).toHaveLength(3);
  expect(await filesHolding(links)).not.toEqual([]);
  await close(round);
  await eraseLinks();
  expect(await filesHolding(links)).toEqual([]);
  const where = {
    budgetId: {
      in: (await db().budget.findMany({ where: { roundId: round.id } })).map(({ id }) => id),
    },
  };
  expect(await db().participation.count({ where })).toBe(2);
});

test('no file keeps a link, a replaced ballot or the order, while another round stays open', async () => {
  const [round, other] = [await openRound({ voters: 12 }), await openRound({ voters: 12 })];
  const [replaced, trackers] = [[], []];
  for (const [at, code] of round.codes.entries()) {
    replaced.push(valueOf(await cast(round, code, '1')).tracker);
    valueOf(await cast(other, other.codes[at], '1'));
    trackers.push(valueOf(await cast(round, code, '2')).tracker);
  }
  await sql('ANALYZE');
  const links = [...(await linksOf(round)), ...replaced];

  // A backup that began before the close still needs the open ballots.
  const backup = new pg.Client(lease.url);
  await backup.connect();
  await backup.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
  await close(round);
  await expect(eraseLinks(0)).rejects.toThrow('A backup');
  expect((await backup.query('SELECT FROM "OpenBallot"')).rowCount).toBe(24);
  await backup.end();
  expect(await hasLinksToErase()).toBe(true);

  await eraseLinks();
  expect(await filesHolding(links)).toEqual([]);
  const sealed = await sql(`SELECT pg_relation_filepath(name) AS path
    FROM unnest(ARRAY['"SealedBallot"', '"SealedBallot_pkey"']) name ORDER BY 1`);
  expect((await filesHolding(trackers)).sort()).toEqual(
    sealed.map(({ path }) => join(directory, 'postgres', path)).sort(),
  );
  expect(await filesHolding((await linksOf(other)).slice(-1))).not.toEqual([]);
  valueOf(await cast(other, other.codes[0], '3'));
});

test('a close that dies midway leaves no earlier list to set against the next one', async () => {
  const queued = () =>
    sql(`SELECT task_identifier AS task FROM graphile_worker.jobs
      WHERE task_identifier = 'erase-failed-seal'`);
  expect(await queued()).toEqual([]);
  const round = await openRound();
  const { tracker } = valueOf(await cast(round, round.codes[0], '1'));

  const holder = new pg.Client(lease.url);
  await holder.connect();
  await holder.query('BEGIN; LOCK "CountRun"');
  const dying = close(round).catch(() => 'died');
  const END_WAITING = `SELECT pg_terminate_backend(pid) FROM pg_locks
    WHERE NOT granted AND relation = '"CountRun"'::regclass`;
  await vi.waitUntil(async () => (await sql(END_WAITING)).length > 0, 30_000);
  expect(await dying).toBe('died');
  await holder.end();

  valueOf(await cast(round, round.codes[0], '2'));
  await close(round);
  await eraseLinks();
  expect(await filesHolding([tracker])).not.toEqual([]);
  for (const { task } of await queued()) await tasks[task]({});
  expect(await filesHolding([tracker])).toEqual([]);
});
