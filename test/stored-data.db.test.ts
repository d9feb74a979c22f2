// What an earlier version stored has to keep working. Never make these fixtures afresh; add more.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { roundReport } from '@/lib/domain/results/round-report';
import { storedResults } from '@/lib/domain/results/stored-results';
import { findRound } from '@/lib/domain/rounds/find-round';
import { restoreBackup } from '@/lib/entry/installation/backup/restore-backup';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { moveToEmptyInstallation } from './support/installations';
import { cast, closeAndCount, valueOf } from './support/rounds';

const FIXTURES = [
  { folder: 'format-1', codeThatHasVoted: 'K89N-YZ2B-Y1X8-EVZH' },
  { folder: 'format-1-every-phase', codeThatHasVoted: 'JY6P-2YE1-VJ0G-8AN2' },
];

async function restore(folder) {
  await moveToEmptyInstallation();
  await restoreBackup(`test/fixtures/${folder}/installation.backup`);
}

test.each(FIXTURES)(
  '$folder still verifies, opens and takes ballots',
  async ({ folder, codeThatHasVoted }) => {
    const bundle = readFileSync(`test/fixtures/${folder}/audit.zip`);
    expect(verifyBundle(bundle)).toMatchObject({ verified: true, budgets: { length: 3 } });

    await restore(folder);
    const published = await findRound('published');
    expect(await publishedBundle(published)).toEqual(bundle);
    expect((await roundReport(ANONYMOUS, published)).budgets).toHaveLength(3);

    const open = await findRound('open');
    valueOf(await cast(open, codeThatHasVoted, '2'));
    await closeAndCount(open);
    valueOf(await publishRound(COMMAND_LINE, open.id));
    const finished = await findRound('open');
    expect(await storedResults(ANONYMOUS, finished)).toMatchObject([{ result: { ballots: 2 } }]);
    expect(verifyBundle(await publishedBundle(finished)).verified).toBe(true);
  },
);

test('rounds that were stored between the close and publication are finished alike', async () => {
  await restore('format-1-every-phase');
  expect(await db().picture.findMany()).toMatchObject([{ altText: 'A lawn', width: 640 }]);
  const winners = async (slug) =>
    (await storedResults(ANONYMOUS, await findRound(slug))).map(({ result }) => result.funded);

  // All three rounds had the same ballots.
  for (const slug of ['counting', 'counted']) {
    const round = await findRound(slug);
    expect(round.phase).toBe(slug);
    await closeAndCount(round);
    valueOf(await publishRound(COMMAND_LINE, round.id));
    expect(verifyBundle(await publishedBundle(await findRound(slug))).verified).toBe(true);
    expect(await winners(slug)).toEqual(await winners('published'));
  }
});

test('rounds that counted in seats before rounds had a kind come back as committees', async () => {
  await restore('format-1-committee');
  const rounds = await db().round.findMany();
  expect(Object.fromEntries(rounds.map(({ slug, kind }) => [slug, kind]))).toEqual({
    draft: 'committee',
    open: 'committee',
    published: 'committee',
    money: 'budget',
  });
});

test('a stored committee keeps its bundle and its report, and an open one is finished', async () => {
  const stored = (name) => readFileSync(`test/fixtures/format-1-committee/${name}`);
  expect(verifyBundle(stored('audit.zip')).verified).toBe(true);

  await restore('format-1-committee');
  const published = await findRound('published');
  expect(await publishedBundle(published)).toEqual(stored('audit.zip'));
  expect(await roundReport(ANONYMOUS, published)).toMatchObject(JSON.parse(stored('report.json')));

  // The ballots are 1,3 twice and 1,2. The last voter changes their mind.
  const open = await findRound('open');
  valueOf(await cast(open, 'MV6G-9FVE-0Z6G-Z08M', '3'));
  await closeAndCount(open);
  valueOf(await publishRound(COMMAND_LINE, open.id));
  const finished = await findRound('open');
  const [{ result }] = await storedResults(ANONYMOUS, finished);
  expect(result).toMatchObject({ ballots: 3, options: { seats: 2 } });
  expect(result.funded.toSorted()).toEqual(['1', '3']);
  expect(verifyBundle(await publishedBundle(finished)).verified).toBe(true);
});
