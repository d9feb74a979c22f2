import { basename, resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { count } from '@/lib/core/counting/count';
import type { Election } from '@/lib/core/counting/election';
import { CountError } from '@/lib/core/counting/errors';
import { isAmount } from '@/lib/core/counting/exact';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { SEATS } from '@/lib/core/election/round-kind';
import { compareWithOfficial, officialWinners } from '@/lib/core/formats/pabulib/official';
import { type ImportedFile, shareProjectIds } from '@/lib/domain/lifecycle/imported-files';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { addCountFlags, countOptionsFrom, type CountFlags } from './count-flags';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';
import { encodingOption, readElectionFile } from './election-file';
import { describeOfficial } from './official-report';
import { printable } from './table';

interface Flags extends CountFlags, DataFlag {
  readonly slug: string;
  readonly withoutBallots?: boolean;
  readonly leftoversTo?: string;
  readonly ownAmount?: string;
  readonly encoding?: string;
}

export function registerImport(program: Command): void {
  const description = 'make a round, open for voting, with a budget for each Pabulib file';
  const command = databaseCommand(program, 'import <file> [more-files...]', description)
    .requiredOption('--slug <slug>', "the round's name in addresses, such as budget-2027")
    .option('--without-ballots', 'take only the projects and the ballot limits')
    .option('--leftovers-to <file>', 'the file whose budget gets what the others leave unspent')
    .option('--own-amount <amount>', 'that budget without the leftovers', parseAmount)
    .addOption(encodingOption());
  addCountFlags(command).action(runImport);
}

function parseAmount(given: string): string {
  if (isAmount(given)) return given;
  throw new InvalidArgumentError('Give digits, with a point before any decimals.');
}

function readFiles(paths: readonly string[], flags: Flags): ImportedFile[] {
  const receiver = flags.leftoversTo && resolve(flags.leftoversTo);
  const files = paths.map((path) => {
    const read = readElectionFile(path, { encoding: flags.encoding });
    const receivesLeftovers = resolve(path) === receiver;
    const budget = (receivesLeftovers && flags.ownAmount) || read.election.budget;
    const file = { ...read, election: { ...read.election, budget } };
    const { ballotType, projects } = file.election;
    try {
      const options = resolveOptions(ballotType, countOptionsFrom(flags, file), projects);
      return { file, options, receivesLeftovers };
    } catch (error) {
      if (paths.length === 1) throw error;
      throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
    }
  });
  const currencies = files.map(({ file }) => file.meta.currency || 'no currency');
  const other = currencies.findIndex((currency) => currency !== currencies[0]);
  if (other >= 0) {
    throw new Error(
      `A round has one currency, but ${paths[0]} has ${currencies[0]} and ${paths[other]} has ${currencies[other]}.`,
    );
  }
  const forSeats = files.some(
    ({ file, options }) => options.seats || options.decisions || file.meta.currency === SEATS,
  );
  if (receiver && forSeats) throw new Error('Only money can be passed on as a leftover.');
  return files;
}

/** What is wrong with the files as they are named, if anything. */
function misuse(paths: readonly string[], { leftoversTo, ownAmount }: Flags): string | undefined {
  const resolved = paths.map((path) => resolve(path));
  const twice = paths.find((_, at) => resolved.indexOf(resolved[at]) < at);
  if (twice) return `${twice} is named twice`;
  if (!leftoversTo) return ownAmount && '--own-amount goes with --leftovers-to';
  if (paths.length < 2 || !resolved.includes(resolve(leftoversTo))) {
    return '--leftovers-to must name one of several files that are imported';
  }
}

async function runImport(
  first: string,
  more: string[],
  flags: Flags,
  command: Command,
): Promise<void> {
  const { data: slug } = (await import('@/lib/platform/input/fields')).slug.safeParse(flags.slug);
  if (!slug) command.error('error: a slug has letters, digits and hyphens, as in budget-2027');
  const paths = [first, ...more];
  const problem = misuse(paths, flags);
  if (problem) command.error(`error: ${problem}`);
  const files = readFiles(paths, flags);
  const { withoutBallots } = flags;
  const total = (of: (election: Election) => number): number =>
    files.reduce((sum, { file }) => sum + of(file.election), 0);

  await withDatabase(flags, async () => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { importRound } = await import('@/lib/domain/lifecycle/import-round');
    unwrap(await importRound(COMMAND_LINE, { files, slug, withoutBallots }));
    if (shareProjectIds(files)) {
      console.error(
        "warning: The files share project ids, so each id now starts with its file's number.",
      );
    }
    const budgets = files.length > 1 ? `${files.length} budgets, ` : '';
    const projects = total(({ projects }) => projects.length);
    const ballots = withoutBallots ? 0 : total(({ ballots }) => ballots.starts.length - 1);
    console.log(`${slug} is open for voting: ${budgets}${projects} projects, ${ballots} ballots.`);
  });
  if (flags.asDeclared && !withoutBallots)
    files.forEach((file, at) => reportOfficial(file, paths[at]));
}

/** What a budget gets from leftovers is known only at the close, so its file is passed over. */
function reportOfficial({ file, options, receivesLeftovers }: ImportedFile, path: string): void {
  if (receivesLeftovers || !officialWinners(file)) return;
  const subject = `Counted now, ${printable(basename(path))}`;
  try {
    const { funded } = count(file.election, options);
    console.log(describeOfficial(file, compareWithOfficial(file, funded)!, subject));
  } catch (error) {
    if (!(error instanceof CountError)) throw error;
    console.error(`warning: ${path} was not compared with its official winners. ${error.message}`);
  }
}
