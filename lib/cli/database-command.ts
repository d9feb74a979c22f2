import type { Command } from 'commander';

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
  const { withInstallation } = await import('../installation/with-installation');
  await withInstallation(flags, work);
}
