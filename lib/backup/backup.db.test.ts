import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/auth/actor';
import { config } from '@/lib/config';
import { db, disconnect } from '@/lib/db/client';
import { withConnection } from '@/lib/db/with-connection';
import { publishRound } from '@/lib/rounds/publish-round';
import { diffAgainstSchema } from '@/scripts/schema-diff';
import { createDatabase, sql } from '@/test/support/databases';
import { cast, closeAndCount, openRound, person, valueOf } from '@/test/support/rounds';
import { restoreBackup } from './restore-backup';
import { listTables } from './tables';
import { writeBackup } from './write-backup';

const folder = mkdtempSync(join(tmpdir(), 'evenshare-backup-'));
const file = join(folder, 'backup');
afterAll(() => rmSync(folder, { recursive: true }));

/** From here on the application uses a new database. */
async function moveToEmptyInstallation() {
  const url = await createDatabase();
  await disconnect();
  config().DATABASE_URL = process.env.DATABASE_URL = url;
}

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
  const before = await everything();
  await writeBackup(file);
  const text = gunzipSync(readFileSync(file)).toString();
  expect(text).not.toContain(config().EVENSHARE_SECRET);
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
    [gzipSync(text.replace(/#end\n$/, '')), 'damaged'],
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
