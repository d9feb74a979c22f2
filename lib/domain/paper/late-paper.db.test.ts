import { beforeAll, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { advanceRound, queueDueRounds } from '@/lib/domain/lifecycle/schedule';
import { countRound } from '@/lib/domain/results/count-round';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { storedResults } from '@/lib/domain/results/stored-results';
import { findRound } from '@/lib/domain/rounds/find-round';
import { sql } from '@/test/support/databases';
import { upload } from '@/test/support/imports';
import { ballotsIn, moveDeadline, paperRound } from '@/test/support/paper';
import { person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmBatch } from './confirm-batch';
import { enterPaperBallots } from './enter-paper-ballots';

let clerk, administrator;
beforeAll(async () => {
  [clerk, administrator] = [await person('clerk'), await person('administrator')];
});

const votingClosesAt = new Date('2095-01-01T00:00:00Z');

test('after the deadline only paper is taken, until its days are over and the round closes', async () => {
  const { round, idOf, enter, online } = await paperRound(administrator, {
    votingClosesAt,
    latePaperDays: 2,
  });
  const isQueued = async () => {
    await queueDueRounds();
    const key = `advance:${round.id}`;
    return (await sql('SELECT FROM graphile_worker.jobs WHERE key = $1', [key])).length > 0;
  };
  valueOf(await online('001', '1'));
  const late = await moveDeadline(round, { hoursAgo: 47 });
  expect(refusalOf(await online('003', '1'))).toBe('voting-not-open');
  valueOf(await enterPaperBallots(clerk, late, idOf('001'), { citywide: '2' }));
  const batch = await upload(clerk, late, 'paper', 'voter,vote\n002,3');
  valueOf(await confirmBatch(administrator, late, batch));
  expect(await isQueued()).toBe(false);
  valueOf(await advanceRound(round.id));
  expect(await storedResults(administrator, await findRound(round.slug))).toBeUndefined();
  expect(refusalOf(await closeVoting(administrator, round.id))).toBe('invalid-input');

  // `enter` still holds the round as it opened, so the refusal is the database's own.
  await moveDeadline(round, { hoursAgo: 48 });
  expect(refusalOf(await enter('003', { citywide: '1' }))).toBe('voting-not-open');
  expect(await ballotsIn(round)).toEqual(['2', '3']);
  expect(await isQueued()).toBe(true);
  valueOf(await advanceRound(round.id));
  expect((await findRound(round.slug)).phase).toBe('counting');
});

test('the period is frozen, and a close before its end shows as early', async () => {
  const { round } = await paperRound(administrator, { votingClosesAt, latePaperDays: 2 });
  expect(JSON.parse(round.frozenSettings)).toMatchObject({ format: 1, latePaperDays: 2 });
  valueOf(await closeVoting(administrator, round.id, 'All paper is in'));
  valueOf(await countRound(round.id));
  valueOf(await publishRound(administrator, round.id));
  expect(verifyBundle(await publishedBundle(await findRound(round.slug)))).toMatchObject({
    verified: true,
    earlyClose: { deadline: '2095-01-03T00:00:00.000Z', reason: 'All paper is in' },
  });
});
