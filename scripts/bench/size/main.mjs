// npm run bench:size -- FILE.pb [--voters N]
// What a round with the projects of an approval election needs of a machine, on a server of its
// own on loopback: voters' whole visits, and then the close of a round that N people have voted in.
import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { markField } from '@/lib/core/election/marks';
import { MACHINE } from '../support/figures';
import { runCommandOrThrow, query, withServer } from '../support/server.mjs';
import { fillRound } from './fill.mjs';
import { Visitor } from './visitor.mjs';

const AT_ONCE = 16;
const MAX_VISITS = 5000;
const ROUND = '/rounds/size';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { voters: { type: 'string', default: '1000000' } },
});
const voters = Number(values.voters);
if (positionals.length !== 1 || !Number.isSafeInteger(voters)) {
  throw new Error('Usage: npm run bench:size -- FILE.pb [--voters N]');
}

const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;

/** How often `task` finishes in a second, after a warm-up. */
async function rateOf(task) {
  let total = 0;
  const runFor = async (seconds) => {
    const [start, before] = [performance.now(), total];
    const elapsed = () => (performance.now() - start) / 1000;
    const loop = async () => {
      while (elapsed() < seconds && total < MAX_VISITS) await task(total++);
    };
    await Promise.all(Array.from({ length: AT_ONCE }, loop));
    return (total - before) / elapsed();
  };
  await runFor(4);
  return runFor(12);
}

async function secondsOf(server, ...args) {
  const start = performance.now();
  await runCommandOrThrow(server, ...args);
  return `${args[0]} ${((performance.now() - start) / 1000).toFixed(1)} s`;
}

function peakMemory({ running }) {
  const status = readFileSync(`/proc/${running.child.pid}/status`, 'utf8');
  return megabytes(Number(/VmHWM:\s*(\d+)/.exec(status)[1]) * 1024);
}

async function vote(server, code, project) {
  const visitor = new Visitor(server.url);
  await visitor.open(`${ROUND}/vote?code=${code}`);
  await visitor.submit({ code });
  await visitor.submit({ [markField(project)]: '1', intent: 'cast' });
  if (!visitor.html.includes('data-tracker')) throw new Error('A visit ended without a receipt.');
}

console.log(`${MACHINE}, shared by the load, the server and PostgreSQL`);
await withServer(async (server) => {
  const report = (what, figure) => console.log(`${what}: ${figure}`);
  const pageRate = (path) => rateOf(() => new Visitor(server.url).open(path));
  await runCommandOrThrow(server, 'import', resolve(positionals[0]), '--slug', 'size');
  const codes = (
    await runCommandOrThrow(server, 'codes', 'size', '--count', `${MAX_VISITS}`)
  ).split('\n');
  const { budgets } = await (await fetch(`${server.url}/api/v1${ROUND}`)).json();
  const { projects } = budgets[0];

  const visits = await rateOf((at) => vote(server, codes[at], projects[at % projects.length].id));
  report(`Whole visits, ${projects.length} projects`, `${visits.toFixed(1)}/s`);
  report('List of projects', `${(await pageRate(`${ROUND}/projects`)).toFixed(1)}/s`);
  report('Peak memory of the server while voting', peakMemory(server));

  await fillRound(server, voters);
  const size = await query(server, 'SELECT pg_database_size(current_database()) AS bytes');
  report(`Database with ${voters.toLocaleString('en')} ballots`, megabytes(size.rows[0].bytes));
  const backup = join(server.data, 'size.backup');
  report(await secondsOf(server, 'backup', backup), megabytes(statSync(backup).size));

  // The deadline, so that the server closes and counts by itself.
  const start = performance.now();
  await query(
    server,
    `SET session_replication_role = replica; UPDATE "Round" SET "votingClosesAt" = now()`,
  );
  for (const phase of ['counting', 'counted']) {
    await reached(server, phase);
    report(
      `From the deadline until ${phase}`,
      `${((performance.now() - start) / 1000).toFixed(1)} s`,
    );
  }
  report('Peak memory of the server after the count', peakMemory(server));
  const published = await secondsOf(server, 'publish', 'size');
  report(
    published,
    megabytes((await query(server, 'SELECT size FROM "AuditBundle"')).rows[0].size),
  );
  report(await secondsOf(server, 'verify', server.url + ROUND), 'verified');
  report('Results page', `${(await pageRate(`${ROUND}/results`)).toFixed(1)}/s`);
});

async function reached(server, phase) {
  const text = `SELECT phase >= $1::"Phase" AS reached, pg_sleep(0.2) FROM "Round"`;
  for (let asked = 0; asked < 9000; asked++) {
    if ((await query(server, text, [phase])).rows[0].reached) return;
  }
  throw new Error(`The round is not ${phase} after half an hour.`);
}
