import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db, disconnect } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { createDatabase, sql } from '@/test/support/databases';
import { cast, closeAndCount, openRound, valueOf } from '@/test/support/rounds';
import { restoreBackup } from './backup/restore-backup';
import { writeBackup } from './backup/write-backup';
import { openInstallation } from './open';

const folder = mkdtempSync(join(tmpdir(), 'evenshare-managed-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A database whose user owns neither the schema nor the extension, and has unusual defaults. */
async function moveToManagedServer() {
  const url = new URL(await createDatabase({ migrated: false }));
  const [name, providerUrl] = [url.pathname.slice(1), url.href];
  const asProvider = (text) => sql(text, [], providerUrl);
  await asProvider(`
    CREATE ROLE ${name} LOGIN PASSWORD 'password';
    CREATE SCHEMA ${name} AUTHORIZATION ${name};
    CREATE SCHEMA extensions; CREATE EXTENSION pg_trgm SCHEMA extensions;
    CREATE TABLE public.monitoring (id serial PRIMARY KEY, parent int REFERENCES public.monitoring);
    ALTER ROLE ${name} SET DateStyle = German;
    ALTER ROLE ${name} SET client_encoding = LATIN1;
    ALTER ROLE ${name} SET bytea_output = escape;
    ALTER ROLE ${name} SET standard_conforming_strings = off;
    ALTER ROLE ${name} SET extra_float_digits = -10`);
  Object.assign(url, { username: name, password: 'password' });
  await disconnect();
  config().DATABASE_URL = process.env.DATABASE_URL = url.href;

  // Each refusal names the statement that mends it.
  for (const missing of [
    'ALL ON SCHEMA public',
    'CREATE ON DATABASE',
    'USAGE ON SCHEMA extensions',
  ]) {
    const { message } = await openInstallation(folder).catch((error) => error);
    expect(message).toContain(`Run: GRANT ${missing}`);
    await asProvider(message.split('Run: ')[1]);
  }
  await openInstallation(folder);
  return asProvider;
}

test('a round runs on a managed server, and moves to another in mid-vote', async () => {
  await moveToManagedServer();
  const published = await openRound();
  valueOf(await cast(published, published.codes[0], '1'));
  await closeAndCount(published);
  valueOf(await publishRound(COMMAND_LINE, published.id));
  const round = await openRound({ description: 'Łódź \\ 😀' });
  valueOf(await cast(round, round.codes[0], '1'));
  const place = { latitude: 51.759248, longitude: 19.455983 };
  await db().project.updateMany({ where: { roundId: published.id }, data: place });
  const before = await db().round.findMany({ orderBy: { id: 'asc' } });
  await writeBackup(join(folder, 'backup'));

  const asProvider = await moveToManagedServer();
  await asProvider('INSERT INTO public.monitoring DEFAULT VALUES');
  await restoreBackup(join(folder, 'backup'));
  expect(await asProvider('SELECT id FROM public.monitoring')).toEqual([{ id: 1 }]);
  expect(await db().round.findMany({ orderBy: { id: 'asc' } })).toEqual(before);
  expect(await db().project.findFirst({ where: { roundId: published.id } })).toMatchObject(place);
  const [stored] = await asProvider(
    `SELECT description, "createdAt" FROM "Round" WHERE id = '${round.id}'`,
  );
  expect(stored).toEqual({ description: 'Łódź \\ 😀', createdAt: round.createdAt });

  valueOf(await cast(round, round.codes[1], '2'));
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  for (const [one, ballots] of [
    [published, 1],
    [round, 2],
  ]) {
    const bundle = await publishedBundle({ ...one, phase: 'published' });
    expect(verifyBundle(bundle)).toMatchObject({
      verified: true,
      budgets: [{ recount: { ballots } }],
    });
  }
});
