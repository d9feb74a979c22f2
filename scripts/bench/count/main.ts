// Times `evenshare count` beside its baselines and prints the ratios. See docs/performance.md.
import { Command, InvalidArgumentError } from 'commander';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatTable } from '../../../lib/entry/cli/table';
import { MACHINE } from '../support/figures';
import { cityRows } from './cities';
import { measureInTurn, type Measurement } from './measure';
import type { Paths, Row } from './row';
import { ruleRows } from './rules';

const YARDSTICK = fileURLToPath(new URL('yardstick.mjs', import.meta.url));
const SUITES: readonly ((paths: Paths) => Row[])[] = [cityRows, ruleRows];

const COLUMNS = [
  { title: 'Election' },
  { title: 'Seconds', numeric: true },
  { title: 'Baseline', numeric: true },
  { title: 'Against' },
  { title: 'Ratio', numeric: true },
  { title: 'CPU ratio', numeric: true },
  { title: 'MB', numeric: true },
  { title: 'At most' },
  { title: 'Target' },
];

const program = new Command('npm run bench --')
  .argument('<dir>', 'the folder with elections/pabulib/')
  .option('--only <words>', 'run the rows whose names hold one of these, as in lodz,million')
  .option('--skip <words>', 'leave out the rows whose names hold one of these')
  .option('--repeat <times>', 'how often each command runs', parseRepeats, 5)
  .option('--yardstick <script>', 'time against this script in place of yardstick.mjs')
  .parse();
const flags = program.opts<{ only?: string; skip?: string; repeat: number; yardstick?: string }>();

function parseRepeats(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

function isChosen({ name }: Row): boolean {
  const plain = (text: string): string =>
    text.toLowerCase().replaceAll('ł', 'l').normalize('NFD').replace(/\p{M}/gu, '');
  const isNamedIn = (words: string): boolean =>
    words.split(',').some((word) => plain(name).includes(plain(word)));
  return (!flags.only || isNamedIn(flags.only)) && !(flags.skip && isNamedIn(flags.skip));
}

function verdict({ atMost, sameWinners }: Row, own: Measurement, baseline: Measurement): string {
  const winners = ({ output }: Measurement): string =>
    (JSON.parse(output) as { funded: string[] }).funded.toSorted().join();
  if (sameWinners && winners(own) !== winners(baseline)) return 'OTHER WINNERS';
  if (own.seconds > atMost.ratio * baseline.seconds) return 'TOO SLOW';
  if (own.output === '') return 'refused';
  return own.megabytes > (atMost.megabytes ?? Infinity) ? 'TOO LARGE' : 'met';
}

function runRow(row: Row): string[] {
  console.error(`Timing ${row.name}`);
  const { ratio, megabytes } = row.atMost;
  const atMost = `${ratio} ×${megabytes ? `, ${megabytes} MB` : ''}`;
  try {
    const [own, baseline] = measureInTurn(row.commands(), flags.repeat, row.refusal);
    return [
      row.name,
      own.seconds.toFixed(2),
      baseline.seconds.toFixed(2),
      row.against,
      (own.seconds / baseline.seconds).toFixed(2),
      (own.cpuSeconds / baseline.cpuSeconds).toFixed(2),
      own.megabytes.toFixed(0),
      atMost,
      verdict(row, own, baseline),
    ];
  } catch (error) {
    console.error(`  ${(error as Error).message}`);
    return [row.name, '', '', row.against, '', '', '', atMost, 'FAILED'];
  }
}

const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const shared = fromCaller(program.args[0]);
const yardstick = flags.yardstick ? fromCaller(flags.yardstick) : YARDSTICK;
const scratch = mkdtempSync(join(tmpdir(), 'evenshare-bench-'));
try {
  const rows = SUITES.flatMap((suite) => suite({ shared, scratch, yardstick })).filter(isChosen);
  if (rows.length === 0) throw new Error('No row of the benchmark has such a name.');
  const build = fileURLToPath(new URL('../../build-cli.mjs', import.meta.url));
  execFileSync(process.execPath, [build, '--no-types'], { stdio: 'inherit' });

  const table = rows.map(runRow);
  console.log(formatTable(COLUMNS, table));
  console.log(`\nWhole-process times, median of ${flags.repeat}. ${MACHINE}.`);
  if (table.some((cells) => !['met', 'refused'].includes(cells.at(-1)!))) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
