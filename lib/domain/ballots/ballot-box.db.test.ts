import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { firstBreak } from '@/lib/core/election/entry-hash';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { countRound } from '@/lib/domain/results/count-round';
import { storedResults } from '@/lib/domain/results/stored-results';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { isKnownSecret } from '@/lib/platform/db/check-secret';
import { db } from '@/lib/platform/db/client';
import { LOG_EVENTS } from '@/lib/platform/env/events';
import { readChain } from '@/lib/platform/log/read-log';
import { sql } from '@/test/support/databases';
import {
  cast,
  closeAndCount,
  draftRound,
  openRound,
  refusalOf,
  valueOf,
} from '@/test/support/rounds';
import { eraseLinks } from './erase-links';

const inRound = (round) => ({ where: { budgetId: round.budgets[0].id } });

/** Another copy of the application, on the same database. */
async function withSecret(secret) {
  vi.resetModules();
  vi.stubEnv('EVENSHARE_SECRET', secret);
  (await import('@/lib/platform/env/config')).config();
  vi.unstubAllEnvs();
  return {
    ...(await import('@/test/support/rounds')),
    ...(await import('@/lib/platform/db/check-secret')),
    ...(await import('@/lib/domain/lifecycle/close-voting')),
    ...(await import('@/lib/domain/lifecycle/open-voting')),
    ...(await import('@/lib/domain/lifecycle/publish-round')),
    ...(await import('@/lib/domain/lifecycle/schedule')),
  };
}

test('50 simultaneous casts by one voter leave one ballot, within the limits', async () => {
  const round = await openRound({ voters: 11, budgets: [{ limits: { maxLength: 2 } }] });
  const [code, ...others] = round.codes;
  const marks = ['1', '2,3', '1,2,3', '3', '1,2'];
  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, at) => cast(round, code, marks[at % 5])),
  );
  expect(answers.map(refusalOf)).toEqual(
    answers.map((_, at) => (at % 5 === 2 ? 'too-many-projects' : 'accepted')),
  );
  const stored = await db().openBallot.findMany(inRound(round));
  expect(stored).toHaveLength(1);
  expect(stored[0].vote).toBe(
    marks[answers.findIndex(({ value }) => value?.tracker === stored[0].tracker) % 5],
  );

  for (const other of others) {
    const repeats = await Promise.all(
      Array.from({ length: 15 }, () => cast(round, other, '1', { nonce: other })),
    );
    expect(new Set(repeats.map((answer) => valueOf(answer).tracker)).size).toBe(1);
  }
  expect(await db().openBallot.count(inRound(round))).toBe(11);
});

test('casts that race two closes are either acknowledged and counted, or refused', async () => {
  const round = await openRound({ voters: 3000 });
  const waiting = [...round.codes];
  const acknowledged = [];
  const voting = Array.from({ length: 16 }, async () => {
    for (;;) {
      const answer = await cast(round, waiting.pop(), '1');
      if (!answer.ok) return refusalOf(answer);
      acknowledged.push(answer.value.tracker);
    }
  });
  while (acknowledged.length < 50) await sleep(5);
  const closing = async () => {
    valueOf(await closeVoting(COMMAND_LINE, round.id));
    valueOf(await countRound(round.id));
  };
  await Promise.all([closing(), closing()]);

  expect(new Set(await Promise.all(voting))).toEqual(new Set(['voting-not-open']));
  const sealed = await db().sealedBallot.findMany(inRound(round));
  expect(sealed.map(({ tracker }) => tracker).sort()).toEqual(acknowledged.sort());
  expect(await db().participation.count(inRound(round))).toBe(acknowledged.length);
  const counted = await storedResults(COMMAND_LINE, { ...round, phase: 'counted' });
  expect(counted).toMatchObject([{ result: { ballots: acknowledged.length } }]);
  const log = await readChain(round.id);
  expect(log.slice(3).map(({ action }) => action)).toEqual([
    'round.voting-closed',
    'budget.counted',
    'round.counted',
  ]);
  expect(firstBreak(log)).toBeUndefined();
});

