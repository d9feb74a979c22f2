import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { expect, test } from './support/fixtures';

const ELECTION =
  'META\nkey;value\nbudget;100\nvote_type;approval\nPROJECTS\nproject_id;cost\na;60\nb;50\nVOTES\nvoter_id;vote\n';
const PATIENCE = { timeout: 60_000, intervals: [100] };

test('kill -9 of the app and of the database loses no ballot, and the count completes once', async ({
  startServer,
}) => {
  test.setTimeout(240_000);
  const first = await startServer();
  const { settings } = first;
  writeFileSync(join(first.data, 'round.pb'), ELECTION);
  const [second] = await Promise.all([
    startServer({ env: settings }),
    first.cli('import', join(first.data, 'round.pb'), '--slug', 'crash'),
  ]);
  const codes = (await first.cli('codes', 'crash', '--count', '5000')).stdout.trim().split('\n');

  async function connect() {
    const client = new pg.Client(settings.DATABASE_URL).on('error', () => {});
    await client.connect();
    return client;
  }
  async function sql(text) {
    const client = await connect();
    return (await client.query(text).finally(() => client.end())).rows;
  }

  // Voters send the same ballot again, to either instance, until they hear that it is cast.
  const acknowledged = [];
  const statuses = new Set();
  let isVoting = true;
  const voting = Array.from({ length: 6 }, async () => {
    while (isVoting) {
      const code = codes.pop();
      const body = JSON.stringify({ choices: [{ project: 'a' }], nonce: code });
      for (let attempt = codes.length; ; attempt++) {
        const url = `${[first, second][attempt % 2].url}/api/v1/rounds/crash/ballots`;
        const headers = { authorization: `Bearer ${code}` };
        const answer = await fetch(url, { method: 'POST', headers, body })
          .then(async (response) => ({ status: response.status, ...(await response.json()) }))
          .catch(() => undefined);
        if (answer) statuses.add(answer.status);
        await sleep(30);
        if (answer?.tracker && acknowledged.push(answer.tracker)) break;
      }
    }
  });
  async function moreBallots() {
    const wanted = acknowledged.length + 30;
    await expect.poll(() => acknowledged.length, PATIENCE).toBeGreaterThan(wanted);
  }

  await moreBallots();
  first.crashDatabase();
  await expect.poll(() => statuses.has(503), PATIENCE).toBe(true);
  await moreBallots();
  await first.stop('SIGKILL');
  await moreBallots();
  isVoting = false;
  await Promise.all(voting);
  expect([...statuses].sort()).toEqual([200, 503]);

  // A lock holds each count just before it stores its result, so that the crash hits it midway.
  const obstacle = await connect();
  await obstacle.query('BEGIN; LOCK "BudgetResult" IN EXCLUSIVE MODE');
  const heldCounts = async () =>
    (
      await sql(
        `SELECT pid FROM pg_locks WHERE NOT granted AND relation = '"BudgetResult"'::regclass`,
      )
    ).map(({ pid }) => pid);
  await sql(`SET session_replication_role = replica; UPDATE "Round" SET "votingClosesAt" = now()`);
  await expect.poll(heldCounts, PATIENCE).toHaveLength(1);
  const [orphan] = await heldCounts();
  await second.stop('SIGKILL');
  await sql(`SELECT pg_terminate_backend(${orphan}, 10000)`); // It would notice only once let through.

  await first.start();
  await expect.poll(heldCounts, PATIENCE).toHaveLength(1);
  first.crashDatabase();
  const phase = () =>
    fetch(`${first.url}/api/v1/rounds/crash`).then(async (answer) => (await answer.json()).phase);
  await expect.poll(phase, PATIENCE).toBe('counted');

  const sealed = await sql('SELECT tracker FROM "SealedBallot" ORDER BY tracker');
  expect(sealed.map(({ tracker }) => tracker)).toEqual(acknowledged.sort());
  const log = await sql('SELECT action FROM "LogEntry" WHERE position > 4 ORDER BY position');
  expect(log.map(({ action }) => action)).toEqual([
    'round.voting-closed',
    'budget.counted',
    'round.counted',
  ]);
  await first.cli('publish', 'crash');
  const { budgets } = await (await fetch(`${first.url}/api/v1/rounds/crash/results`)).json();
  expect(budgets).toMatchObject([{ ballots: acknowledged.length, funded: ['a'] }]);
  for (const secret of acknowledged) expect(first.output + second.output).not.toContain(secret);
});
