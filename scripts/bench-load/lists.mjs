// npm run bench:lists
// Times the public list of projects with 100 and with 10,000 of them, on a server of its own.
// Exits 1 if the longer list takes more than twice as long.
import { cpus } from 'node:os';
import { TestServer } from '../../e2e/support/server';
import { COMMAND_LINE } from '../../lib/auth/actor';
import { db, disconnect } from '../../lib/db/client';
import { searchTextOf } from '../../lib/projects/search-text';
import { openProposals } from '../../lib/rounds/proposal-period';
import { draftRound, valueOf } from '../../test/support/rounds';

const REPEATS = 25;
const MOST_RATIO = 2;
const DESCRIPTION =
  'A place to sit, play and meet, with shade in summer and light in winter. '.repeat(6);

const VIEWS = {
  'first page': '',
  'last page': '?page=9999',
  category: '?category=Parks',
  'common word': '?q=winter',
  'rare word': '?q=orchard',
};

async function roundWith(count) {
  const round = await draftRound({ categories: ['Parks', 'Sport'], budgets: [{ costs: [] }] });
  valueOf(await openProposals(COMMAND_LINE, round.id));
  await db().project.createMany({
    data: Array.from({ length: count }, (_, at) => {
      const words = { name: `${at < 24 ? 'Orchard' : 'Project'} ${at}`, description: DESCRIPTION };
      return {
        ...words,
        searchText: searchTextOf(words),
        roundId: round.id,
        budgetId: round.budgets[0].id,
        publicId: String(at),
        categories: [round.categories[at % 2]],
        proposedCost: 10,
        createdAt: new Date(Date.UTC(2026, 0, 1, 0, at)),
      };
    }),
  });
  return round;
}

async function millisecondsFor(address) {
  const started = performance.now();
  const response = await fetch(address);
  if (!(await response.text()).includes('/projects/')) throw new Error(`${address} lists nothing.`);
  return performance.now() - started;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const server = await TestServer.start();
try {
  Object.assign(process.env, server.settings);
  // Both sizes leave four projects on the last page.
  const rounds = [await roundWith(100), await roundWith(10_012)];
  await db().$executeRaw`VACUUM ANALYZE "Project"`;
  console.log(`${cpus().length} × ${cpus()[0].model}, median of ${REPEATS}`);
  for (const [view, query] of Object.entries(VIEWS)) {
    const times = [[], []];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const [at, { slug }] of rounds.entries()) {
        times[at].push(await millisecondsFor(`${server.url}/rounds/${slug}/projects${query}`));
      }
    }
    const [short, long] = times.map(median);
    const met = long <= MOST_RATIO * short;
    if (!met) process.exitCode = 1;
    console.log(
      `${met ? 'met   ' : 'MISSED'} ${view}: ${short.toFixed(0)} ms, ${long.toFixed(0)} ms, ${(long / short).toFixed(2)} ×`,
    );
  }
} finally {
  await disconnect();
  await server.remove();
}
