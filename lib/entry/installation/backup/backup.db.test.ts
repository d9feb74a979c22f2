import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { eraseLinks } from '@/lib/domain/ballots/erase-links';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { migrate, readMigrations } from '@/lib/platform/db/migrate';
import { withConnection } from '@/lib/platform/db/with-connection';
import { diffAgainstSchema } from '@/scripts/schema-diff';
import { sql } from '@/test/support/databases';
import { moveToEmptyInstallation } from '@/test/support/installations';
import { cast, closeAndCount, openRound, person, valueOf } from '@/test/support/rounds';
import { restoreBackup } from './restore-backup';
import { listTables } from './tables';
import { writeBackup } from './write-backup';

const folder = mkdtempSync(join(tmpdir(), 'evenshare-backup-'));
const file = join(folder, 'backup');
afterAll(() => rmSync(folder, { recursive: true }));

const everything = () =>
  withConnection(async (client) => {
    const rows = {};
    for (const { name, key } of await listTables(client)) {
      rows[name] = (
        await client.query(`SELECT whole::text FROM ${name} whole ORDER BY ${key}`)
      ).rows;
    }
    return rows;
  });

test('a restored installation has every row, its guards and its jobs, and voting goes on', async () => {
  await person('auditor');
  const description = 'Łódź "quoted" \\ \n#end\r\u2028 😀';
  const published = await openRound({
    description,
    budgets: [{ amount: '12345678901234567890.12' }],
  });
  valueOf(await cast(published, published.codes[0], '1'));
  await closeAndCount(published);
  valueOf(await publishRound(COMMAND_LINE, published.id));
  const open = await openRound({ voters: 400 });
  const mail = { data: { recipient: 'a@example.org', subject: '', body: '' } };
  await db().outboxMail.create(mail);

  const [code, ...others] = open.codes;
  valueOf(await cast(open, code, '1'));
  await writeBackup(file);
  // The closed round's open ballots were still there, and the backup must have left them out.
  expect(await db().openBallot.count()).toBe(2);
  await eraseLinks(60_000);
  const before = await everything();
  const text = gunzipSync(readFileSync(file)).toString();
  expect(text).not.toContain(process.env.EVENSHARE_SECRET);
  await expect(restoreBackup(file)).rejects.toThrow('has rounds or accounts');

  // The close moves ballots between tables; a copy taken meanwhile has them in exactly one.
  await Promise.all(others.map((other) => cast(open, other, '2')));
  await Promise.all([writeBackup(`${file}-racing`), closeAndCount(open)]);
  const racing = gunzipSync(readFileSync(`${file}-racing`)).toString();
  expect(racing.match(/"vote": "2"/g)).toHaveLength(399);

  await moveToEmptyInstallation();
  const empty = await everything();
  for (const [bytes, problem] of [
    [readFileSync(file).subarray(0, -20), 'damaged'],
    [readFileSync(file).map((byte, at, all) => (at === all.length >> 1 ? ~byte : byte)), 'damaged'],
    [gzipSync(text.replace(/#end\n$/, '')), 'damaged'],
    [gzipSync(text.replace('"vote": "1"', '"vote": "2"')), 'damaged'],
    [gzipSync(text.replace('"vote": "1"', '"vote": 1"')), 'damaged'],
    [gzipSync(text.replace(/.*"vote": "1".*\n/, '')), 'damaged'],
    [gzipSync(text.replace(/#sha256 .*\n/, '')), 'damaged'],
    [gzipSync(text.replace(/#end\n$/, '#jobs\n#end\n')), 'damaged'],
    [gzipSync(text.replace('"format":1', '"format"')), 'damaged'],
    [gzipSync(text.replace('"migrations":[', '"migrations":["future",')), 'newer Evenshare'],
    ['META\n', 'not an Evenshare backup'],
  ]) {
    writeFileSync(`${file}-bad`, bytes);
    await expect(restoreBackup(`${file}-bad`)).rejects.toThrow(problem);
  }
  expect(await everything()).toEqual(empty);

  await restoreBackup(file);
  expect(await everything()).toEqual(before);
  expect(await diffAgainstSchema(process.env.DATABASE_URL)).toBeUndefined();
  await expect(sql('DELETE FROM "SealedBallot"')).rejects.toThrow('cannot be changed');
  expect(await sql('SELECT key FROM graphile_worker.jobs')).toContainEqual({
    key: `count-round:${published.id}`,
  });
  await db().outboxMail.create(mail);
  valueOf(await cast(open, code, '3'));
  expect(await db().openBallot.findMany()).toMatchObject([{ vote: '3' }]);
});

test('a backup holds up no voter, and has exactly the ballots from before it began', async () => {
  await moveToEmptyInstallation();
  const round = await openRound({ voters: 3 });
  const [changing, steady, late] = round.codes;
  for (const code of [changing, steady]) valueOf(await cast(round, code, '1'));
  const before = await everything();

  await withConnection(async (obstacle) => {
    // Tables are copied by name, so this stops the backup after the budgets and before the ballots.
    await obstacle.query('BEGIN; LOCK "Endorsement"');
    const writing = writeBackup(file);
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Endorsement"'::regclass
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
    await expect.poll(() => sql(waiting), { timeout: 30_000 }).toHaveLength(1);
    for (const code of [changing, late]) valueOf(await cast(round, code, '2'));
    await closeAndCount(round);
    await obstacle.query('ROLLBACK');
    await writing;
  });

  await moveToEmptyInstallation();
  await restoreBackup(file);
  expect(await everything()).toEqual(before);
});

test('a backup made under the first migrations is migrated, and its round goes on', async () => {
  await moveToEmptyInstallation();
  const round = await openRound();
  valueOf(await cast(round, round.codes[0], '1'));
  const today = process.env.DATABASE_URL;

  // The same round as an earlier version held it: only the tables and columns that it knew.
  await moveToEmptyInstallation({ migrated: false });
  await migrate(process.env.DATABASE_URL, readMigrations().slice(0, 2));
  await withConnection(async (client) => {
    await client.query('BEGIN; SET LOCAL session_replication_role = replica');
    for (const { name, columns } of await listTables(client)) {
      const [{ rows }] = await sql(
        `SELECT json_agg(one)::text AS rows FROM ${name} one`,
        [],
        today,
      );
      await client.query(
        `INSERT INTO ${name} (${columns}) SELECT ${columns}
         FROM json_populate_recordset(NULL::${name}, $1) ON CONFLICT DO NOTHING`,
        [rows],
      );
    }
    await client.query('COMMIT');
  });
  await writeBackup(file);

  await moveToEmptyInstallation();
  expect((await restoreBackup(file)).migrations).toHaveLength(2);
  expect(await diffAgainstSchema(process.env.DATABASE_URL)).toBeUndefined();
  valueOf(await cast(round, round.codes[1], '2'));
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const bundle = await publishedBundle({ ...round, phase: 'published' });
  expect(verifyBundle(bundle)).toMatchObject({
    verified: true,
    budgets: [{ recount: { ballots: 2 } }],
  });
});

test('a bundle of any size is copied in lines of one size', async () => {
  await moveToEmptyInstallation();
  const zip = randomBytes(5 * 2 ** 20 + 1);
  const bundle = { roundId: (await openRound()).id, sha256: '', publicKey: '', size: zip.length };
  await db().auditBundle.create({ data: { ...bundle, zip } });
  await writeBackup(file);
  const lines = gunzipSync(readFileSync(file)).toString().split('\n');
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(2.1 * 2 ** 20);

  await moveToEmptyInstallation();
  await restoreBackup(file);
  expect(zip.equals((await db().auditBundle.findFirst()).zip)).toBe(true);
});
