import { Option, type Command } from 'commander';
import type { ResultChecks } from '@/lib/core/counting/checks';
import { prepareElection, type PreparedElection } from '@/lib/core/counting/prepared-election';
import { countPrepared } from '@/lib/core/counting/count';
import type { Amount } from '@/lib/core/counting/election';
import { compareWithOfficial } from '@/lib/core/formats/pabulib/official';
import type { PabulibFile } from '@/lib/core/formats/pabulib/read';
import { addCountFlags, countOptionsFrom, parseList, type CountFlags } from './count-flags';
import { encodingOption, readElectionFile } from './election-file';
import { describeOfficial } from './official-report';
import { withProgress } from './progress';

interface Flags extends CountFlags {
  readonly result?: string;
  readonly funded?: string[];
  readonly selected?: boolean;
  readonly json?: boolean;
  readonly encoding?: string;
}

export function registerCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check that a result is fair: its budget, its payments and EJR+')
    .argument('<file>', 'a .pb file, or - for standard input; counted unless a result is given');
  const counting = addCountFlags(command).options.map((option) => option.attributeName());
  // A list of winners has no options of its own, but may be a committee.
  const besideWinners = counting.filter((name) => name !== 'seats');
  command
    .addOption(
      new Option('--result <file>', 'check the output of count --json').conflicts([
        ...counting,
        'funded',
        'selected',
      ]),
    )
    .addOption(
      new Option('--funded <ids>', 'check these winners')
        .argParser(parseList)
        .conflicts([...besideWinners, 'selected']),
    )
    .addOption(
      new Option('--selected', "check the winners in the file's selected column").conflicts(
        besideWinners,
      ),
    )
    .addOption(encodingOption())
    .option('--json', 'print the checks as JSON')
    .action(runCheck);
}

async function runCheck(path: string, flags: Flags): Promise<void> {
  const { reportChecks } = await import('./check-report');
  const file = readElectionFile(path, { encoding: flags.encoding });
  const [prepared, checks, counted] = await checksOf(file, flags);
  const official = flags.asDeclared && counted && compareWithOfficial(file, counted);
  const text = flags.json
    ? JSON.stringify({ ...checks, official }, null, 2)
    : [
        reportChecks(prepared, checks, file.meta.currency),
        official && describeOfficial(file, official),
      ]
        .filter(Boolean)
        .join('\n\n');
  process.stdout.write(`${text}\n`);
  if ([checks.budget, checks.ejrPlus, checks.payments].some((check) => check?.holds === false)) {
    process.exitCode = 1;
  }
}

async function checksOf(
  file: PabulibFile,
  flags: Flags,
): Promise<[PreparedElection, ResultChecks, counted?: readonly string[]]> {
  const { checkPrepared, checkOutcome } = await import('@/lib/core/counting/checks');
  if (flags.result !== undefined) {
    const { readResultFile } = await import('./result-file');
    const result = readResultFile(flags.result);
    const prepared = prepareElection(file.election, result.options);
    if (result.ballots !== prepared.voters) {
      throw new Error(
        `The result counts ${result.ballots} ballots, but the election has ${prepared.voters}.`,
      );
    }
    const checks = checkPrepared(prepared, { ...result, options: prepared.options });
    checkStatedSpending(result.spent, checks.budget.spent);
    return [prepared, checks];
  }
  const prepared = prepareElection(file.election, countOptionsFrom(flags, file));
  const funded = flags.selected ? selectedIn(file) : flags.funded;
  if (funded) return [prepared, checkOutcome(prepared, { funded })];
  const result = withProgress((hooks) => countPrepared(prepared, hooks));
  return [prepared, checkPrepared(prepared, result), result.funded];
}

/** The record may round partly funded projects to fewer decimals than the checks do. */
function checkStatedSpending(stated: Amount, found: Amount): void {
  if (found.startsWith(stated)) return;
  console.error(`error: The result says that ${stated} is spent, but its winners cost ${found}.`);
  process.exitCode = 1;
}

function selectedIn({ projects }: PabulibFile): string[] {
  if (projects.every(({ selected }) => selected === undefined)) {
    throw new Error('The file does not say which projects were selected. Give --funded instead.');
  }
  return projects.filter(({ selected }) => selected).map(({ id }) => id);
}
