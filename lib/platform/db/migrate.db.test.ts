import { expect, test } from 'vitest';
import { diffAgainstSchema } from '@/scripts/schema-diff';
import { createDatabase, sql } from '@/test/support/databases';
import { migrate, readMigrations } from './migrate';

test('the migrations build the schema, and a difference would show', async () => {
  expect(await diffAgainstSchema(process.env.DATABASE_URL)).toBeUndefined();
  await sql('CREATE TABLE stray (id int PRIMARY KEY)');
  expect(await diffAgainstSchema(process.env.DATABASE_URL)).toContain('DROP TABLE "stray"');
});

test('simultaneous starts apply each migration once', async () => {
  const url = await createDatabase({ migrated: false });
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat().sort()).toEqual(readMigrations().map(({ name }) => name));
  expect(await sql('SELECT * FROM graphile_worker.jobs', [], url)).toEqual([]);
});

test('a failed migration leaves nothing behind; edited and unknown ones are refused', async () => {
  const url = await createDatabase({ migrated: false });
  const first = { name: '1_first', sql: 'CREATE TABLE one ()', checksum: 'a' };
  const broken = {
    name: '2_broken',
    sql: 'BEGIN;\nCREATE TABLE two ();\nCOMMIT;\nSELECT 1 / 0;',
    checksum: 'b',
  };
  await expect(migrate(url, [first, broken])).rejects.toThrow('2_broken failed: division by zero');
  expect(await sql(`SELECT to_regclass('one') AS one, to_regclass('two') AS two`, [], url)).toEqual(
    [{ one: 'one', two: null }],
  );
  await expect(migrate(url, [{ ...first, checksum: 'c' }])).rejects.toThrow('has been edited');
  await expect(migrate(url, [])).rejects.toThrow('newer Evenshare');
});
