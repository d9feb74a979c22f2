// What an earlier version stored has to keep working. Never make these fixtures afresh; add more.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publishedBundle } from '@/lib/audit/published-bundle';
import { verifyBundle } from '@/lib/audit/verify-bundle';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/auth/actor';
import { restoreBackup } from '@/lib/backup/restore-backup';
import { roundReport } from '@/lib/results/round-report';
import { storedResults } from '@/lib/results/stored-results';
import { findRound } from '@/lib/rounds/find-round';
import { publishRound } from '@/lib/rounds/publish-round';
import { cast, closeAndCount, valueOf } from './support/rounds';

const FIXTURES = 'test/fixtures/format-1';
const CODE_THAT_HAS_VOTED = 'K89N-YZ2B-Y1X8-EVZH';

test('a bundle and a backup of format 1 still verify, open and take ballots', async () => {
  const bundle = readFileSync(`${FIXTURES}/audit.zip`);
  expect(verifyBundle(bundle)).toMatchObject({ verified: true, budgets: { length: 3 } });

  await restoreBackup(`${FIXTURES}/installation.backup`);
  const published = await findRound('published');
  expect(await publishedBundle(published)).toEqual(bundle);
  expect((await roundReport(ANONYMOUS, published)).budgets).toHaveLength(3);

  const open = await findRound('open');
  valueOf(await cast(open, CODE_THAT_HAS_VOTED, '2'));
  await closeAndCount(open);
  valueOf(await publishRound(COMMAND_LINE, open.id));
  const finished = await findRound('open');
  expect(await storedResults(ANONYMOUS, finished)).toMatchObject([{ result: { ballots: 2 } }]);
  expect(verifyBundle(await publishedBundle(finished)).verified).toBe(true);
});
