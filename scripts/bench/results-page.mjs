// Serves Łódź 2022's results beside those of its first 1,000 ballots. See docs/results.md.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { losersOf } from '../../lib/core/explain/report';
import { readPabulib } from '../../lib/core/formats/pabulib/read';
import { writePabulib } from '../../lib/core/formats/pabulib/write';
import { formatTable } from '../../lib/entry/cli/table';
import { MACHINE, mediansInTurn } from './support/figures';
import { runCommandOrThrow, withServer } from './support/server.mjs';

const FEW_BALLOTS = 1000;
const WARM_UPS = 5;
const REQUESTS = 21;
const AT_MOST = { ratio: 2, kilobytes: 500 };

const [shared] = process.argv.slice(2);
if (!shared)
  throw new Error('Usage: npm run bench:results -- DIR (which holds elections/pabulib/)');
const lodz = resolve(process.env.INIT_CWD ?? '.', shared, 'elections/pabulib/Poland_Lodz_2022.pb');

function firstBallots(folder) {
  const { election, meta } = readPabulib(readFileSync(lodz));
  const starts = election.ballots.starts.subarray(0, FEW_BALLOTS + 1);
  const ballots = { starts, projects: election.ballots.projects.subarray(0, starts.at(-1)) };
  const file = join(folder, 'few.pb');
  writeFileSync(file, writePabulib({ election: { ...election, ballots }, meta }));
  return file;
}

/** The body as it travels, compressed if the server compresses it. */
async function transfer(url) {
  const started = performance.now();
  const request = get(url, { headers: { 'Accept-Encoding': 'gzip' } });
  const [response] = await once(request, 'response');
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
  const { length } = await buffer(response);
  return { bytes: length, milliseconds: performance.now() - started };
}

/** The page with every script, style sheet and font that it names, used or not. */
async function kilobytesOf(page) {
  const files = new Set([page]);
  for (const file of files) {
    if (file !== page && !file.endsWith('.css')) continue;
    const text = await (await fetch(file)).text();
    for (const [found] of text.matchAll(/(\/_next\/static|\.\.\/media)\/[\w./~-]+/g)) {
      files.add(new URL(found, file).href);
    }
  }
  const sizes = await Promise.all([...files].map(transfer));
  return sizes.reduce((total, { bytes }) => total + bytes, 0) / 1000;
}

async function measurePage(server, name, page) {
  const urls = ['lodz', 'few'].map((slug) => `${server.url}/rounds/${slug}/results${page}`);
  const [own, few] = await mediansInTurn(
    urls.map((url) => async () => (await transfer(url)).milliseconds),
    { warmUps: WARM_UPS, repeats: REQUESTS },
  );
  const kilobytes = await kilobytesOf(urls[0]);
  const isMet = own <= AT_MOST.ratio * few && kilobytes < AT_MOST.kilobytes;
  if (!isMet) process.exitCode = 1;
  const figures = [own.toFixed(0), few.toFixed(0), (own / few).toFixed(2), kilobytes.toFixed(0)];
  return [name, ...figures, isMet ? 'met' : 'MISSED'];
}

await withServer(async (server) => {
  for (const [slug, file] of Object.entries({ lodz, few: firstBallots(server.data) })) {
    await runCommandOrThrow(server, 'import', file, '--slug', slug);
    await runCommandOrThrow(server, 'close', slug);
    await runCommandOrThrow(server, 'publish', slug);
  }
  const answer = await fetch(`${server.url}/api/v1/rounds/lodz/results/report.json`);
  const { budgets } = await answer.json();
  const loser = losersOf(budgets[0].report)[0].id;
  const rows = [
    await measurePage(server, 'Overview', ''),
    await measurePage(server, 'The most popular loser', `/projects/${encodeURIComponent(loser)}`),
    await measurePage(server, 'Step by step', '/steps'),
    await measurePage(server, 'Against the usual method', '/comparison'),
    await measurePage(server, 'Report for the council', '/report'),
  ];
  const figures = ['Łódź, ms', '1,000 ballots, ms', 'Ratio', 'kB'];
  const columns = [{ title: 'Page' }, ...figures.map((title) => ({ title, numeric: true }))];
  console.log(formatTable([...columns, { title: 'Target' }], rows));
  console.log(
    `\nMedian of ${REQUESTS}. Targets: at most ${AT_MOST.ratio} ×, under ${AT_MOST.kilobytes} kB. ${MACHINE}.`,
  );
});
