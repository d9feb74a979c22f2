import { expect, test } from 'vitest';
import { SAMPLE_RESIDENTS } from '@/lib/domain/identity/sample-residents';
import { redeemSmsCode, sampleSmsCode, sendSmsCode } from '@/lib/domain/identity/sms-code';
import { findRound } from '@/lib/domain/rounds/find-round';
import { db } from '@/lib/platform/db/client';
import { byDetails } from '@/test/support/identity';
import { cast, person, refusalOf, valueOf } from '@/test/support/rounds';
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

  const round = await findRound('this-year');
  const phone = valueOf(
    await sendSmsCode(round, { phone: '06 12345678', locale: 'en', clientAddress: '' }),
  );
  valueOf(await redeemSmsCode(phone, await sampleSmsCode()));
  for (const resident of SAMPLE_RESIDENTS) valueOf(await byDetails(round, phone, resident));
});