test('after the close, no table or row order connects a voter to a ballot', async () => {
  const round = await openRound({ voters: 30 });
  const trackers = [];
  for (const code of round.codes) trackers.push(valueOf(await cast(round, code, '1')).tracker);
  const tags = (await db().openBallot.findMany(inRound(round))).map(({ voterTag }) =>
    Buffer.from(voterTag).toString('hex'),
  );
  const { secret } = await db().roundSecret.findUnique({ where: { roundId: round.id } });
  await sql('ANALYZE');
  await closeAndCount(round);
  await eraseLinks(60_000);

  const tables = await sql(`SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
    WHERE schemaname IN ('public', 'graphile_worker') UNION SELECT 'pg_stats'`);
  const holding = async (values) => {
    const found = [];
    for (const { name } of tables) {
      const query = `SELECT FROM ${name} AS whole WHERE whole::text ~ $1`;
      if (
        (await db().$queryRawUnsafe(`SELECT 1 AS one WHERE EXISTS (${query})`, values.join('|')))
          .length
      )
        found.push(name);
    }
    return found;
  };
  expect(await holding([...tags, Buffer.from(secret).toString('hex')])).toEqual([]);
  expect(await holding(trackers)).toEqual(['public."SealedBallot"']);

  const rowsOf = (table) =>
    sql(`SELECT xmin::text, cmin::text, * FROM "${table}" WHERE "budgetId" = $1 ORDER BY ctid`, [
      round.budgets[0].id,
    ]);
  const [ballots, voters] = [await rowsOf('SealedBallot'), await rowsOf('Participation')];
  expect(Object.keys(ballots[0])).toEqual([
    'xmin',
    'cmin',
    'budgetId',
    'tracker',
    'vote',
    'points',
  ]);
  expect(ballots.map(({ tracker }) => tracker)).toEqual(trackers.toSorted());
  expect(voters.map(({ voterId }) => voterId)).toEqual(voters.map(({ voterId }) => voterId).sort());
  for (const rows of [ballots, voters]) {
    expect(new Set(rows.map(({ xmin, cmin }) => `${xmin}/${cmin}`)).size).toBe(1);
  }
});

test('the database itself refuses changes to frozen settings, sealed ballots, results and the log', async () => {
  const round = await openRound({ votingClosesAt: new Date('2090-01-01') });
  valueOf(await cast(round, round.codes[0], '1'));
  const [ofRound, ofBudget] = [
    `"roundId" = '${round.id}'`,
    `"budgetId" = '${round.budgets[0].id}'`,
  ];
  const setRound = (change) => `UPDATE "Round" SET ${change} WHERE id = '${round.id}'`;
  const newBallot = `'${round.budgets[0].id}', 'new', '1'`;
  const expectRefused = async (statements) => {
    for (const statement of statements) {
      const outcome = await sql(statement).then(
        () => 'accepted',
        ({ code }) => code,
      );
      expect(outcome, statement).toBe('EV001');
    }
  };

  await expectRefused([
    setRound(`"frozenSettings" = '{}', fingerprint = encode(sha256('{}'), 'hex')`),
    setRound(`"separateTrackers" = true`),
    setRound(`"latePaperDays" = 1`),
    setRound(`"votingClosesAt" = '2091-01-01'`),
    setRound(`"votingClosesAt" = NULL`),
    setRound(`phase = 'review'`),
    setRound(`phase = 'published'`),
    `DELETE FROM "Round" WHERE id = '${round.id}'`,
    `UPDATE "Budget" SET amount = 1 WHERE ${ofRound}`,
    `UPDATE "Budget" SET options = '{"rule": "greedy"}' WHERE ${ofRound}`,
    `UPDATE "Project" SET cost = 1 WHERE ${ofRound}`,
    `UPDATE "Project" SET status = 'withdrawn' WHERE ${ofRound}`,
    `DELETE FROM "Project" WHERE ${ofRound}`,
    `DELETE FROM "Voter" WHERE ${ofRound}`,
    `DELETE FROM "RoundSecret" WHERE ${ofRound}`,
    `DELETE FROM "OpenBallot" WHERE ${ofBudget}`,
    `INSERT INTO "SealedBallot" VALUES (${newBallot})`,
    `INSERT INTO "SealedBallot" VALUES (gen_random_uuid(), 'new', '1')`,
    'TRUNCATE "OpenBallot"',
  ]);

  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const changes = {
    SealedBallot: `vote = '2'`,
    BudgetResult: `record = '{}'`,
    Turnout: 'online = 9',
    LogEntry: `action = 'x'`,
    Amendment: `reason = 'x'`,
    AuditBundle: `zip = ''`,
  };
  await expectRefused([
    setRound(`phase = 'voting'`),
    setRound(`phase = 'counted'`),
    `INSERT INTO "SealedBallot" VALUES (${newBallot})`,
    `INSERT INTO "OpenBallot" ("budgetId", tracker, vote, "voterTag") VALUES (${newBallot}, 'x')`,
    `INSERT INTO "Amendment" VALUES ('${round.id}', 1, 'project_withdrawn', 'Late', '1')`,
    ...Object.entries(changes).flatMap(([table, change]) => [
      `UPDATE "${table}" SET ${change}`,
      `DELETE FROM "${table}"`,
      `TRUNCATE "${table}" CASCADE`,
    ]),
  ]);
});

