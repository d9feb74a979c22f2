// Serves Łódź 2022's results beside those of its first 1,000 ballots. See docs/results.md.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { formatTable } from '../../lib/cli/table';
import { losersOf } from '../../lib/explain/report';
import type { RoundReport } from '../../lib/explain/round-report';
import { readPabulib } from '../../lib/formats/pabulib/read';
import { writePabulib, type PabulibMeta } from '../../lib/formats/pabulib/write';
import { findFreePort } from '../../lib/installation/ports';
import { EVENSHARE } from './measure';

const FEW_BALLOTS = 1000;
const WARM_UPS = 5;
const REQUESTS = 21;
const AT_MOST = { ratio: 2, kilobytes: 500 };

const [shared] = process.argv.slice(2);
if (!shared)
  throw new Error('Usage: npm run bench:results -- DIR (which holds elections/pabulib/)');
const lodz = resolve(process.env.INIT_CWD ?? '.', shared, 'elections/pabulib/Poland_Lodz_2022.pb');

const scratch = mkdtempSync(join(tmpdir(), 'evenshare-bench-'));
// With no DATABASE_URL, so that a real database is never touched.
const env = {
  PATH: process.env.PATH,
  EVENSHARE_DATA: join(scratch, 'data'),
} as object as NodeJS.ProcessEnv;
const port = await findFreePort();
const origin = `http://127.0.0.1:${port}`;

function firstBallots(): string {
  const { election, meta } = readPabulib(readFileSync(lodz));
  const starts = election.ballots.starts.subarray(0, FEW_BALLOTS + 1);
  const ballots = { starts, projects: election.ballots.projects.subarray(0, starts.at(-1)) };
  const file = join(scratch, 'few.pb');
  writeFileSync(
    file,
    writePabulib({ election: { ...election, ballots }, meta: meta as PabulibMeta }),
  );
  return file;
}

/** The body as it travels, compressed if the server compresses it. */
async function transfer(path: string): Promise<{ bytes: number; milliseconds: number }> {
  const started = performance.now();
  const request = get(origin + path, { headers: { 'Accept-Encoding': 'gzip' } });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  if (response.statusCode !== 200) throw new Error(`${path} answered ${response.statusCode}.`);
  const { length } = await buffer(response);
  return { bytes: length, milliseconds: performance.now() - started };
}

/** The page with every script, style sheet and font that it names, used or not. */
async function kilobytesOf(path: string): Promise<number> {
  const files = new Set([path]);
  for (const file of files) {
    if (file !== path && !file.endsWith('.css')) continue;
    const text = await (await fetch(origin + file)).text();
    for (const [found] of text.matchAll(/(\/_next\/static|\.\.\/media)\/[\w./~-]+/g)) {
      files.add(new URL(found, origin + file).pathname);
    }
  }
  const sizes = await Promise.all([...files].map(transfer));
  return sizes.reduce((total, { bytes }) => total + bytes, 0) / 1000;
}

async function measurePage(name: string, page: string): Promise<string[]> {
  const paths = ['lodz', 'few'].map((slug) => `/rounds/${slug}/results${page}`);
  const times = paths.map((): number[] => []);
  for (let turn = 0; turn < WARM_UPS + REQUESTS; turn++) {
    for (const [at, path] of paths.entries()) times[at].push((await transfer(path)).milliseconds);
  }
  const [own, few] = times.map((all) => all.slice(WARM_UPS).sort((a, b) => a - b)[REQUESTS >> 1]);
  const kilobytes = await kilobytesOf(paths[0]);
  const isMet = own <= AT_MOST.ratio * few && kilobytes < AT_MOST.kilobytes;
  if (!isMet) process.exitCode = 1;
  const figures = [own.toFixed(0), few.toFixed(0), (own / few).toFixed(2), kilobytes.toFixed(0)];
  return [name, ...figures, isMet ? 'met' : 'MISSED'];
}

const server = spawn(process.execPath, [EVENSHARE, 'serve', '--port', String(port)], {
  env,
  stdio: ['ignore', 'pipe', 'inherit'],
});
const stopped = once(server, 'exit');
try {
  await new Promise((ready, fail) => {
    server.stdout.on('data', (text: Buffer) => text.includes('is running') && ready(undefined));
    void stopped.then(() => fail(new Error('The server did not start. Run `npm run build`.')));
  });
  for (const [slug, file] of Object.entries({ lodz, few: firstBallots() })) {
    for (const args of [
      ['import', file, '--slug', slug],
      ['close', slug],
      ['publish', slug],
    ]) {
      execFileSync(process.execPath, [EVENSHARE, ...args], { env, stdio: 'pipe' });
    }
  }
  const answer = await fetch(`${origin}/api/v1/rounds/lodz/results/report.json`);
  const { budgets } = (await answer.json()) as RoundReport;
  const loser = losersOf(budgets[0].report)[0].id;
  const rows = [
    await measurePage('Overview', ''),
    await measurePage('The most popular loser', `/projects/${encodeURIComponent(loser)}`),
    await measurePage('Step by step', '/steps'),
    await measurePage('Against the usual method', '/comparison'),
    await measurePage('Report for the council', '/report'),
  ];
  const figures = ['Łódź, ms', '1,000 ballots, ms', 'Ratio', 'kB'];
  const columns = [{ title: 'Page' }, ...figures.map((title) => ({ title, numeric: true }))];
  console.log(formatTable([...columns, { title: 'Target' }], rows));
  console.log(
    `\nMedian of ${REQUESTS}. Targets: at most ${AT_MOST.ratio} ×, under ${AT_MOST.kilobytes} kB.`,
  );
} finally {
  server.kill();
  await stopped;
  rmSync(scratch, { recursive: true });
}
