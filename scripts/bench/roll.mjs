// npm run bench:roll -- [FILE] [--rows N]
// Imports a roll into a server of its own on loopback: a made-up CSV, or FILE with the districts
// North and South. Exits 1 if voters are missing or a process passes 500 MB. Linux only.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { unwrap } from '../../lib/core/basics/describe-refusal';
import { confirmRoll } from '../../lib/domain/imports/roll/confirm-roll';
import { createRound } from '../../lib/domain/lifecycle/create-round';
import { COMMAND_LINE } from '../../lib/platform/access/actor';
import { db, disconnect } from '../../lib/platform/db/client';
import { MACHINE } from './support/figures';
import { administratorCookie, withServer } from './support/server.mjs';

const MAX_MEGABYTES = 500;
const PATIENCE_SECONDS = 1200;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { rows: { type: 'string', default: '1000000' } },
});

function madeUpRoll(rows) {
  const lines = Array.from({ length: rows }, (_, at) => {
    const person = ((at * 7919) % rows).toString(36);
    const district = at % 2 ? 'North' : 'South';
    return `${String(at).padStart(9, '0')};Żaneta ${person}ska;${person}.${at}@example.org;${at % 200} Long Street;${district}`;
  });
  return Buffer.from(`id;name;email;address;district\n${lines.join('\n')}\n`);
}

/** The peak of the process whose command line holds `word`; 0 if it has ended. */
function peakMegabytes(word) {
  const read = (pid, name) => {
    try {
      return readFileSync(`/proc/${pid}/${name}`, 'utf8');
    } catch {
      return '';
    }
  };
  const pid = readdirSync('/proc').find((entry) => read(entry, 'cmdline').includes(word));
  return peakOf(read(pid, 'status'));
}

const peakOf = (status) =>
  Math.round((Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024) / 1e6);

async function measure(server, file) {
  const headers = { cookie: await administratorCookie(server) };
  const request = async (path, options) => {
    const response = await fetch(server.url + path, { headers, ...options });
    if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
    return response.text();
  };
  const serverPeak = () => peakOf(readFileSync(`/proc/${server.running.child.pid}/status`, 'utf8'));
  let importPeak = 0;
  const timed = async (name, work) => {
    const started = performance.now();
    const value = await work();
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    console.log(
      `${name.padEnd(12)}${seconds.padStart(7)} s   peaks: server ${serverPeak()} MB, import ${importPeak} MB`,
    );
    return value;
  };
  const budgets = ['North', 'South'].map((name) => ({
    name,
    district: name,
    amount: '1',
    ballotType: 'approval',
  }));
  unwrap(await createRound(COMMAND_LINE, { slug: 'roll', name: 'Roll', currency: 'EUR', budgets }));

  const put = () => request('/api/admin/rounds/roll/imports/roll', { method: 'PUT', body: file });
  const { id } = JSON.parse(await timed('upload', put));
  const progress = new Set();
  // Watches as the progress page does, so that drawing it counts towards the memory too.
  const reaches = async (wanted) => {
    for (let second = 0; second < PATIENCE_SECONDS; second++) {
      await request(`/admin/rounds/roll/import/${id}`);
      const record = await db().import.findUniqueOrThrow({ where: { id } });
      importPeak = Math.max(importPeak, peakMegabytes(id));
      progress.add(`${record.status} ${record.progress}`);
      if (record.status === wanted) return record.report;
      if (!['checking', 'applying'].includes(record.status)) break;
      await sleep(1000);
    }
    throw new Error(`The import did not become ${wanted}.\n${server.output}`);
  };
  const { added } = await timed('check', () => reaches('waiting'));
  const user = await db().user.findFirstOrThrow();
  unwrap(await confirmRoll({ kind: 'person', user: { ...user, roles: ['administrator'] } }, id));
  await timed('import', () => reaches('done'));
  await timed('first page', () => request('/admin/rounds/roll/voters'));
  await timed('search', () => request('/admin/rounds/roll/voters?q=nobody'));

  const voters = await db().voter.count();
  console.log(`${voters} voters stored; the progress bar took ${progress.size} positions.`);
  const expected = positionals[0] ? added : Number(values.rows);
  return (
    voters === expected && importPeak > 0 && Math.max(serverPeak(), importPeak) < MAX_MEGABYTES
  );
}

const file = positionals[0] ? readFileSync(positionals[0]) : madeUpRoll(Number(values.rows));
console.log(`${Math.round(file.length / 1e6)} MB file; ${MACHINE}`);
await withServer(async (server) => {
  Object.assign(process.env, server.settings);
  if (!(await measure(server, file).finally(disconnect))) process.exitCode = 1;
});
