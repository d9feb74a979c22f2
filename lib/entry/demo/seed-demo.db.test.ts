import { expect, test } from 'vitest';
import { findRound } from '@/lib/domain/rounds/find-round';
import { db } from '@/lib/platform/db/client';
import { cast, person, refusalOf } from '@/test/support/rounds';
import { seedDemo } from './seed-demo';

test('the demo stays out of real data, is made once, and prints codes that vote', async () => {
  await person('administrator');
  await expect(seedDemo()).rejects.toThrow('holds real data');
  await db().user.deleteMany();

  const lines = await seedDemo();
  expect(await seedDemo()).toEqual(lines);
  const rounds = await db().round.findMany({ orderBy: { phase: 'asc' } });
  expect(rounds.map(({ phase }) => phase)).toEqual(['proposals', 'voting', 'published']);
  const ballot = await cast(await findRound('this-year'), lines.at(-1), '1', {
    budget: 'town-wide-projects',
  });
  expect(refusalOf(ballot)).toBe('accepted');
});
