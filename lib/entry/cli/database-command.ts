import type { Command } from 'commander';
import type { Round } from '@/lib/platform/db/models';

export interface DataFlag {
  readonly data?: string;
  readonly newSecret?: boolean;
}

/** Declares a command that needs the database. */
export function databaseCommand(program: Command, usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .option('--data <dir>', 'the data directory of the installation')
    .option('--new-secret', 'adopt this server secret in place of one that is lost or retired');
}

/** Opens the installation around `work`. Loaded on use, so that other commands start lean. */
export async function withDatabase(flags: DataFlag, work: () => Promise<void>): Promise<void> {
  const { withInstallation } = await import('@/lib/entry/installation/with-installation');
  await withInstallation(flags, work);
}

/** The same for one round, which `work` is given. */
export function withRound(
  slug: string,
  flags: DataFlag,
  work: (round: Round) => Promise<void>,
): Promise<void> {
  return withDatabase(flags, async () => {
    const { describeRefusal } = await import('@/lib/core/basics/describe-refusal');
    const { findRound } = await import('@/lib/domain/rounds/find-round');
    const round = await findRound(slug.toLowerCase());
    if (!round) throw new Error(describeRefusal({ code: 'round-not-found', values: { slug } }));
    await work(round);
  });
}
