import type { Command } from 'commander';
import { prepareContest } from '../counting/contest';
import { countContest } from '../counting/count';
import { addCountFlags, countOptionsFrom, type CountFlags } from './count-flags';
import { reportCount } from './count-report';
import { readElectionFile } from './election-file';
import { withProgress } from './progress';

interface Flags extends CountFlags {
  readonly json?: boolean;
  readonly encoding?: string;
}

export function registerCount(program: Command): void {
  const command = program
    .command('count')
    .description('count a Pabulib file')
    .argument('<file>', 'a .pb file, or - for standard input');
  addCountFlags(command)
    .option('--encoding <name>', 'the code page of a file that is not Unicode')
    .option('--json', 'print the whole record as JSON')
    .action(runCount);
}

function runCount(path: string, flags: Flags): void {
  const file = readElectionFile(path, { encoding: flags.encoding });
  const contest = prepareContest(file.election, countOptionsFrom(flags, file));
  const result = withProgress((hooks) => countContest(contest, hooks));
  const text = flags.json
    ? JSON.stringify(result, null, 2)
    : reportCount(contest, result, file.meta.currency);
  process.stdout.write(`${text}\n`);
}