test('with the wrong server secret, ballots are refused and the stored ones still count', async () => {
  const round = await openRound();
  valueOf(await cast(round, round.codes[0], '2'));
  const other = await withSecret('another secret, as after a careless move');
  expect(refusalOf(await other.cast(round, round.codes[0], '1'))).toBe('wrong-server-secret');

  // Nor does it open, close or sign anything, by hand or on schedule, until the secret is adopted.
  onTestFinished(() => db().secretCheck.deleteMany());
  expect(await isKnownSecret()).toBe(true);
  const draft = await draftRound();
  const votingOpensAt = new Date();
  await db().round.update({ where: { id: draft.id }, data: { votingOpensAt } });
  const logged = [];
  LOG_EVENTS.subscribe(({ event }) => logged.push(event));
  const unpublished = await closeAndCount(await openRound());
  for (const step of [
    await other.openVoting(COMMAND_LINE, draft.id),
    await other.advanceRound(draft.id),
    await other.closeVoting(COMMAND_LINE, round.id),
    await other.publishRound(COMMAND_LINE, unpublished.id),
  ]) {
    expect(refusalOf(step)).toBe('unknown-server-secret');
  }
  expect(logged).toEqual(Array(4).fill('secret.wrong'));
  expect(await db().round.findUnique({ where: { id: draft.id } })).toMatchObject({ votingOpensAt });

  expect(await other.isKnownSecret(true)).toBe(true);
  const counted = await other.closeAndCount(round);
  expect(await storedResults(COMMAND_LINE, counted)).toMatchObject([
    { result: { ballots: 1, funded: ['2'] } },
  ]);
});

test('a withdrawn project wins nothing and uses up nobody’s allowance', async () => {
  const round = await openRound({ budgets: [{ limits: { maxLength: 2, maxSumCost: '100' } }] });
  const [early, late, again] = round.codes;
  const withdraw = async (publicId, reason = 'The land was sold') => {
    const { id } = await db().project.findFirst({ where: { roundId: round.id, publicId } });
    return refusalOf(await withdrawFromBallot(COMMAND_LINE, { projectId: id, reason }));
  };
  for (const code of [early, again]) valueOf(await cast(round, code, '1,2'));
  expect(refusalOf(await cast(round, late, '1,2,3'))).toBe('too-many-projects');

  expect(await withdraw('1', ' ')).toBe('invalid-input');
  expect(await withdraw('1')).toBe('accepted');
  expect(await withdraw('1')).toBe('wrong-status');
  // This process still remembers the ballot paper from before the withdrawal.
  expect(valueOf(await cast(round, again, '1,3')).choices).toEqual([{ project: '3' }]);
  expect(valueOf(await cast(round, late, '1,2,3')).choices).toEqual([
    { project: '2' },
    { project: '3' },
  ]);

  const [{ result }] = await storedResults(COMMAND_LINE, await closeAndCount(round));
  expect(result).toMatchObject({ ballots: 3, funded: ['3', '2'] });
  expect(await withdraw('2')).toBe('wrong-phase');
});
