import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { findRound } from '@/lib/domain/rounds/find-round';
import { momentOf } from '@/lib/domain/rounds/local-time';
import { queueWhatIsDue, tasks } from '@/lib/entry/server/tasks';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { startJobs } from '@/lib/platform/jobs/runner';
import { cast, draftRound, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { extendDeadline } from './amend-round';
import { advanceRound } from './schedule';

const phaseOf = async ({ slug }) => (await findRound(slug)).phase;

test('a round keeps to the town hall clock when the clocks change', async () => {
  const inWarsaw = (date, time, repeated) => momentOf({ date, time }, 'Europe/Warsaw', repeated);
  // In 2095 the clocks go forward on 27 March and back on 30 October.
  const round = await draftRound({
    proposalsOpenAt: inWarsaw('2095-03-26', '09:00', 'earlier'),
    proposalsCloseAt: inWarsaw('2095-03-27', '09:00', 'later'),
    votingOpensAt: inWarsaw('2095-10-29', '09:00', 'earlier'),
    votingClosesAt: inWarsaw('2095-10-30', '02:30', 'later'),
  });
  for (const [now, phase] of [
    ['2095-03-26T07:59:59Z', 'draft'],
    ['2095-03-26T08:00:00Z', 'proposals'],
    ['2095-03-27T06:59:59Z', 'proposals'],
    ['2095-03-27T07:00:00Z', 'review'],
    ['2095-10-29T06:59:59Z', 'review'],
    ['2095-10-29T07:00:00Z', 'voting'],
    ['2095-10-30T00:30:00Z', 'voting'], // 02:30 for the first time
    ['2095-10-30T01:30:00Z', 'counting'],
  ]) {
    valueOf(await advanceRound(round.id, new Date(now)));
    expect(await phaseOf(round), now).toBe(phase);
  }
});

test('the deadline holds while no job runs, and a late job respects an extension', async () => {
  const votingClosesAt = new Date(Date.now() + 3_600_000);
  const round = await openRound({ votingClosesAt });
  valueOf(await cast(round, round.codes[0], '1'));
  await db().$transaction([
    db().$executeRaw`SET LOCAL session_replication_role = replica`,
    db().$executeRaw`UPDATE "Round" SET "votingClosesAt" = now() WHERE id = ${round.id}::uuid`,
  ]);
  await sleep(5);
  expect(refusalOf(await cast(round, round.codes[1], '1'))).toBe('voting-not-open');
  expect(await phaseOf(round)).toBe('voting');

  const extend = async (actor, until) =>
    refusalOf(
      await extendDeadline(actor, { roundId: round.id, votingClosesAt: until, reason: 'Outage' }),
    );
  expect(await extend(await person('reviewer'), votingClosesAt)).toBe('forbidden');
  expect(await extend(COMMAND_LINE, votingClosesAt)).toBe('accepted');
  expect(await extend(COMMAND_LINE, new Date(votingClosesAt - 1000))).toBe('invalid-input');
  valueOf(await advanceRound(round.id));
  valueOf(await cast(round, round.codes[1], '1'));
});

test('the job queue opens, closes and counts by itself, and reports a round that cannot open', async () => {
  const administrator = await person('administrator');
  const votingOpensAt = new Date();
  const unready = await draftRound({ votingOpensAt, budgets: [{ costs: [] }] });
  const round = await draftRound({ votingOpensAt, votingClosesAt: new Date(Date.now() + 3500) });
  await db().import.create({
    data: {
      roundId: round.id,
      kind: 'paper',
      status: 'waiting',
      fileName: '',
      uploadedBy: round.id,
    },
  });
  for (const instance of [1, 2].map(() => startJobs(tasks, queueWhatIsDue)))
    onTestFinished(instance.stop);

  await expect.poll(() => phaseOf(round), { timeout: 30_000 }).toBe('counted');
  const log = await db().logEntry.findMany({
    where: { chain: round.id, actor: 'schedule' },
    orderBy: { position: 'asc' },
  });
  expect(log.map(({ action }) => action)).toEqual([
    'round.voting-opened',
    'round.voting-closed',
    'budget.counted',
    'round.counted',
  ]);
  expect(await findRound(unready.slug)).toMatchObject({ phase: 'draft', votingOpensAt: null });
  expect(JSON.parse(log[1].details)).toMatchObject({ discardedPaperBatches: 1 });
  const mails = { where: { recipient: administrator.user.email }, orderBy: { id: 'asc' } };
  await expect
    .poll(() => db().outboxMail.findMany(mails), { timeout: 30_000 })
    .toMatchObject([
      { body: expect.stringContaining('has no approved project') },
      { body: expect.stringContaining('1 batch of paper ballots was') },
    ]);
});
