// What an earlier version stored has to keep working. Never make these fixtures afresh; add more.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { roundReport } from '@/lib/domain/results/round-report';
import { setAsideUncountable } from '@/lib/domain/results/set-aside';
import { storedResults } from '@/lib/domain/results/stored-results';
import { earlyCloseOf } from '@/lib/domain/rounds/early-close';
import { findRound } from '@/lib/domain/rounds/find-round';
import { restoreBackup } from '@/lib/entry/installation/backup/restore-backup';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { publish } from './support/bundles';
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

test('an imported round keeps its ballots over a limit, and a stuck one publishes the rest', async () => {
  const bundle = readFileSync('test/fixtures/format-1-stuck-and-imported/audit.zip');
  const imported = { verified: true, budgets: [{ imported: 4, recount: { funded: ['a'] } }] };
  expect(verifyBundle(bundle)).toMatchObject(imported);
  await restore('format-1-stuck-and-imported');
  expect(verifyBundle((await publish(await findRound('imported-open'))).zip)).toMatchObject(
    imported,
  );

  // Its board has 201 candidates under pav, and it was closed early before that took a reason.
  const stuck = await findRound('stuck');
  expect(await earlyCloseOf(stuck)).toMatchObject({ reason: undefined });
  expect((await publishRound(COMMAND_LINE, stuck.id)).error.code).toBe('not-counted');
  valueOf(await setAsideUncountable(COMMAND_LINE, stuck.id));
  const { published, zip } = await publish(stuck);
  expect(await roundReport(ANONYMOUS, published)).toMatchObject({
    budgets: [{ name: 'Jury' }],
    setAside: [{ name: 'Board' }],
  });
  expect(verifyBundle(zip)).toMatchObject({
    verified: true,
    earlyClose: { deadline: '2090-01-01T00:00:00.000Z' },
    budgets: [
      { setAside: expect.stringContaining('at most 200') },
      { recount: { funded: ['203'] } },
    ],
  });
});
