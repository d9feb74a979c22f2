import type { Command } from 'commander';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { addCountFlags, countOptionsFrom, type CountFlags } from './count-flags';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';
import { encodingOption, readElectionFile } from './election-file';

interface Flags extends CountFlags, DataFlag {
  readonly slug: string;
  readonly withoutBallots?: boolean;
  readonly encoding?: string;
}

export function registerImport(program: Command): void {
  const description = 'make a round, open for voting, from a Pabulib file';
  const command = databaseCommand(program, 'import <file>', description)
    .requiredOption('--slug <slug>', "the round's name in addresses, such as budget-2027")
    .option('--without-ballots', 'take only the projects and the ballot limits')
    .addOption(encodingOption());
  addCountFlags(command).action(runImport);
}

async function runImport(path: string, flags: Flags, command: Command): Promise<void> {
  const { data: slug } = (await import('@/lib/platform/input/fields')).slug.safeParse(flags.slug);
  if (!slug) command.error('error: a slug has letters, digits and hyphens, as in budget-2027');
  const file = readElectionFile(path, { encoding: flags.encoding });
  const { ballotType, projects, ballots } = file.election;
  const options = resolveOptions(ballotType, countOptionsFrom(flags, file), projects);
  const { withoutBallots } = flags;

  await withDatabase(flags, async () => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { importRound } = await import('@/lib/domain/lifecycle/import-round');
    unwrap(await importRound(COMMAND_LINE, { file, slug, options, withoutBallots }));
    const imported = withoutBallots ? 0 : ballots.starts.length - 1;
    console.log(`${slug} is open for voting: ${projects.length} projects, ${imported} ballots.`);
  });
}
