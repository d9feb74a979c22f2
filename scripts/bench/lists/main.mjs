// npm run bench:lists -- [--repeat N]
// Times whole pages of projects in a town with 10,000 of them beside one with 100.
import { parseArgs } from 'node:util';
import { formatTable } from '../../../lib/entry/cli/table';
import { MACHINE, mediansInTurn } from '../support/figures';
import { withTown } from './town.mjs';

const { values } = parseArgs({ options: { repeat: { type: 'string', default: '25' } } });
if (!/^[1-9]\d{0,2}$/.test(values.repeat))
  throw new Error('--repeat takes a number from 1 to 999.');

const REPEATS = Number(values.repeat);
const WARM_UPS = Math.ceil(REPEATS / 5);
const AT_MOST = 2;

const QUEUE = '/admin/rounds/town/projects';
const PUBLIC = '/rounds/town/projects';

/** Each shows as many projects in either town. */
const PAGES = {
  'Review queue': () => QUEUE,
  'Review queue, last page': (projects) => `${QUEUE}?page=${projects / 25}`,
  'Review queue, filtered': () => `${QUEUE}?status=waiting&category=Parks&reviewer=nobody`,
  'Review queue, common word': () => `${QUEUE}?q=trees`,
  'Review queue, rare word': () => `${QUEUE}?q=fountain`,
  'Public list': () => PUBLIC,
  'Public list, last full page': (projects) => `${PUBLIC}?page=${Math.floor(projects / 24)}`,
  'Public list, filtered': () => `${PUBLIC}?category=Parks`,
  'Public list, common word': () => `${PUBLIC}?q=trees`,
  'Public list, rare word': () => `${PUBLIC}?q=fountain`,
};

async function millisecondsFor(town, path) {
  const started = performance.now();
  const response = await town.get(path);
  const html = await response.text();
  const elapsed = performance.now() - started;
  if (!response.ok || !html.includes(' for block ')) throw new Error(`${path} lists no project.`);
  return elapsed;
}

const rows = await withTown(100, (small) =>
  withTown(10_000, async (large) => {
    const measured = [];
    for (const [name, pathFor] of Object.entries(PAGES)) {
      const [few, many] = await mediansInTurn(
        [small, large].map((town) => () => millisecondsFor(town, pathFor(town.projects))),
        { warmUps: WARM_UPS, repeats: REPEATS },
      );
      const verdict = many <= AT_MOST * few ? 'met' : 'TOO SLOW';
      measured.push([name, few.toFixed(1), many.toFixed(1), (many / few).toFixed(2), verdict]);
    }
    return measured;
  }),
);

const numeric = (title) => ({ title, numeric: true });
const columns = [numeric('100, ms'), numeric('10,000, ms'), numeric('Ratio')];
console.log(formatTable([{ title: 'Page' }, ...columns, { title: `At most ${AT_MOST} ×` }], rows));
console.log(`\nWhole pages over HTTP on loopback, median of ${REPEATS}. ${MACHINE}.`);
if (rows.some((row) => row.at(-1) !== 'met')) process.exitCode = 1;
